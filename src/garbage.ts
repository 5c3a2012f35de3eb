import { setImmediate } from 'node:timers/promises';
import { getHeapStatistics, setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

const LARGE_BYTES = 4 * 1024 * 1024;
/** A collection takes time in proportion to the heap. Beside a heap this many times its size, a document is no matter. */
const HEAP_PER_DOCUMENT = 32;

/** For a process that is ours alone, before it starts any thread. */
export function keepMemoryTight(): void {
  // On a large machine V8 lets the heap grow to four times what is in use before it collects. This makes it half again.
  setFlagsFromString('--heap-growing-percent=50');
  setFlagsFromString('--expose-gc');
}

let collect: (() => void) | false | undefined;

/** Nothing without `keepMemoryTight`. What one collection finds is freed in the background, which the next waits for. */
function collectionsFor(bytes: number): (() => void)[] {
  if (bytes < LARGE_BYTES || getHeapStatistics().used_heap_size > HEAP_PER_DOCUMENT * bytes) return [];
  collect ??= runInNewContext('globalThis.gc ?? false') as (() => void) | false;
  return collect ? [collect, collect] : [];
}

/**
 * Each step on a large document leaves copies of it behind, faster than V8 gets round to collecting them. Those steps
 * call this with the document's size. Other requests get their turn meanwhile.
 */
export async function collectCopies(bytes: number): Promise<void> {
  for (const collection of collectionsFor(bytes)) await setImmediate().then(() => collection());
}

/** The same for the store, which does one thing at a time. */
export function collectCopiesNow(bytes: number): void {
  for (const collection of collectionsFor(bytes)) collection();
}
