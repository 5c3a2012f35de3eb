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

/**
 * Each step on a large document leaves copies of it behind, faster than V8 gets round to collecting them. Those steps
 * call this with the document's size. It does nothing without `keepMemoryTight`.
 */
export function collectCopies(bytes: number): void {
  if (bytes < LARGE_BYTES || getHeapStatistics().used_heap_size > HEAP_PER_DOCUMENT * bytes) return;
  collect ??= runInNewContext('globalThis.gc ?? false') as (() => void) | false;
  if (!collect) return;
  collect();
  // What one collection finds is freed in the background, which the next one waits for.
  collect();
}
