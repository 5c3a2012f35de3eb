import { stringifyJson } from '../fhir/json.js';
import { LongTexts } from '../fhir/long-texts.js';

/*
 * A Bundle is written an entry at a time, straight into bytes. As one string it would be copied several times, and at two
 * bytes for each character if a single one is outside Latin-1.
 */

/** From this size on, a body is put where the embedded store's thread can read it without a copy. */
const SHARED_BYTES = 1024 * 1024;

export function bodyOf(resource: fhir4.FhirResource): string | Buffer {
  if (resource.resourceType !== 'Bundle' || !resource.entry?.length) return stringifyJson(resource);
  const { entry, signature, ...head } = resource;
  const long = new LongTexts();
  const entries = entry.map((one) => long.restore(stringifyJson(one, undefined, long)));
  return bundleBody(head, entries, signature ? `,"signature":${stringifyJson(signature)}` : '');
}

/** Each of `entries` is JSON text, whole or in pieces. */
export function bundleBody(head: fhir4.Bundle, entries: (string | string[])[], tail = ''): Buffer {
  const parts = [
    `${stringifyJson(head).slice(0, -1)},"entry":[`,
    ...entries.flatMap((text, index) => (index > 0 ? [','].concat(text) : text)),
    `]${tail}}`,
  ];
  const size = parts.reduce((sum, part) => sum + Buffer.byteLength(part), 0);
  const bytes = size < SHARED_BYTES ? Buffer.alloc(size) : Buffer.from(new SharedArrayBuffer(size));
  parts.reduce((offset, part) => offset + bytes.write(part, offset), 0);
  return bytes;
}
