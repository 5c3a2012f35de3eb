import type { Database } from '../database.js';
import type { Criterion } from './criteria.js';
import type { Query } from './query.js';
import { join, sql, type Sql } from './sql.js';

/** These are counted first, since they usually leave the fewest rows and so keep the other counts short. */
const USUALLY_NARROW = new Set(['_id', 'identifier', 'related', 'patient', 'subject']);

/** Checking this many rows costs less than counting another index. */
const FEW = 16;
const COUNT_LIMITS = [2048, 32_768];

/**
 * `FROM … WHERE …` of the matches, whose key is `found.key`. One criterion's index gives the candidates, and the
 * others are looked up per candidate. SQLite cannot choose that index well: its statistics do not tell a code that
 * every patient has from a rare one.
 */
export function planMatches(database: Database, { type, criteria }: Query): Sql {
  const start = narrowest(database, criteria);
  const candidates = start
    ? sql`SELECT ${isOneTerm(start) ? sql`` : sql`DISTINCT`} key FROM (${keysOf(start)})`
    : sql`SELECT key FROM resource INDEXED BY resource_by_type WHERE type = ${type} AND json IS NOT NULL`;
  const checks = criteria.filter((criterion) => criterion !== start).map(holds);
  return sql`FROM (${candidates}) found WHERE ${join([sql`TRUE`, ...checks], ' AND ')}`;
}

/** Its index then gives each key once and in order, so that an unsorted page need not look at the matches of the others. */
const isOneTerm = ({ alternatives }: Criterion) => alternatives.length === 1 && alternatives[0]?.isOneTerm;

/** Counts each criterion's rows, but never past the best count so far: the work follows the answer, not the store. */
function narrowest(database: Database, criteria: Criterion[]): Criterion | undefined {
  const rank = (criterion: Criterion) => (USUALLY_NARROW.has(criterion.parameter.name) ? 0 : 1);
  const usable = criteria.filter(({ negated }) => !negated).sort((a, b) => rank(a) - rank(b));
  if (usable.length < 2) return usable[0];
  for (const limit of COUNT_LIMITS) {
    let best: Criterion | undefined;
    let fewest = limit;
    for (const criterion of usable) {
      const probe = sql`SELECT count(*) FROM (${keysOf(criterion)} LIMIT ${fewest})`;
      const count = Number(database.one(probe.text, probe.values)?.[0]);
      if (count < fewest) [best, fewest] = [criterion, count];
      if (fewest <= FEW) break;
    }
    if (best) return best;
  }
  return usable[0];
}

function keysOf({ rows, alternatives }: Criterion): Sql {
  const branches = alternatives.map((alternative) => sql`SELECT key FROM ${rows} AND ${alternative(sql``)}`);
  return join(branches, ' UNION ALL ');
}

function holds({ rows, alternatives, negated }: Criterion): Sql {
  const branches = alternatives.map((alternative) => alternative(sql`+`));
  const exists = sql`EXISTS (SELECT 1 FROM ${rows} AND key = found.key AND (${join(branches, ' OR ')}))`;
  return negated ? sql`NOT ${exists}` : exists;
}

/**
 * For a sorted search of a whole type: the resources that the first `rows` of the sort's index lead to, and all that tie
 * with them. Every other one sorts after these. Undefined if the search is of another kind, or the index is short.
 */
export function planLeaders(
  database: Database,
  { criteria, sort: [key], after }: Query,
  rows: number,
): Sql | undefined {
  if (criteria.length > 0 || !key?.index) return undefined;
  const { column, rows: index } = key.index;
  const [from, until, direction] = key.descending ? [sql`<=`, sql`>=`, sql`DESC`] : [sql`>=`, sql`<=`, sql`ASC`];
  const rest = after ? sql`${index} AND ${column} ${from} ${after[0] ?? null}` : index;
  const probe = sql`SELECT ${column} FROM ${rest} ORDER BY ${column} ${direction} LIMIT 1 OFFSET ${rows}`;
  const [edge] = database.one(probe.text, probe.values) ?? [];
  if (edge === undefined) return undefined;
  return sql`FROM (SELECT DISTINCT key FROM ${rest} AND ${column} ${until} ${edge}) found`;
}
