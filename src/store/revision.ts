import { storeFileIn } from './data-directory.js';
import { Database } from './database.js';

/**
 * Tells whether anything in a store has changed, by whichever process, in less time than a message to its thread takes.
 * It has a connection of its own, which never writes: https://sqlite.org/pragma.html#pragma_data_version
 */
export class Revision {
  #database: Database | undefined;

  constructor(private readonly dataDir: string) {}

  /** The same number means the same data. Undefined if that cannot be told without waiting. */
  get(): number | undefined {
    try {
      this.#database ??= new Database(storeFileIn(this.dataDir), 0);
      return Number(this.#database.one('PRAGMA data_version')?.[0]);
    } catch {
      return undefined;
    }
  }

  close(): void {
    this.#database?.close();
  }
}
