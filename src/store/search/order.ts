import { invalid, notSupported } from '../refusal.js';
import { parametersOf } from './parameters.js';
import { join, Sql, sql } from './sql.js';
import { FOREVER } from './values.js';

export interface SortKey {
  /** Over `found.key`, and never null. */
  value: Sql;
  descending: boolean;
  /** Where its values are indexed: `rows` is `table WHERE condition`. */
  index?: { rows: Sql; column: Sql };
}

/** A row's sort values, then its key. A page starts after one, so rows that come or go shift nothing. */
export type Position = (string | number)[];

const MAX_SORT_KEYS = 8;

export function parseSort(type: string, text: string): SortKey[] {
  const items = text.split(',');
  if (items.length > MAX_SORT_KEYS) throw invalid(`_sort takes at most ${MAX_SORT_KEYS} keys.`);
  return items.map((item) => {
    const descending = item.startsWith('-');
    const name = item.slice(Number(descending));
    return { value: sortValue(type, name, descending), descending, index: indexOf(type, name) };
  });
}

/** Of several values the one that sorts first counts. A resource with none comes last in both directions. */
function sortValue(type: string, name: string, descending: boolean): Sql {
  if (name === '_id') return sql`(SELECT id FROM resource WHERE key = found.key)`;
  if (name === '_lastUpdated') return sql`(SELECT updated FROM resource WHERE key = found.key)`;
  const parameter = parametersOf(type).get(name);
  const first = descending ? sql`max` : sql`min`;
  if (parameter?.kind === 'date') {
    // A number is bound as a float, of which SQLite's JSON keeps only 15 digits.
    return sql`(SELECT coalesce(${first}(+low), CAST(${descending ? -FOREVER - 1 : FOREVER} AS INTEGER))
      FROM span WHERE key = found.key AND parameter = ${parameter.index})`;
  }
  if (parameter?.kind === 'string') {
    return sql`(SELECT coalesce(${first}(+value), ${descending ? '' : '\u{10ffff}'})
      FROM term WHERE key = found.key AND parameter = ${parameter.index})`;
  }
  throw notSupported(`${type} cannot be sorted by "${name}". Use _id, or a date or string parameter.`);
}

function indexOf(type: string, name: string): SortKey['index'] {
  const parameter = parametersOf(type).get(name);
  if (!parameter?.paths.length) return undefined;
  const [table, column] = parameter.kind === 'date' ? [sql`span`, sql`low`] : [sql`term`, sql`value`];
  return { rows: sql`${table} WHERE parameter = ${parameter.index}`, column };
}

const column = (index: number): Sql => new Sql(`sort${index}`);

/** The select list that gives a `Position`. */
export function positionColumns(keys: SortKey[]): Sql {
  return join([...keys.map((key, index) => sql`${key.value} AS ${column(index)}`), sql`found.key AS key`], ', ');
}

export function positionNames(keys: SortKey[]): Sql {
  return join([...keys.map((_, index) => column(index)), sql`key`], ', ');
}

export function orderBy(keys: SortKey[]): Sql {
  return join(
    [...keys.map((key, index) => (key.descending ? sql`${column(index)} DESC` : column(index))), sql`key`],
    ', ',
  );
}

export function comesAfter(keys: SortKey[], position: Position): Sql {
  return keys.reduceRight(
    (onTie, key, index) => {
      const [name, value] = [column(index), position[index] ?? null];
      return sql`(${name} ${key.descending ? sql`<` : sql`>`} ${value} OR (${name} = ${value} AND ${onTie}))`;
    },
    sql`key > ${position.at(-1) ?? null}`,
  );
}

export function formatPosition(position: Position): string {
  return Buffer.from(JSON.stringify(position)).toString('base64url');
}

export function parsePosition(text: string, keys: SortKey[]): Position {
  try {
    const position = JSON.parse(Buffer.from(text, 'base64url').toString()) as unknown;
    const isValue = (value: unknown) => typeof value === 'string' || typeof value === 'number';
    if (Array.isArray(position) && position.length === keys.length + 1 && position.every(isValue)) return position;
  } catch {
    // Refused below, like any other text that is not ours.
  }
  throw invalid('_after is not from a next link of this search.');
}
