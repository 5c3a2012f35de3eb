import type { Database } from '../database.js';
import { Refusal } from '../refusal.js';
import { entriesAt } from './entries.js';
import { comesAfter, formatPosition, orderBy, positionColumns, positionNames, type Position } from './order.js';
import { planLeaders, planMatches } from './plan.js';
import { parseCondition, parseQuery, type Query } from './query.js';
import { sql, type Sql } from './sql.js';

/** The searchset, as JSON text. The stored resources go in as they are, unparsed. */
export function search(database: Database, type: string, parameters: URLSearchParams, baseUrl: string): string {
  const query = parseQuery(type, parameters, baseUrl);
  return database.read(() => {
    const matches = planMatches(database, query);
    const positions = query.count > 0 ? (leadingPage(database, query) ?? positionsOf(database, query, matches)) : [];
    const entries = entriesAt(database, positions.slice(0, query.count), query, baseUrl);
    const last = entries.count < positions.length ? positions[entries.count - 1] : undefined;

    let total: number | undefined;
    if (query.total !== 'none' && query.count > 0 && !query.after && !last) total = entries.count;
    else if (query.total === 'accurate')
      total = Number(database.one(`SELECT count(*) ${matches.text}`, matches.values)?.[0]);

    const link = linksOf(`${baseUrl}/${type}`, parameters, last);
    const bundle = JSON.stringify({ resourceType: 'Bundle', type: 'searchset', total, link });
    return entries.count > 0 ? `${bundle.slice(0, -1)},"entry":[${entries.text}]}` : bundle;
  });
}

/** The id of the one resource that meets a condition, if any does. Call it within a transaction. */
export function findOnly(database: Database, type: string, condition: string, baseUrl: string): string | undefined {
  const query = parseCondition(type, condition, baseUrl);
  const [first, second] = positionsOf(database, query, planMatches(database, query));
  if (second) throw new Refusal(412, 'multiple-matches', `More than one ${type} meets the condition.`);
  return first && String(database.one('SELECT id FROM resource WHERE key = ?', first)?.[0]);
}

/** A full page from the start of a sort's index, which spares sorting every resource of the type. */
function leadingPage(database: Database, query: Query): Position[] | undefined {
  // A patient may have several names, and so several rows.
  for (const rowsEach of [1, 4]) {
    const leaders = planLeaders(database, query, rowsEach * (query.count + 1));
    const positions = leaders && positionsOf(database, query, leaders);
    if (!positions || positions.length > query.count) return positions;
  }
  return undefined;
}

/** One more than a page holds, which tells whether another page follows. */
function positionsOf(database: Database, { sort, after, count }: Query, matches: Sql): Position[] {
  const page = sql`SELECT * FROM (SELECT ${positionColumns(sort)} ${matches})
    WHERE ${after ? comesAfter(sort, after) : sql`TRUE`} ORDER BY ${orderBy(sort)} LIMIT ${count + 1}`;
  const { text, values } = sql`SELECT json_group_array(json_array(${positionNames(sort)})) FROM (${page})`;
  return JSON.parse(String(database.one(text, values)?.[0])) as Position[];
}

function linksOf(typeUrl: string, parameters: URLSearchParams, last: Position | undefined): fhir4.BundleLink[] {
  const urlOf = (query: URLSearchParams) => (query.size > 0 ? `${typeUrl}?${query.toString()}` : typeUrl);
  const self = { relation: 'self', url: urlOf(parameters) };
  if (!last) return [self];
  const next = new URLSearchParams(parameters);
  next.set('_after', formatPosition(last));
  return [self, { relation: 'next', url: urlOf(next) }];
}
