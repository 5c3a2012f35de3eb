import { createHash } from 'node:crypto';

/**
 * A short name that every replica derives alike from the same parts, and that shows nothing of them in a URL.
 * It is a valid FHIR id, and starts with a letter since HAPI keeps all-digit ids for itself.
 */
export function digest(...parts: (string | number)[]): string {
  const hash = createHash('sha256').update(JSON.stringify(parts)).digest('hex');
  return `c${BigInt(`0x${hash}`).toString(36).slice(-23)}`;
}
