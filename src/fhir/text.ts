/** Splits a list that is written as words. */
export const words = (text: string): string[] => text.trim().split(/\s+/);

/** A value from a document as part of a message, cut to a length that fits there. */
export function quote(value: string | number | boolean): string {
  const text = String(value);
  return JSON.stringify(text.length > 120 ? `${text.slice(0, 120)}…` : text);
}

/**
 * Lower case with no accents (https://hl7.org/fhir/R4/search.html#string).
 * The embedded store keeps these forms in its index, so a change needs a new `REVISION` there.
 */
export function fold(value: string): string {
  return value
    .normalize('NFKD')
    .replace(/[\p{Mn}\p{Cc}\p{Cs}]/gu, '')
    .toUpperCase()
    .toLowerCase()
    .replaceAll('ς', 'σ');
}
