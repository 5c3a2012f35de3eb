import { userInfo } from 'node:os';
import { UNRESTRICTED } from '../../access/caller.js';
import { FacadeError, SetupError } from '../../errors.js';
import { Operator } from '../../operator/operator.js';
import { RecordKeeper } from '../../record/storage/keeper.js';
import { resolveSettings } from '../../server/settings/rules.js';
import type { Settings } from '../../server/settings/table.js';
import { createLogger } from '../../server/telemetry/log.js';
import { Pseudonyms } from '../../server/telemetry/pseudonyms.js';
import { fhirServerFrom } from '../../server/upstream-server.js';
import { demandStore } from '../../store/data-directory.js';
import { openStore } from '../../store/store.js';
import { printableLines } from '../printable.js';

/** Runs work as an operator that leaves one audit line, with what it has written. */
export type Audited = <T>(work: (operator: Operator) => Promise<T>) => Promise<T>;

/** Nobody waits on a command, and erasing rewrites the embedded store's whole file. */
const STORE_TIMEOUT_MS = 3_600_000;

/**
 * Opens the data itself, as `serve` would with these flags, and beside it if that is running. Gives the exit code of
 * `command`, or 1 if the FHIR server or the data stand in its way.
 */
export async function withOperator(
  operation: string,
  flags: Record<string, unknown>,
  command: (audited: Audited) => Promise<number>,
): Promise<number> {
  const settings = resolveSettings(flags);
  const { server, isOwnStore, close } = await open(settings);
  const keeper = new RecordKeeper({ ...settings, isOwnStore });
  const log = createLogger(settings.logLevel, process.stderr);
  const pseudonyms = new Pseudonyms(settings.auditKey);
  const audited: Audited = async (work) => {
    const operator = new Operator(UNRESTRICTED, server.connect({ isUnbounded: true }), keeper, new Set());
    try {
      return await work(operator);
    } finally {
      const written = [...operator.written].map((address) => pseudonyms.resource(address));
      if (written.length > 0)
        log.info({ route: 'cli', operation, subject: pseudonyms.subject(user()), written }, 'audit');
    }
  };
  try {
    await server.capabilities();
    return await command(audited);
  } catch (error) {
    if (!(error instanceof FacadeError)) throw error;
    if (error.code === 'BAD_USER_INPUT') throw new SetupError(error.message);
    console.error(`error: ${printableLines(error.message)}`);
    return 1;
  } finally {
    await close();
  }
}

async function open(settings: Settings) {
  const { fhirBaseUrl, dataDir, fhirTimeoutMs = STORE_TIMEOUT_MS } = settings;
  if (fhirBaseUrl !== undefined) {
    const server = fhirServerFrom({ ...settings, fhirBaseUrl });
    return { server, isOwnStore: false, close: () => server.close() };
  }
  demandStore(dataDir);
  const store = await openStore({ dataDir });
  const server = fhirServerFrom({ ...settings, fhirBaseUrl: store.baseUrl, fhirTimeoutMs }, { store });
  return { server, isOwnStore: true, close: () => server.close().then(() => store.close()) };
}

/** A container's user may have no name. */
function user(): string {
  try {
    return userInfo().username;
  } catch {
    return 'unknown';
  }
}
