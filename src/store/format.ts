import { SetupError } from '../errors.js';
import type { Database } from './database.js';

/** "CRRS", in the file's header, tells our database from another program's. */
const APPLICATION_ID = 0x43525253;

/** Script n turns format n into format n + 1. Append to the list; a released script never changes. */
const MIGRATIONS = [
  `CREATE TABLE resource (
     key INTEGER PRIMARY KEY,
     type TEXT NOT NULL,
     id TEXT NOT NULL,
     version INTEGER NOT NULL,
     updated INTEGER NOT NULL,
     json TEXT
   ) STRICT;
   CREATE UNIQUE INDEX resource_by_id ON resource (type, id);
   CREATE INDEX resource_by_type ON resource (type) WHERE json IS NOT NULL;
   CREATE INDEX resource_by_updated ON resource (type, updated) WHERE json IS NOT NULL;

   CREATE TABLE term (
     key INTEGER NOT NULL,
     parameter TEXT NOT NULL,
     value TEXT NOT NULL,
     system TEXT NOT NULL,
     PRIMARY KEY (key, parameter, value, system)
   ) STRICT, WITHOUT ROWID;
   CREATE INDEX term_by_value ON term (parameter, value, system);

   CREATE TABLE span (
     key INTEGER NOT NULL,
     parameter TEXT NOT NULL,
     low INTEGER NOT NULL,
     high INTEGER NOT NULL,
     PRIMARY KEY (key, parameter, low, high)
   ) STRICT, WITHOUT ROWID;
   CREATE INDEX span_by_low ON span (parameter, low);
   CREATE INDEX span_by_high ON span (parameter, high);

   CREATE TABLE setting (name TEXT PRIMARY KEY, value TEXT NOT NULL) STRICT, WITHOUT ROWID;`,
];

export const FORMAT = MIGRATIONS.length;

/** The file's format, 0 if it is empty. Throws for a file that this release must leave alone. */
export function checkFormat(database: Database, file: string): number {
  const [application, format, objects] = database.one(
    `SELECT application_id, user_version, (SELECT count(*) FROM sqlite_schema)
     FROM pragma_application_id, pragma_user_version`,
  ) as [number, number, number];
  if (objects === 0 && format === 0) return 0;
  if (application !== APPLICATION_ID) {
    throw new SetupError(`${file} is another program's database. Choose another --data-dir.`);
  }
  if (format > FORMAT) {
    throw new SetupError(
      `${file} has format ${format}, and this release reads up to format ${FORMAT}. Upgrade crr-graphql.`,
    );
  }
  return format;
}

/** Call it within a write transaction. */
export function migrate(database: Database, file: string): void {
  const pending = MIGRATIONS.slice(checkFormat(database, file));
  if (pending.length === 0) return;
  for (const script of pending) database.exec(script);
  database.exec(`PRAGMA application_id = ${APPLICATION_ID}; PRAGMA user_version = ${FORMAT}`);
}
