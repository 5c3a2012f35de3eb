/**
 * In FHIR `4.10` and `4.1` differ in precision (https://hl7.org/fhir/R4/datatypes.html#decimal).
 * Parsed data holds plain numbers. Where JavaScript would print one differently, the object or array that holds it
 * also carries the written form under this symbol, which survives `{ ...spread }` but not `structuredClone`.
 */
const WRITTEN = Symbol('written decimals');

type Holder = Record<string | number, unknown> & { [WRITTEN]?: Record<string | number, string> };

export function setDecimal(holder: object, key: string | number, text: string): void {
  const target = holder as Holder;
  // A copy shares the written forms with its original.
  if (target[WRITTEN]) target[WRITTEN] = { ...target[WRITTEN] };
  addDecimal(holder, key, text);
}

/** For a holder that is being built and has no copies yet. It takes constant time, however many the holder has. */
export function addDecimal(holder: object, key: string | number, text: string): void {
  const target = holder as Holder;
  const value = Number(text);
  target[key] = value;
  if (String(value) !== text || target[WRITTEN]?.[key] !== undefined) (target[WRITTEN] ??= {})[key] = text;
}

/** The number at `holder[key]` as it was written. */
export function decimalText(holder: object, key: string | number): string | undefined {
  const value = (holder as Holder)[key];
  if (typeof value !== 'number') return undefined;
  const written = (holder as Holder)[WRITTEN]?.[key];
  return written !== undefined && Number(written) === value ? written : String(value);
}

export function hasWrittenDecimals(holder: object): boolean {
  return WRITTEN in holder;
}

/** A deep copy that keeps written forms. */
export function clone<T>(value: T): T {
  if (typeof value !== 'object' || value === null) return value;
  const copy = (Array.isArray(value) ? Object.assign([], value) : { ...value }) as Holder;
  for (const key of Object.keys(copy)) {
    if (typeof copy[key] === 'object') copy[key] = clone(copy[key]);
  }
  return copy as T;
}
