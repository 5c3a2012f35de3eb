import type { Database } from '../database.js';
import type { Position } from './order.js';
import type { Query } from './query.js';
import { type Selection, subsetAt } from './subsets.js';

/** A page of large resources, such as documents, ends early once it is past this length. */
const PAGE_LENGTH = 16 * 1024 * 1024;

interface Entries {
  count: number;
  /** With commas between them. */
  text: string;
}

/** The entries of a searchset, as JSON text: as many of these as fit on a page. */
export function entriesAt(
  database: Database,
  positions: Position[],
  { type, elements }: Query,
  baseUrl: string,
): Entries {
  const keys = positions.map((position) => Number(position.at(-1)));
  const typeUrl = `${baseUrl}/${type}`;
  if (keys.length === 0) return { count: 0, text: '' };
  return elements ? subsetEntries(database, keys, typeUrl, type, elements) : wholeEntries(database, keys, typeUrl);
}

/** SQLite joins the text itself, since a row that crosses into JavaScript costs more than all its bytes do. */
function wholeEntries(database: Database, keys: number[], typeUrl: string): Entries {
  const rows = 'FROM json_each(?) wanted CROSS JOIN resource ON resource.key = wanted.value';
  const [lengths] =
    database.one(`SELECT json_group_array(octet_length(resource.json)) ${rows}`, [JSON.stringify(keys)]) ?? [];
  let length = 0;
  const fitting = (JSON.parse(String(lengths)) as number[]).filter(
    (one, at) => (length += one) <= PAGE_LENGTH || at === 0,
  );
  const [before, between, after] = entryAround(typeUrl);
  const [text] =
    database.one(`SELECT group_concat(concat(?, resource.id, ?, resource.json, ?), ',') ${rows}`, [
      before,
      between,
      after,
      JSON.stringify(keys.slice(0, fitting.length)),
    ]) ?? [];
  return { count: fitting.length, text: String(text) };
}

function subsetEntries(
  database: Database,
  keys: number[],
  typeUrl: string,
  type: string,
  elements: Selection,
): Entries {
  const [before, between, after] = entryAround(typeUrl);
  const entries: string[] = [];
  let length = 0;
  for (const key of keys) {
    const [id] = database.one('SELECT id FROM resource WHERE key = ?', [key]) ?? [];
    const json = subsetAt(database, key, type, elements);
    if ((length += json.length) > PAGE_LENGTH && entries.length > 0) break;
    entries.push(before + String(id) + between + json + after);
  }
  return { count: entries.length, text: entries.join(',') };
}

/** What stands before a match's id, between that and its JSON, and after. */
const entryAround = (typeUrl: string) =>
  [`{"fullUrl":"${typeUrl}/`, '","resource":', ',"search":{"mode":"match"}}'] as const;
