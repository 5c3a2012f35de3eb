import { setImmediate } from 'node:timers/promises';
import { pacer } from '../../../src/pacing.js';

/** Work that yields wherever it may be paused. */
export type Steps<T> = Generator<undefined, T, undefined>;

export function atOnce<T>(steps: Steps<T>): T {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

/** Lets other requests have their turn between the steps. */
export async function paced<T>(steps: Steps<T>): Promise<T> {
  // Reading the request has already taken a turn.
  await setImmediate();
  const pace = pacer();
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
    await pace();
  }
}
