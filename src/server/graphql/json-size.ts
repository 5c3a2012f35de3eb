/**
 * About how long a value is as JSON, never more than it is. Counting stops soon after `most`, which matters: objects
 * and strings that are shared can stand for far more text than fits in memory.
 */
export function jsonSize(value: unknown, most: number): number {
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
