import { setTimeout as sleep } from 'node:timers/promises';
import { FacadeError } from '../errors.js';
import { cancelled } from './failures.js';
import type { Incoming } from './transport.js';

const FIRST_DELAY_MS = 100;
/** A server that asks for more patience than this is reported as unavailable: a user is waiting. */
const LONGEST_WAIT_MS = 5000;
const PASSING_STATUSES = [429, 500, 502, 503, 504];

export interface RetryPolicy {
  retries: number;
  /** Whether doing the request twice is the same as doing it once. */
  repeatable: boolean;
  signal?: AbortSignal;
}

/** A time-out is not tried again: that would multiply the user's wait and the load on a struggling server. */
export async function withRetries(send: () => Promise<Incoming>, policy: RetryPolicy): Promise<Incoming> {
  for (let attempt = 0; ; attempt++) {
    const isLast = attempt >= policy.retries;
    let wait = 0;
    try {
      const response = await send();
      // 429 alone promises that the request was not carried out.
      const worthIt = policy.repeatable ? PASSING_STATUSES.includes(response.status) : response.status === 429;
      wait = retryAfterMs(response.headers['retry-after']);
      if (isLast || !worthIt || wait > LONGEST_WAIT_MS) return response;
    } catch (error) {
      const lostConnection = error instanceof FacadeError && error.code === 'UPSTREAM_UNAVAILABLE';
      if (isLast || !policy.repeatable || !lostConnection) throw error;
    }
    await backOff(attempt, policy.signal, wait);
  }
}

export async function backOff(attempt: number, signal?: AbortSignal, atLeastMs = 0): Promise<void> {
  const jitter = Math.random() * FIRST_DELAY_MS * 2 ** Math.min(attempt, 4);
  await sleep(atLeastMs + jitter, undefined, { signal }).catch(() => Promise.reject(cancelled()));
}

/** https://www.rfc-editor.org/rfc/rfc9110#field.retry-after */
function retryAfterMs(header: string | undefined): number {
  if (!header) return 0;
  const ms = /^\d+$/.test(header) ? Number(header) * 1000 : Date.parse(header) - Date.now();
  return ms > 0 ? ms : 0;
}
