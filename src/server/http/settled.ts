import type { ServerResponse } from 'node:http';

const POLL_MS = 50;
const LONGEST_WAIT_MS = 120_000;

/**
 * Calls back once the response is closed and the work for it is over. When a client leaves early, its write may still
 * go on. Node has no event for a handler that answers nobody, so that is polled for.
 */
export function whenSettled(response: ServerResponse, callback: () => void): void {
  const check = (waited: number) => {
    // Ending a response whose socket is gone sends no headers.
    if (response.headersSent || response.writableEnded || waited >= LONGEST_WAIT_MS) callback();
    else setTimeout(check, POLL_MS, waited + POLL_MS).unref();
  };
  if (response.closed) check(0);
  else response.once('close', () => check(0));
}
