import type { StoreFault } from '../store/health.js';
import type { Store, StoreOptions } from '../store/store.js';
import type { Assembly } from './assemble.js';
import { listen } from './http/listener.js';
import type { Settings } from './settings/table.js';
import type { LogStream } from './telemetry/log.js';

type StartStore = (options: StoreOptions) => Promise<Store>;

export interface RunningServer {
  origin: string;
  assembly: Assembly;
  /** What whoever started the server should know. */
  notices: string[];
  /** Lets the requests in flight finish, then closes everything. */
  close(): Promise<void>;
}

/** Starts the whole server. If any step fails, nothing is left running. */
export async function startServer(
  settings: Settings,
  startStore: StartStore,
  logStream?: LogStream,
): Promise<RunningServer> {
  const listener = await listen(settings.host, settings.port);
  const closers: (() => unknown)[] = [];
  const close = async (timeoutMs: number) => {
    // A subscription never finishes by itself.
    assembly?.facade.arrivals.stop();
    await listener.drain(timeoutMs);
    for (const closeOne of closers.reverse()) await closeOne();
  };

  let store: Store | undefined;
  let assembly: Assembly | undefined;
  const onFault = (fault: StoreFault) => assembly?.telemetry.log.error(fault, 'store failed');

  async function fhirServerSettings(): Promise<Settings & { fhirBaseUrl: string }> {
    if (settings.fhirBaseUrl !== undefined) return { ...settings, fhirBaseUrl: settings.fhirBaseUrl };
    store = await startStore({ dataDir: settings.dataDir, onFault });
    closers.push(() => store?.close());
    return { ...settings, fhirBaseUrl: store.baseUrl };
  }

  // The store's thread starts while this one loads the bulk of the code.
  const upstream = fhirServerSettings();
  try {
    const [effective, { assemble }, { prepare }, { createApp }] = await Promise.all([
      upstream,
      import('./assemble.js'),
      import('./prepare.js'),
      import('./app.js'),
    ]);
    assembly = await assemble(effective, logStream, store);
    closers.push(() => assembly?.close());
    const notices = await prepare(assembly, settings);
    listener.serve(createApp(assembly.router));
    let closing: Promise<void> | undefined;
    return { origin: listener.origin, assembly, notices, close: () => (closing ??= close(settings.shutdownTimeoutMs)) };
  } catch (error) {
    await Promise.allSettled([upstream]);
    await close(0);
    throw error;
  }
}
