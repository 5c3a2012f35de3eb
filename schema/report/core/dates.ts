import { spanOf } from '../../../src/fhir/dates.js';
import { type Leaf, refuse } from './given.js';

type Text = Leaf<string> | undefined;

const ZONE = /(?:Z|[+-](?:(?:0\d|1[0-3]):[0-5]\d|14:00))$/;

export function dateTime(input: Text): Text {
  if (!input) return undefined;
  const text = input.value;
  if (!spanOf(text) || text.startsWith('0000') || text.includes('T24')) {
    return refuse(input, 'input-date', 'This is not a real date. Write it as 2024-03-18 or 2024-03-18T09:30:00+01:00.');
  }
  if (!text.includes('T')) return input;
  if (!ZONE.test(text)) {
    return refuse(input, 'input-date', 'A time needs its zone, as in 2024-03-18T09:30:00+01:00, or Z for UTC.');
  }
  return input.as(text.replace(/(?<=T\d\d:\d\d)(?!:)/, ':00'));
}

export function date(input: Text): Text {
  if (!input || (spanOf(input.value) && !/^0000|T/.test(input.value))) return input;
  return refuse(input, 'input-date', 'This is not a real date. Write it as 2024-03-18, with no time.');
}

/** A date that names at least the day. */
export function dayOrTime(input: Text): Text {
  const text = dateTime(input);
  if (!text || text.value.length >= 'yyyy-mm-dd'.length) return text;
  return refuse(text, 'input-date', 'This needs at least the day, as in 2024-03-18.');
}

export function time(input: Text): Text {
  if (!input) return undefined;
  const [, clock, seconds = ':00'] = /^((?:[01]\d|2[0-3]):[0-5]\d)(:[0-5]\d(?:\.\d+)?)?$/.exec(input.value) ?? [];
  return clock ? input.as(clock + seconds) : refuse(input, 'input-date', 'This is not a time. Write it as 08:30.');
}

export function dateRange(startInput: Text, endInput: Text): { start: Text; end: Text } {
  const [start, end] = [dateTime(startInput), dateTime(endInput)];
  const [first, last] = [spanOf(start?.value), spanOf(end?.value)];
  if (!end || !first || !last || first.start <= last.end) return { start, end };
  return { start, end: refuse(end, 'input-date', 'The end is before the start.') };
}
