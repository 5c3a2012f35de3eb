import { setImmediate } from 'node:timers/promises';

const SLICE_MS = 15;

/** Long loops await the returned function at every step, so that other requests get their turn. */
export function pacer(): () => Promise<void> | undefined {
  let deadline = performance.now() + SLICE_MS;
  return () => {
    if (performance.now() < deadline) return undefined;
    return setImmediate().then(() => {
      deadline = performance.now() + SLICE_MS;
    });
  };
}
