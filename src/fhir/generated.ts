import { readFileSync } from 'node:fs';
import { SetupError } from '../errors.js';

/** Compiled code lies one folder deeper, in dist/. */
const FOLDER = new URL(import.meta.url.endsWith('.ts') ? '../../generated/' : '../../../generated/', import.meta.url);

/** A table that scripts/definitions extracted from the R4 specification. It is read when it is first asked for. */
export function generated<T>(file: string): () => T {
  let table: T | undefined;
  return () => (table ??= JSON.parse(read(file)) as T);
}

function read(file: string): string {
  try {
    return readFileSync(new URL(file, FOLDER), 'utf8');
  } catch (cause) {
    throw new SetupError(`The FHIR definitions (generated/${file}) are missing. Run "npm run build".`, { cause });
  }
}

export function own<T>(table: Record<string, T>, key: string): T | undefined {
  return Object.hasOwn(table, key) ? table[key] : undefined;
}
