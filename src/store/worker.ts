import { parentPort, workerData } from 'node:worker_threads';
import { SetupError } from '../errors.js';
import { startStore, type StoreOptions } from './server.js';

/** An error loses its class between threads, so a `SetupError` crosses as text. */
export type Started = { baseUrl: string } | { setupError: string };

const report = (started: Started) => parentPort?.postMessage(started);

try {
  const store = await startStore(workerData as StoreOptions);
  parentPort?.once('message', () => void store.close());
  report({ baseUrl: store.baseUrl });
} catch (error) {
  if (!(error instanceof SetupError)) throw error;
  report({ setupError: error.message });
}
