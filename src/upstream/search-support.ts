import { LRUCache } from 'lru-cache';
import { isList, MAX_COUNT, NOBODY, type SearchParams } from './search-values.js';

/** A server may be upgraded or reindexed while we run. */
const MEMORY_MS = 10 * 60 * 1000;
const SMALL_COUNT = 100;

/** For each parameter, which of its `formsOf` the server takes. */
export type Choices = Record<string, number>;

/** What the server has made of searches in a `batch`. */
class BatchSupport {
  /** The types that have given the longest page. */
  readonly longTypes = new Set(['Observation']);
  readonly #facts = new LRUCache<'longest' | 'failed', number>({ max: 2, ttl: MEMORY_MS });

  /** The most matches that one of them has lately given. */
  get longest(): number {
    return this.#facts.get('longest') ?? 0;
  }

  get failedLately(): boolean {
    return this.#facts.has('failed');
  }

  noteSize(matches: number): void {
    if (matches >= this.longest) this.#facts.set('longest', matches);
  }

  noteFailure(): void {
    this.#facts.set('failed', 1);
  }
}

/** What the server has been shown to refuse, for each kind of search. It holds no values, and so no patient data. */
export class SearchSupport {
  readonly #choices = new LRUCache<string, Choices>({ max: 500, ttl: MEMORY_MS });
  readonly #smallPages = new Set<string>();
  readonly batches = new BatchSupport();
  /** The sorts, such as `Observation -date`, that were seen to be applied. */
  readonly provenSorts = new LRUCache<string, true>({ max: 100, ttl: MEMORY_MS });

  known(type: string, params: SearchParams): Choices {
    return (this.#choices.size > 0 && this.#choices.get(kindOf(type, params))) || {};
  }

  /**
   * Finds out what the server takes by adding one parameter at a time, the most useful first. The values are made up,
   * so that a caller's odd value cannot get a parameter dropped for everyone. Undefined if it takes no search at all.
   */
  async findOut(type: string, params: SearchParams, takes: (probe: SearchParams) => Promise<boolean>) {
    const choices: Choices = {};
    let taken: SearchParams | undefined;
    for (const [name, value] of Object.entries(params).sort(([a], [b]) => rankOf(a) - rankOf(b))) {
      for (const [index, form] of formsOf(name, madeUp(name, value)).entries()) {
        const isNothingNew = taken && Object.keys(form).length === 0;
        if (!isNothingNew && !(await takes({ ...taken, ...form }))) continue;
        [choices[name], taken] = [index, { ...taken, ...form }];
        break;
      }
      if (choices[name] === undefined) return undefined;
    }
    this.#choices.set(kindOf(type, params), choices);
    if (choices._count) this.#smallPages.add(type);
    return choices;
  }

  largestCount(type: string): number {
    return this.#smallPages.has(type) ? SMALL_COUNT : MAX_COUNT;
  }
}

export function inChosenForms(params: SearchParams, choices: Choices): SearchParams {
  const forms = Object.entries(params).map(([name, value]) => formsOf(name, value)[choices[name] ?? 0]);
  return Object.assign({}, ...forms) as SearchParams;
}

/** The ways to say a parameter, best first. Leaving it out is safe, since callers check what comes back. */
function formsOf(name: string, value: string | string[]): SearchParams[] {
  const asGiven = { [name]: value };
  const text = String(value);
  if (name === '_id') return [asGiven];
  if (name === 'patient') {
    const typed = text.replace(/(^|,)(?!Patient\/)/g, '$1Patient/');
    return [asGiven, { patient: typed }, { subject: typed }, {}];
  }
  if (name === '_sort' && text.includes(',')) return [asGiven, { _sort: text.replace(/,.*/, '') }, {}];
  if (name === '_count' && Number(text) > SMALL_COUNT) return [asGiven, { _count: String(SMALL_COUNT) }, {}];
  return [asGiven, {}];
}

/** These say whose records are wanted. A list of them that is refused is parted, rather than left out. */
export const SELECTORS = ['_id', 'patient', 'identifier', 'link'];
const SHAPING = ['_elements', '_sort', '_count', '_total', '_pretty', '_offset', '_include'];

const rankOf = (name: string) => (SELECTORS.includes(name) ? -2 : SHAPING.indexOf(name));

/** A value of the same form, which nothing matches. */
export function madeUp(name: string, value: string | string[]): string | string[] {
  if (Array.isArray(value)) return value.flatMap((one) => madeUp(name, one));
  if (SHAPING.includes(name) || name.endsWith(':missing')) return value;
  if (/date|time/i.test(name)) return `${/^[a-z]{2}/.exec(value)?.[0] ?? ''}1900-01-01`;
  const one = value.includes('|') ? `urn:uuid:${NOBODY}|${NOBODY}` : NOBODY;
  return isList(value) && !SELECTORS.includes(name) ? `${one},${one}` : one;
}

function kindOf(type: string, params: SearchParams): string {
  const parts = Object.entries(params).map(([name, value]) =>
    name === '_count' ? [name, Number(value) > SMALL_COUNT] : [name, madeUp(name, value)],
  );
  return `${type} ${parts.join(' ')}`;
}
