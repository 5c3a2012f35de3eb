import { setDecimal } from '../../../src/fhir/decimals.js';
import { Leaf, PLACE, type Placed } from './given.js';
import type { Origins } from './origins.js';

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

interface Finished {
  value: unknown;
  origin?: string | undefined;
}

/** Plain FHIR with no empty element, and a note in `origins` of where each element came from. */
export function finish<T>(draft: Draft<T>, path: string, origins: Origins): T {
  return finishElement(draft, path, origins)?.value as T;
}

function finishElement(draft: unknown, path: string, origins: Origins): Finished | undefined {
  if (typeof draft === 'function') return finishElement((draft as () => unknown)(), path, origins);
  if (typeof draft !== 'object' || draft === null) return draft === undefined ? undefined : { value: draft };
  let finished: Finished | undefined;
  if (draft instanceof Leaf) finished = { value: draft.value as unknown };
  else if (Array.isArray(draft)) finished = finishList(draft, path, origins);
  else finished = finishObject(draft, path, origins);
  if (!finished) return undefined;
  finished.origin = (draft as Partial<Placed>)[PLACE]?.path ?? finished.origin;
  if (finished.origin) origins.note(path, finished.origin);
  return finished;
}

function finishList(drafts: unknown[], path: string, origins: Origins): Finished | undefined {
  const value: unknown[] = [];
  let origin: string | undefined;
  for (const draft of drafts) {
    const item = finishElement(draft, `${path}[${value.length}]`, origins);
    if (!item) continue;
    value.push(item.value);
    origin = shared(origin, item.origin);
  }
  return value.length ? { value, origin } : undefined;
}

function finishObject(draft: object, path: string, origins: Origins): Finished | undefined {
  const value: Record<string, unknown> = {};
  let origin: string | undefined;
  for (const [name, part] of Object.entries(draft)) {
    const child = finishElement(part, `${path}.${name}`, origins);
    if (!child) continue;
    if (part instanceof DecimalLeaf) setDecimal(value, name, part.text);
    else value[name] = child.value;
    origin = shared(origin, child.origin);
  }
  const names = Object.keys(value);
  // An extension's URL alone says nothing. An attachment's does, but that one comes from the input.
  const isEmpty = names.length === 0 || (names.length === 1 && names[0] === 'url' && !origin);
  return isEmpty ? undefined : { value, origin };
}

/** The innermost input field that holds both. */
function shared(one: string | undefined, other: string | undefined): string | undefined {
  if (one === undefined || other === undefined) return one ?? other;
  const steps = other.split(/(?=[.[])/);
  const ours = one.split(/(?=[.[])/);
  const differs = ours.findIndex((step, index) => step !== steps[index]);
  return differs === -1 ? one : ours.slice(0, differs).join('');
}
