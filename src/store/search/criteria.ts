import { spanOf, type Span } from '../../fhir/dates.js';
import { fold } from '../../fhir/text.js';
import { invalid, notSupported } from '../refusal.js';
import type { Parameter } from './parameters.js';
import { each, sql, type Sql } from './sql.js';
import { referenceTerms, type Term } from './values.js';

/** One parameter of a search: a resource matches if one of its `rows` meets one of the `alternatives`. */
export interface Criterion {
  parameter: Parameter;
  /** `table WHERE condition`. The table has a `key` column. */
  rows: Sql;
  alternatives: Alternative[];
  /** The resource matches if none of its rows does. */
  negated: boolean;
}

/** `use` goes before each column: nothing lets SQLite seek by that column, and `+` forbids it. */
type Alternative = ((use: Sql) => Sql) & { isOneTerm?: boolean };

/** Each date or string is a branch of the statement. Codes and references are one list, of any length. */
const MAX_BRANCHES = 50;

export function criterionOf(
  type: string,
  parameter: Parameter,
  modifier: string | undefined,
  text: string,
  baseUrl: string,
): Criterion {
  const { name, kind, target } = parameter;
  const criterion = (alternatives: Alternative[], negated = false): Criterion => {
    if (alternatives.length > MAX_BRANCHES) throw invalid(`${name} takes at most ${MAX_BRANCHES} values.`);
    return { parameter, rows: rowsOf(type, parameter), alternatives, negated };
  };
  const values = split(text, ',');
  if (values.includes('')) throw invalid(`${name} has an empty value.`);
  const plain = values.map(unescape);

  if (modifier === 'missing') {
    if (text !== 'true' && text !== 'false') throw invalid(`${name}:missing takes true or false.`);
    return criterion([() => (target ? sql`system = ${target}` : sql`TRUE`)], text === 'true');
  }
  if (kind === 'token' && (modifier === undefined || modifier === 'not')) {
    return criterion(name === '_id' ? [among(sql`id`, plain)] : tokens(name, values), modifier === 'not');
  }
  if (kind === 'reference' && (modifier === undefined || /^[A-Z][A-Za-z]+$/.test(modifier))) {
    return criterion(references(plain, modifier ?? target, baseUrl));
  }
  if (kind === 'string' && (modifier === undefined || modifier === 'exact' || modifier === 'contains')) {
    return criterion(plain.map((value) => string(value, modifier)));
  }
  if (kind === 'date' && modifier === undefined) return criterion(plain.flatMap((value) => dates(name, value)));
  throw notSupported(`${name} does not take the modifier :${modifier}.`);
}

function rowsOf(type: string, { name, kind, index }: Parameter): Sql {
  if (name === '_id') return sql`resource WHERE type = ${type} AND json IS NOT NULL`;
  if (name === '_lastUpdated') {
    return sql`(SELECT key, type, updated AS low, updated AS high FROM resource WHERE json IS NOT NULL)
      WHERE type = ${type}`;
  }
  return sql`${kind === 'date' ? sql`span` : sql`term`} WHERE parameter = ${index}`;
}

/** Splits where `separator` is not escaped, and keeps the escapes (https://hl7.org/fhir/R4/search.html#escaping). */
function split(text: string, separator: string): string[] {
  const parts = [];
  let start = 0;
  for (let at = 0; at < text.length; at++) {
    if (text[at] === '\\') at++;
    else if (text[at] === separator) {
      parts.push(text.slice(start, at));
      start = at + 1;
    }
  }
  return [...parts, text.slice(start)];
}

const unescape = (text: string): string => text.replace(/\\([\\,$|])/g, '$1');

function among(column: Sql, items: string[]): Alternative {
  return (use) => sql`${use}${column} IN (SELECT item.value FROM ${each(items)} item)`;
}

