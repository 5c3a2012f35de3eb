import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { startStore } from '../../src/store/server.js';
import { clientOf } from '../store/client.js';
import { startFacade } from './facade.js';
import { startProxy } from './proxy.js';

/** The interoperability run sets `FHIR_SERVER`, to put the same tests to a real HAPI server. */
export const backend = { clientIds: true, maxPageSize: 1000, ...globalThis.FHIR_SERVER };

async function startBackend() {
  if (backend.urlVariable) return { baseUrl: process.env[backend.urlVariable], close: async () => undefined };
  const dataDir = mkdtempSync(join(tmpdir(), 'crr-system-'));
  const store = await startStore({ dataDir });
  return { baseUrl: store.baseUrl, close: () => store.close().then(() => rmSync(dataDir, { recursive: true })) };
}

/**
 * A façade, a recording proxy and a FHIR server for the tests of one file. The server may hold other files' data, so
 * each test invents its own patients. `fhir` talks to the server directly.
 */
export function useSystem(settings = async () => ({})) {
  const system = {};
  const running = [];
  const keep = (started) => (running.push(started), started);

  beforeAll(async () => {
    const server = keep(await startBackend());
    const proxy = keep(await startProxy(server.baseUrl));
    const common = { fhirBaseUrl: proxy.baseUrl, ...(await settings(keep)) };
    const anotherFacade = async (overrides = {}) => keep(await startFacade({ ...common, ...overrides }));
    const fhir = clientOf(server.baseUrl);
    Object.assign(system, await anotherFacade(), {
      proxy,
      fhir,
      anotherFacade,
      write: (...all) => write(fhir, all.flat()),
    });
  });
  afterEach(() => void (system.proxy.fault = undefined));
  afterAll(async () => {
    for (const started of running.reverse()) await started.close();
  });
  return system;
}

/** Writes entries as another system would, and gives the address of each. */
async function write(fhir, entries) {
  const { status, body, text } = await fhir.transact(
    entries.map((entry) => ({ ...entry, request: { method: 'POST', url: entry.resource.resourceType } })),
  );
  if (status !== 200) throw new Error(`The server refused the test's data: ${text}`);
  return body.entry.map(({ response }) =>
    response.location
      .replace(/\/_history.*/, '')
      .split('/')
      .slice(-2)
      .join('/'),
  );
}

export const errorCodes = ({ errors = [] }) => errors.map(({ extensions }) => extensions.code);
export const issueCodes = ({ issues }, severity = 'ERROR') =>
  issues.filter((issue) => issue.severity === severity).map(({ code }) => code);
