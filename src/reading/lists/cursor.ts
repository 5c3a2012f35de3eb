import { FacadeError } from '../../errors.js';
import { limitExceeded, type Limits } from '../../limits.js';
import { digest } from '../../documents/digest.js';
import { DEFAULT_PAGE_SIZE, type PageRequest } from './page.js';

/** A place in a list: after this rank, and after this id among equals. */
export interface Position {
  rank: number;
  id: string;
}

/**
 * A checked page request. A cursor holds a position and a digest of the list that it came from, and no part of any
 * search. So it needs no secret, works on every replica, and a forged one can only skip within the same list.
 */
export class PageWindow {
  readonly size: number;
  readonly after: Position | undefined;
  /** Whether this page or an earlier one has met a period with no start, which servers do not all search alike. */
  metOpenPeriod = false;
  #digest: string | undefined;

  constructor(
    { first, after }: PageRequest,
    private readonly list: unknown,
    limits: Limits,
  ) {
    this.size = first ?? Math.min(DEFAULT_PAGE_SIZE, limits.maxPageSize);
    if (this.size < 0) throw new FacadeError('BAD_USER_INPUT', '`first` cannot be negative.');
    // Infinity is how we ask for a whole list ourselves. No GraphQL Int can say it.
    if (this.size > limits.maxPageSize && this.size !== Infinity)
      throw limitExceeded('maxPageSize', limits.maxPageSize);
    this.after = after ? this.#decode(after) : undefined;
  }

  cursorAt({ rank, id }: Position): string {
    return Buffer.from(`${this.#list}${this.metOpenPeriod ? '_' : ''} ${rank} ${id}`).toString('base64url');
  }

  get #list(): string {
    return (this.#digest ??= digest(JSON.stringify(this.list)).slice(-10));
  }

  #decode(cursor: string): Position {
    const text = Buffer.from(cursor, 'base64url').toString();
    const [, list, mark, rank, id] = /^(\w{10})(_?) (-?\d{1,16}) (.*)$/.exec(text) ?? [];
    this.metOpenPeriod = mark === '_';
    if (list === this.#list && id !== undefined) return { rank: Number(rank), id };
    throw new FacadeError('BAD_USER_INPUT', '`after` must be a cursor of this same list, with the same filters.');
  }
}
