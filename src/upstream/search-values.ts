/** Values are already escaped. A list means that all must hold. */
export type SearchParams = Record<string, string | string[]>;

/** https://hl7.org/fhir/R4/search.html#escaping */
export function escapeValue(value: string): string {
  return value.replace(/[\\,$|]/g, '\\$&');
}

/** With no system, the token matches in every system. */
export function token(system: string | null | undefined, code: string): string {
  return system ? `${escapeValue(system)}|${escapeValue(code)}` : escapeValue(code);
}

/** Groups values so that each group, joined by commas and URL-encoded, stays within `maxLength`. */
export function chunksOf(values: Iterable<string>, maxLength: number): string[][] {
  const chunks: string[][] = [];
  let length = Infinity;
  for (const value of new Set(values)) {
    const added = new URLSearchParams({ '': value }).toString().length + 2;
    if (length + added > maxLength) {
      chunks.push([]);
      length = 0;
    }
    chunks.at(-1)?.push(value);
    length += added;
  }
  return chunks;
}
