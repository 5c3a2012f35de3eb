import { FacadeError } from '../../errors.js';
import { limitExceeded, type LimitName } from '../../limits.js';

/** What a value and an error are charged at the least. Both take more room in memory than as text. */
const VALUE_BYTES = 32;
const ERROR_BYTES = 2048;

/** Once one of these is reached, every field that is still to come would fail in the same way. */
const LIMITS_OF_AN_OPERATION: unknown[] = ['maxResponseResources', 'maxUpstreamRequests'] satisfies LimitName[];

/** Keeps count of a response while it grows, since a query's cost cannot know how long the data's lists are. */
export class Budget {
  /** Why the operation was given up, if it was. From then on every charge throws it. */
  private reason?: Error;
  private spent = 0;

  constructor(
    private readonly maxBytes: number,
    /** Claims this many bytes in all from what all responses share, or throws. */
    private readonly claim: (bytes: number) => void,
  ) {}

  /** Charges for a key and its value, which is a scalar or stands for an object or list still to be filled. */
  charge(key: string | number, value?: unknown): void {
    const keyBytes = typeof key === 'string' ? key.length + 4 : 1;
    this.spend(Math.max(VALUE_BYTES, keyBytes + jsonSize(value, this.maxBytes - this.spent)));
  }

  chargeError(error: unknown): void {
    if (error instanceof FacadeError && LIMITS_OF_AN_OPERATION.includes(error.extensions.limit)) this.reason ??= error;
    this.spend(ERROR_BYTES);
  }

  private spend(bytes: number): void {
    if ((this.spent += bytes) > this.maxBytes) this.reason ??= limitExceeded('maxResponseBytes', this.maxBytes);
    if (this.reason !== undefined) throw this.reason;
    try {
      this.claim(this.spent);
    } catch (error) {
      throw (this.reason = error as Error);
    }
  }
}

/**
 * About how long a value is as JSON, never more than it is. Counting stops soon after `most`, which matters: objects
 * and strings that are shared can stand for far more text than fits in memory.
 */
function jsonSize(value: unknown, most: number): number {
  if (typeof value === 'string') return value.length + 2;
  if (typeof value !== 'object' || value === null) return typeof value === 'number' ? 1 : 4;
  let size = 1;
  if (Array.isArray(value)) {
    for (let at = 0; at < value.length && size <= most; at++) size += 1 + jsonSize(value[at], most - size);
    return size;
  }
  for (const key in value) {
    const child = (value as Record<string, unknown>)[key];
    if (child !== undefined) size += key.length + 4 + jsonSize(child, most - size);
    if (size > most) break;
  }
  return size;
}
