import { spanOf } from '../../fhir/dates.js';
import type { TypeDefinition } from '../../fhir/definitions.js';

export interface Flaw {
  /** An irregular value breaks the format, but servers store it and its meaning is plain. */
  code: 'invalid-value' | 'irregular-value';
  expected: string;
}

const MAX_INTEGER = 2 ** 31 - 1;
const MIN_INTEGERS: Record<string, number> = { integer: -MAX_INTEGER - 1, unsignedInt: 0, positiveInt: 1 };

const FORMATS: Record<string, string> = {
  date: 'a real date with no time, as 2024-03-31, 2024-03 or 2024',
  dateTime: 'a real date, as 2024-03-31, 2024-03 or 2024, or with a time and its zone, as 2024-03-31T09:30:00+02:00',
  instant: 'a real date with a time and its zone, as 2024-03-31T09:30:00+02:00',
  time: 'a time of day with seconds, as 09:30:00',
  id: 'up to 64 letters, digits, hyphens and dots',
  oid: 'an OID, as urn:oid:1.2.3',
  uuid: 'urn:uuid: and a UUID in lower case',
};

const formats = new Map<TypeDefinition, RegExp>();

function hasFormat(type: TypeDefinition, text: string): boolean {
  let format = formats.get(type);
  if (!format) formats.set(type, (format = new RegExp(`^(?:${type.regex})$`)));
  return format.test(text);
}

/** https://hl7.org/fhir/R4/datatypes.html#primitive */
export function flawInText(type: TypeDefinition, text: string): Flaw | undefined {
  switch (type.name) {
    case 'string':
    case 'markdown':
      if (text.length > (type.maxLength ?? Infinity)) return irregular(`at most ${type.maxLength} characters`);
      return /[^\t\n\r -\uffff]/.test(text) ? irregular('text without control characters') : undefined;
    case 'code':
      return /^[ \t\r\n]|[ \t\r\n]$|[ \t\r\n]{2}/.test(text) ? irregular('a code with no stray spaces') : undefined;
    case 'uri':
    case 'url':
    case 'canonical':
      return /[ \t\r\n]/.test(text) ? irregular('a URI, with any space as %20') : undefined;
    case 'base64Binary':
      return flawInBase64(text);
    case 'xhtml':
      return undefined;
    case 'date':
    case 'dateTime':
    case 'instant':
      if (!spanOf(text)) return invalid(FORMATS[type.name]);
      return hasFormat(type, text) ? undefined : invalid(FORMATS[type.name]);
    case 'time':
      return hasFormat(type, text) ? undefined : invalid(FORMATS.time);
    default:
      return text.length <= 1000 && hasFormat(type, text) ? undefined : irregular(FORMATS[type.name]);
  }
}

export function flawInNumber(type: TypeDefinition, value: number, written: string | undefined): Flaw | undefined {
  const min = MIN_INTEGERS[type.name];
  if (min === undefined) return Number.isFinite(value) ? undefined : invalid('a finite number');
  const expected = `a whole number from ${min} to ${MAX_INTEGER}`;
  if (!Number.isInteger(value) || value < min || value > MAX_INTEGER) return invalid(expected);
  return /[.eE]/.test(written ?? '') ? invalid(`${expected}, with no fraction or exponent`) : undefined;
}

/** The published expression overflows the stack on an attachment of some megabytes. */
function flawInBase64(text: string): Flaw | undefined {
  if (/[^A-Za-z0-9+/=\s_-]/.test(text)) return invalid('base64');
  const length = /\s/.test(text) ? text.replace(/\s+/g, '').length : text.length;
  return length % 4 !== 0 || /[_-]|=[^=\s]/.test(text) ? irregular('standard base64, with its padding') : undefined;
}

const invalid = (expected = ''): Flaw => ({ code: 'invalid-value', expected });
const irregular = (expected = ''): Flaw => ({ code: 'irregular-value', expected });
