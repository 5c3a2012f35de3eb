import { accessSync, chmodSync, closeSync, constants, existsSync, fsyncSync, mkdirSync, openSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { SetupError } from '../errors.js';
import { Database, errorCode } from './database.js';
import { checkFormat, migrate } from './format.js';
import { refreshIndex } from './search/indexing.js';

const FILE_NAME = 'store.sqlite';
const PRIVATE_FILE = 0o600;
const PRIVATE_DIRECTORY = 0o700;

/** With `FULL`, a commit returns only once the log is on the disk. macOS needs `fullfsync` for that too. */
const SETTINGS = `
  PRAGMA synchronous = FULL;
  PRAGMA fullfsync = ON;
  PRAGMA cache_size = -8000;
  PRAGMA wal_autocheckpoint = 4000;
  PRAGMA journal_size_limit = 33554432`;

export const storeFileIn = (dataDir: string): string => join(resolve(dataDir), FILE_NAME);

/** Opens the database in `dataDir`, creating or upgrading it. Any failure is a `SetupError`. */
export async function openDataDirectory(dataDir: string): Promise<Database> {
  const file = storeFileIn(dataDir);
  let database: Database | undefined;
  try {
    createPrivately(file);
    database = new Database(file);
    checkFormat(database, file);
    await useWriteAheadLog(database);
    upgrade(database, file);
    return database;
  } catch (error) {
    database?.close();
    throw error instanceof SetupError ? error : new SetupError(explain(error, file), { cause: error });
  }
}

/** For a command that works on what is there, so that a mistyped folder is not taken for an empty store. */
export function demandStore(dataDir: string): void {
  if (existsSync(storeFileIn(dataDir))) return;
  throw new SetupError(`There is no store in ${resolve(dataDir)}. Set --data-dir, or --fhir-base-url.`);
}

/** Moves the log into the main file first, since libsql only lets go of a connection when it is collected. */
export function closeDataDirectory(database: Database): void {
  try {
    database.exec('PRAGMA busy_timeout = 0; PRAGMA wal_checkpoint(TRUNCATE)');
  } finally {
    database.close();
  }
}

function upgrade(database: Database, file: string): void {
  database.exec(SETTINGS);
  database.write(() => {
    migrate(database, file);
    refreshIndex(database);
  });
}

/** SQLite gives its log files the mode of the main file. */
function createPrivately(file: string): void {
  const firstCreated = mkdirSync(dirname(file), { recursive: true, mode: PRIVATE_DIRECTORY });
  accessSync(dirname(file), constants.W_OK);
  try {
    // Never open an existing file here: closing it would drop the locks that this process holds on it.
    closeSync(openSync(file, 'wx', PRIVATE_FILE));
    syncDirectories(dirname(file), dirname(firstCreated ?? file));
  } catch (error) {
    if (errorCode(error) !== 'EEXIST') throw error;
    accessSync(file, constants.R_OK | constants.W_OK);
    for (const path of [file, `${file}-wal`, `${file}-shm`]) if (existsSync(path)) chmodSync(path, PRIVATE_FILE);
  }
}

/** A new file or directory survives a power loss only once its parent is on the disk. */
function syncDirectories(from: string, upTo: string): void {
  if (process.platform === 'win32') return;
  const descriptor = openSync(from, 'r');
  try {
    fsyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
  if (from !== upTo && from !== dirname(from)) syncDirectories(dirname(from), upTo);
}

/** When two processes start on one new file, SQLite fails one of them here at once instead of making it wait. */
async function useWriteAheadLog(database: Database): Promise<void> {
  const deadline = performance.now() + 5000;
  for (;;) {
    try {
      return database.exec('PRAGMA journal_mode = WAL');
    } catch (error) {
      if (!errorCode(error).startsWith('SQLITE_BUSY') || performance.now() > deadline) throw error;
      await setTimeout(20);
    }
  }
}

const REASONS: [RegExp, string][] = [
  [/^(EACCES|EPERM|SQLITE_READONLY|SQLITE_PERM)/, 'this user may not write there'],
  [/^EROFS/, 'the file system is read-only'],
  [/^(EEXIST|ENOTDIR)/, 'a file is in the way'],
  [/^(ENOSPC|EDQUOT|SQLITE_FULL)/, 'the disk is full'],
  [/^SQLITE_BUSY/, 'another process keeps it locked'],
];

function explain(error: unknown, file: string): string {
  const code = errorCode(error);
  if (/^SQLITE_(NOTADB|CORRUPT)/.test(code)) {
    return `${file} is damaged or is not a database. Restore a backup, or choose another --data-dir.`;
  }
  const reason = REASONS.find(([codes]) => codes.test(code))?.[1] ?? (error as Error).message;
  return `Cannot use the data directory ${dirname(file)}: ${reason}.`;
}
