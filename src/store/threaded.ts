import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { SetupError } from '../errors.js';
import type { StoreFault } from './health.js';
import type { Reply, StoreRequest } from './messages.js';
import type { Store, StoreOptions } from './store.js';
import type { Order, Report, Started } from './worker.js';

/**
 * Opens the store in a worker thread, so that its synchronous SQLite calls never hold this thread's event loop.
 * If the thread dies later, its error is uncaught here: a process without its store should end, not limp on.
 */
export async function startStoreThread({ dataDir, onFault }: StoreOptions): Promise<Store> {
  const worker = new Worker(new URL('./worker.js', import.meta.url), {
    workerData: { dataDir } satisfies StoreOptions,
    // A worker refuses some of the flags that its process may have been started with, such as --input-type.
    execArgv: [],
    resourceLimits: { maxYoungGenerationSizeMb: 4 },
  });
  const exited = new Promise<void>((resolve) => worker.once('exit', () => resolve()));
  const [started] = (await once(worker, 'message')) as [Started];
  if ('setupError' in started) {
    await exited;
    throw new SetupError(started.setupError);
  }

  const waiting = new Map<number, (result: unknown) => void>();
  // It brings SQLite into this thread, which `serve` on another FHIR server does without.
  const revision = new (await import('./revision.js')).Revision(dataDir);
  let lastId = 0;
  let isClosed = false;
  worker.on('message', (report: Report) => {
    if ('failed' in report) onFault?.(report.failed);
    if (!('id' in report)) return;
    // Node hands over a thousand messages in a row. Callers who answered each with a new request would hold up all others.
    const resolve = waiting.get(report.id);
    if (resolve) setImmediate(resolve, report.result);
    waiting.delete(report.id);
  });
  const order = (what: Order) => worker.postMessage(what);
  const ask = (request: StoreRequest | 'fault') =>
    new Promise((resolve) => {
      if (isClosed) throw new Error('The store is closed.');
      order({ id: ++lastId, request });
      waiting.set(lastId, resolve);
    });
  return {
    baseUrl: started.baseUrl,
    send: (request) => ask(request) as Promise<Reply>,
    revision: () => (isClosed ? undefined : revision.get()),
    fault: () => (isClosed ? Promise.resolve(undefined) : (ask('fault') as Promise<StoreFault | undefined>)),
    close() {
      isClosed = true;
      revision.close();
      order('close');
      return exited;
    },
  };
}
