import { randomUUID } from 'node:crypto';
import { type JsonObject, stringifyJson } from '../fhir/json.js';
import { collectCopiesNow } from '../garbage.js';
import { UnparsedEntries } from './body.js';
import type { Database } from './database.js';
import { type Sql, sql } from './search/sql.js';

const PIECE_BYTES = 256 * 1024;

/**
 * Gives `write` the end of a `SELECT` whose last column is the resource's JSON, and returns the length of that.
 * Call it within a write transaction.
 *
 * Unparsed entries are checked to be JSON, and go in as they were sent. libsql holds three copies of a value that is bound
 * to a statement, so they pass in pieces, through a table that no other transaction sees.
 */
export function withPrinted(database: Database, resource: JsonObject, write: (json: Sql) => void): number {
  const { entry } = resource;
  if (!(entry instanceof UnparsedEntries)) {
    const json = stringifyJson(resource);
    write(sql`${json}`);
    return json.length;
  }
  const { bytes, readers } = entry;
  for (const read of readers) read();
  collectCopiesNow(bytes.length);

  const mark = randomUUID();
  const [before = '', after = ''] = stringifyJson({ ...resource, entry: mark }).split(`"${mark}"`);
  const add = (piece: string | Buffer) => database.run('INSERT INTO piece VALUES (?)', [piece]);
  database.withSmallCache(() => {
    database.exec('CREATE TABLE piece (bytes)');
    add(before);
    for (let at = 0; at < bytes.length; at += PIECE_BYTES) {
      add(Buffer.from(bytes.buffer, bytes.byteOffset + at, Math.min(PIECE_BYTES, bytes.length - at)));
    }
    add(after);
    write(sql`group_concat(bytes, '') FROM piece`);
    database.exec('DROP TABLE piece');
  });
  return before.length + bytes.length + after.length;
}
