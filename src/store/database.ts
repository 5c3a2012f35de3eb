import Sqlite from 'libsql';
import { LRUCache } from 'lru-cache';

export type SqlValue = string | number | null;

/** How long a write waits for another process that has the same directory open. */
const BUSY_TIMEOUT_MS = 10_000;

/** One SQLite connection, with its prepared statements. Rows are arrays. */
export class Database {
  readonly #connection: Sqlite.Database;
  readonly #statements = new LRUCache<string, Sqlite.Statement<[SqlValue[]]>>({ max: 200 });

  constructor(
    file: string,
    private readonly busyTimeoutMs = BUSY_TIMEOUT_MS,
  ) {
    this.#connection = new Sqlite(file);
    this.exec(`PRAGMA busy_timeout = ${busyTimeoutMs}`);
  }

  exec(script: string): void {
    this.#connection.exec(script);
  }

  run(sql: string, values: (SqlValue | Buffer)[]): void {
    this.#using(sql, (statement) => statement.run(values as SqlValue[]));
  }

  one(sql: string, values: SqlValue[] = []): SqlValue[] | undefined {
    return this.#using(sql, (statement) => statement.get(values) as SqlValue[] | undefined);
  }

  all(sql: string, values: SqlValue[] = []): SqlValue[][] {
    return this.#using(sql, (statement) => statement.all(values) as SqlValue[][]);
  }

  /** All of `work` or none of it. The write lock is taken first, so what `work` reads stays true. */
  write<T>(work: () => T): T {
    return this.#transaction('BEGIN IMMEDIATE', work);
  }

  /** Everything that `work` reads is from one moment. */
  read<T>(work: () => T): T {
    return this.#transaction('BEGIN', work);
  }

  /** Has `work` fail at once where it would wait for another process. */
  withoutWaiting(work: () => void): void {
    this.exec('PRAGMA busy_timeout = 0');
    try {
      work();
    } finally {
      this.exec(`PRAGMA busy_timeout = ${this.busyTimeoutMs}`);
    }
  }

  /** For work on more pages than the cache holds, which would only fill it. */
  withSmallCache(work: () => void): void {
    const [size] = this.one('PRAGMA cache_size') ?? [];
    this.exec('PRAGMA cache_size = 100');
    try {
      work();
    } finally {
      this.exec(`PRAGMA cache_size = ${Number(size)}`);
    }
  }

  close(): void {
    this.#statements.clear();
    this.#connection.close();
  }

  #transaction<T>(begin: string, work: () => T): T {
    this.exec(begin);
    try {
      const result = work();
      this.exec('COMMIT');
      return result;
    } catch (error) {
      // After a full disk or an I/O error SQLite has already rolled back.
      if (this.#connection.inTransaction) this.exec('ROLLBACK');
      throw error;
    }
  }

  #using<T>(sql: string, use: (statement: Sqlite.Statement<[SqlValue[]]>) => T): T {
    let statement = this.#statements.get(sql);
    if (!statement) {
      statement = this.#connection.prepare<[SqlValue[]]>(sql);
      if (statement.columns().length > 0) statement.raw();
      this.#statements.set(sql, statement);
    }
    try {
      return use(statement);
    } catch (error) {
      // libsql does not reset a statement that failed.
      this.#statements.delete(sql);
      throw error;
    }
  }
}

/** `SQLITE_BUSY`, `EACCES` and the like. */
export function errorCode(error: unknown): string {
  const code = (error as { code?: unknown } | undefined)?.code;
  return typeof code === 'string' ? code : '';
}
