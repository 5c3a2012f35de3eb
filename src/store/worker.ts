import { parentPort, workerData } from 'node:worker_threads';
import { SetupError } from '../errors.js';
import { collectCopiesNow } from '../garbage.js';
import type { StoreFault } from './health.js';
import type { Reply, StoreRequest } from './messages.js';
import { openStore, type StoreOptions } from './store.js';

/** An error loses its class between threads, so a `SetupError` crosses as text. */
export type Started = { baseUrl: string } | { setupError: string };
export type Order = { id: number; request: StoreRequest | 'fault' } | 'close';
export type Report = Started | { failed: StoreFault } | { id: number; result: Reply | StoreFault | undefined };

const report = (message: Report) => parentPort?.postMessage(message);

try {
  const store = await openStore({ ...(workerData as StoreOptions), onFault: (failed) => report({ failed }) });
  parentPort?.on('message', (order: Order) => {
    if (order === 'close') return void store.close().then(() => parentPort?.close());
    const { id, request } = order;
    if (request === 'fault') return void store.fault().then((result) => report({ id, result }));
    const bytes = request.body?.length;
    void store.send(request).then((result) => {
      report({ id, result });
      if (bytes) setImmediate(collectCopiesNow, bytes);
    });
  });
  report({ baseUrl: store.baseUrl });
} catch (error) {
  if (!(error instanceof SetupError)) throw error;
  report({ setupError: error.message });
}
