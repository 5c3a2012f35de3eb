import { setImmediate } from 'node:timers/promises';
import { closeDataDirectory, openDataDirectory } from './data-directory.js';
import { Health, type StoreFault } from './health.js';
import type { Reply, StoreRequest } from './messages.js';
import { answer, BASE_PATH } from './routes.js';

export interface StoreOptions {
  dataDir: string;
  /** Told of each failure, for the log. */
  onFault?: (fault: StoreFault) => void;
}

/** The store does no access check of its own, so the façade calls it directly and gives it no port. */
export interface Store {
  /** How it names itself in links. */
  baseUrl: string;
  /** Every failure becomes an OperationOutcome. */
  send(request: StoreRequest, baseUrl?: string): Promise<Reply>;
  /** The same number means that nothing has been written in between. */
  revision?(): number | undefined;
  /** What now keeps the store from doing its work, such as a full disk. */
  fault(): Promise<StoreFault | undefined>;
  /** Finishes the requests in flight, then closes the database. */
  close(): Promise<void>;
}

const BASE_URL = `http://embedded-store.invalid${BASE_PATH}`;

/** Opens the store in this thread. A directory that cannot be used is a `SetupError`. */
export async function openStore({ dataDir, onFault }: StoreOptions): Promise<Store> {
  const database = await openDataDirectory(dataDir);
  const health = new Health(database, dataDir, (fault) => onFault?.(fault));
  let closing: Promise<void> | undefined;
  async function close(): Promise<void> {
    await setImmediate();
    try {
      closeDataDirectory(database);
    } catch (error) {
      // What could not be moved into the main file is safe in the log, where the next start finds it.
      health.failed(error);
    }
  }
  return {
    baseUrl: BASE_URL,
    async send(request, baseUrl = BASE_URL) {
      if (closing) throw new Error('The store is closed.');
      // A caller in this thread would otherwise never let timers and signals through.
      await setImmediate();
      return answer(request, { database, health, baseUrl });
    },
    fault: () => Promise.resolve(closing ? undefined : health.fault()),
    close: () => (closing ??= close()),
  };
}
