import { setDecimal } from '../../../src/fhir/decimals.js';
import type { Budget } from './budget.js';
import { Leaf, PLACE, type Placed } from './given.js';
import type { Origin } from './origins.js';

/**
 * FHIR in the making. Any part may be absent, any value may be the input field that it comes from, and a function
 * stands for what is known only once every record has been seen.
 */
export type Draft<T> = undefined | Leaf<T> | (() => Draft<T>) | Parts<T>;

export type Parts<T> = T extends (infer Item)[]
  ? Draft<Item>[]
  : T extends object
    ? { [K in keyof T]?: Draft<NonNullable<T[K]>> }
    : T;

/** A decimal with its written form. */
export class DecimalLeaf extends Leaf<number> {
  constructor(
    readonly text: string,
    source: Placed,
  ) {
    super(Number(text), source[PLACE]);
  }
}

/** Blames a whole element on a part of the input. Unmarked, it is blamed on what its values have in common. */
export function from<T extends object>(source: Placed, element: T): T & Placed {
  return Object.assign(element, { [PLACE]: source[PLACE] });
}

/** It may stand in a draft, so that a large one can be finished a part at a time. */
export class Finished implements Origin {
  constructor(
    readonly value: unknown,
    readonly place?: Origin['place'],
    readonly within?: Origin['within'],
  ) {}
}

/** Plain FHIR with no empty element, and where each element came from. Undefined if nothing is left. */
export function finish(draft: unknown, budget: Budget): Finished | undefined {
  if (typeof draft === 'function') return finish((draft as () => unknown)(), budget);
  if (draft === undefined || draft === null) return undefined;
  if (typeof draft !== 'object') return new Finished(budget.spend(draft));
  if (draft instanceof Leaf) return new Finished(budget.spend(draft.value as unknown), draft[PLACE]);
  if (draft instanceof Finished) return draft;

  const isList = Array.isArray(draft);
  const value = (isList ? [] : {}) as Record<string, unknown>;
  const within = new Map<string, Origin>();
  let place: Origin['place'];
  for (const [name, part] of Object.entries(draft)) {
    const child = finish(part, budget);
    if (!child) continue;
    const key = isList ? String(within.size) : name;
    if (part instanceof DecimalLeaf) setDecimal(value, key, part.text);
    else value[key] = child.value;
    // An issue with a list is about an item that is missing, which is no fault of those that are there.
    within.set(key, Array.isArray(child.value) ? { within: child.within } : child);
    place = child.place?.with(place) ?? place;
  }
  // An extension's URL alone says nothing. An attachment's does, but that one comes from the input.
  if (within.size === 0 || (within.size === 1 && within.has('url') && !place)) return undefined;
  return new Finished(value, (draft as Partial<Placed>)[PLACE] ?? place, within);
}
