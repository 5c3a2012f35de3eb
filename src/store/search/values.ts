import { spanOf } from '../../fhir/dates.js';
import { isObject } from '../../fhir/json.js';
import { parseRestUrl } from '../../fhir/references.js';
import { fold } from '../../fhir/text.js';

/** A code and its system, an id and its type, or a folded string and its written form. No system is `''`. */
export type Term = [value: string, system: string];
export type Bounds = [low: number, high: number];

/** Stands for the missing end of a period, and lies beyond every date. */
export const FOREVER = 9e15;

const text = (value: unknown): string => (typeof value === 'string' ? value : '');
const list = (value: unknown): unknown[] => (Array.isArray(value) ? value : value === undefined ? [] : [value]);

/** The store does not validate, so none of these functions trusts the shape of what it reads. */
export function valuesAt(resource: unknown, path: string[]): unknown[] {
  let values = [resource];
  for (const name of path) values = values.flatMap((value) => (isObject(value) ? list(value[name]) : []));
  return values;
}

/** Of a code, Coding, CodeableConcept or Identifier. */
export function tokenTerms(value: unknown): Term[] {
  if (!isObject(value)) return text(value) ? [[text(value), '']] : [];
  if (value.coding) return list(value.coding).flatMap(tokenTerms);
  const code = text(value.code ?? value.value);
  return code ? [[code, text(value.system)]] : [];
}

/** Of a Reference or a canonical URL. Only a relative reference points into this store. */
export function referenceTerms(value: unknown): Term[] {
  const url = text(isObject(value) ? value.reference : value);
  if (!url || url.startsWith('#')) return [];
  const address = parseRestUrl(url);
  if (address && !address.base) return [[address.id, address.type]];
  const bar = url.indexOf('|');
  return [bar === -1 ? [url, ''] : [url.slice(0, bar), url.slice(bar)]];
}

export function stringTerms(value: unknown): Term[] {
  const folded = fold(text(value));
  return folded ? [[folded, text(value)]] : [];
}

/** Of a date of any precision, a Period, or the outer limits of a Timing. */
export function dateBounds(value: unknown): Bounds[] {
  if (!isObject(value)) {
    const span = spanOf(text(value));
    return span ? [[span.start, span.end]] : [];
  }
  if (value.event || value.repeat) {
    const parts = [...list(value.event), ...valuesAt(value, ['repeat', 'boundsPeriod'])].flatMap(dateBounds);
    return parts.length > 0 ? [parts.reduce((a, b) => [Math.min(a[0], b[0]), Math.max(a[1], b[1])])] : [];
  }
  const [start, end] = [spanOf(text(value.start)), spanOf(text(value.end))];
  return start || end ? [[start?.start ?? -FOREVER, end?.end ?? FOREVER]] : [];
}