function terms(exact: Term[], values: string[], systems: string[] = []): Alternative[] {
  const pairs: Alternative = (use) =>
    sql`(${use}value, ${use}system) IN (SELECT item.value ->> 0, item.value ->> 1 FROM ${each(exact)} item)`;
  const only = ([value, system]: Term): Alternative =>
    Object.assign((use: Sql) => sql`${use}value = ${value} AND ${use}system = ${system}`, { isOneTerm: true });
  return [
    ...(exact.length > 1 ? [pairs] : exact.map(only)),
    ...(values.length > 0 ? [among(sql`value`, values)] : []),
    ...(systems.length > 0 ? [among(sql`system`, systems)] : []),
  ];
}

function tokens(name: string, values: string[]): Alternative[] {
  const exact: Term[] = [];
  const codes: string[] = [];
  const systems: string[] = [];
  for (const value of values) {
    const [first = '', code, ...rest] = split(value, '|').map(unescape);
    if (rest.length > 0) throw invalid(`${name} has more than one | in a value. Write a literal one as \\|.`);
    if (code === undefined) codes.push(first);
    else if (code === '') systems.push(first);
    else exact.push([code, first]);
  }
  return terms(exact, codes, systems);
}

function references(urls: string[], target: string | undefined, baseUrl: string): Alternative[] {
  const own = urls.filter((url) => url.startsWith(`${baseUrl}/`)).map((url) => url.slice(baseUrl.length + 1));
  const exact: Term[] = [];
  const anyType: string[] = [];
  for (const [value, system] of [...urls, ...own].flatMap(referenceTerms)) {
    if (system) {
      if (!target || system === target) exact.push([value, system]);
    } else if (target && !value.includes(':')) exact.push([value, target]);
    else anyType.push(value);
  }
  return exact.length + anyType.length > 0 ? terms(exact, anyType) : [() => sql`FALSE`];
}

function string(value: string, modifier: 'exact' | 'contains' | undefined): Alternative {
  const folded = fold(value);
  if (modifier === 'exact') return (use) => sql`${use}value = ${folded} AND system = ${value}`;
  if (modifier === 'contains') return () => sql`instr(value, ${folded}) > 0`;
  return (use) => sql`${use}value BETWEEN ${folded} AND ${`${folded}\u{10ffff}`}`;
}

type Comparison = (span: Span) => Alternative;
// The unary plus keeps SQLite on the index of `low`, which is bounded on both sides.
const within: Comparison = (span) => (use) =>
  sql`${use}low BETWEEN ${span.start} AND ${span.end} AND +high <= ${span.end}`;
const reachesAfter: Comparison = (span) => (use) => sql`${use}high > ${span.end}`;
const reachesBefore: Comparison = (span) => (use) => sql`${use}low < ${span.start}`;

/** https://hl7.org/fhir/R4/search.html#prefix */
const PREFIXES = new Map<string, Comparison[]>([
  ['eq', [within]],
  ['ne', [reachesBefore, reachesAfter]],
  ['gt', [reachesAfter]],
  ['lt', [reachesBefore]],
  ['ge', [within, reachesAfter]],
  ['le', [within, reachesBefore]],
  ['sa', [(span) => (use) => sql`${use}low > ${span.end}`]],
  ['eb', [(span) => (use) => sql`${use}high < ${span.start}`]],
]);

function dates(name: string, value: string): Alternative[] {
  const prefix = /^[a-z]{2}/.exec(value)?.[0];
  const comparisons = PREFIXES.get(prefix ?? 'eq');
  // A plus sign that was not URL-encoded arrives as a space.
  const date = value.slice(prefix?.length).replace(' ', '+');
  const span = spanOf(date);
  if (!comparisons || !span) {
    throw invalid(`${name} takes a date such as 2024-05-17, after one of ${[...PREFIXES.keys()].join(', ')} or none.`);
  }
  const wholeMinute = /T\d\d:\d\d(?!:)/.test(date);
  return comparisons.map((compare) => compare(wholeMinute ? { start: span.start, end: span.start + 59_999 } : span));
}
