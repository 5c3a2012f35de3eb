import { limitExceeded } from '../../../src/limits.js';

/** About what one element takes in JSON, beside its text. */
const BYTES_PER_ELEMENT = 32;

/**
 * Holds a report to the size that a Bundle may have. A small input can ask for much more: a panel's fields are
 * repeated on each member, and a record is told again in each section that lists it.
 */
export class Budget {
  private spent = 0;

  constructor(private readonly maxBodyBytes: number) {}

  spend<T>(element: T): T {
    this.spent += BYTES_PER_ELEMENT + (typeof element === 'string' ? element.length : 0);
    if (this.spent > this.maxBodyBytes) throw limitExceeded('maxBodyBytes', this.maxBodyBytes);
    return element;
  }
}
