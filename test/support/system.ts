import { mkdtempSync, rmSync } from 'node:fs';
import { request as httpRequest } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { clientOf } from '../store/client.js';
import { clientOf as graphqlClientOf, startFacade } from './facade.js';
import { importNatively } from './native/index.js';

const { startStore } = await importNatively('src/store/server.ts');
const { startProxy } = await importNatively('test/support/proxy.ts');
const { sendingTo } = await importNatively('test/support/send.ts');
const { startQuirkyServer } = await importNatively('test/support/quirks/server.ts');
const { QUIRK_SETS } = await importNatively('test/support/quirks/sets.ts');

/** A Jest project sets `FHIR_SERVER`, to put the same tests to a real server or to an imitation of one. */
const chosen = globalThis.FHIR_SERVER ?? {};
const imitation = QUIRK_SETS[chosen.imitates];
export const backend = {
  clientIds: true,
  maxPageSize: 1000,
  sortsByDate: true,
  isAtomic: true,
  findsUndated: !imitation,
  ...imitation?.traits,
  ...chosen,
};

async function startBackend() {
  if (backend.urlVariable) return { baseUrl: process.env[backend.urlVariable], close: async () => undefined };
  const dataDir = mkdtempSync(join(tmpdir(), 'crr-system-'));
  const store = await startStore({ dataDir });
  const close = () => store.close().then(() => rmSync(dataDir, { recursive: true }));
  return { baseUrl: store.baseUrl, send: sendingTo(store), close };
}

/**
 * A façade, a recording proxy and a FHIR server for the tests of one file. The server may hold other files' data, so
 * each test invents its own patients. `fhir` talks to the server directly, past any quirks.
 * With `quirks`, a list that may be empty, a test can set `system.server.quirks` for its own duration.
 */
export function useSystem(settings = async () => ({}), quirks = imitation?.quirks()) {
  const system = {};
  const running = [];
  const keep = (started) => (running.push(started), started);

  beforeAll(async () => {
    const server = keep(await startBackend());
    const quirky = quirks && keep(await startQuirkyServer(server.baseUrl, quirks, server.send));
    const { baseUrl } = quirky ?? server;
    const proxy = keep(await startProxy(server.baseUrl, { onward: quirky?.answer ?? server.send }));
    const common = { fhirBaseUrl: proxy.baseUrl, ...(await settings(keep)) };
    const index = quirks?.find((quirk) => quirk.catchUp);
    const anotherFacade = async (overrides = {}) => {
      const facade = keep(await startFacade({ ...common, ...overrides }));
      return index ? { ...facade, ...keep(await startWaitingClient(facade, index)), close: facade.close } : facade;
    };
    const fhir = { ...clientOf(server.baseUrl), baseUrl };
    Object.assign(system, await anotherFacade(), {
      proxy,
      server: quirky,
      fhir,
      anotherFacade,
      write: (...all) => write(fhir, all.flat()),
    });
  });
  afterEach(() => {
    system.proxy.fault = undefined;
    if (quirks) system.server.quirks = quirks;
  });
  afterAll(async () => {
    for (const started of running.reverse()) await started.close();
  });
  return system;
}

/** A late index catches up before each query, and never before a write: so every write meets it at its worst. */
async function startWaitingClient(facade, index) {
  const front = await startProxy(facade.origin);
  front.fault = ({ request: { method, url, headers, body }, response }) => {
    const isWrite = url.pathname === '/graphql' ? /"query": ?"(\\n|\s)*mutation/.test(body) : method !== 'GET';
    if (!isWrite) index.catchUp();
    if (!headers.accept?.includes('text/event-stream')) return undefined;
    // The proxy would wait for the end of a subscription before it passed any of it on.
    const onward = httpRequest(url, { method, headers }, (answer) => {
      response.writeHead(answer.statusCode, answer.headers).flushHeaders();
      answer.on('error', () => response.destroy()).pipe(response);
    });
    response.once('close', () => onward.destroy());
    return onward.on('error', () => response.destroy()).end(body);
  };
  return { ...graphqlClientOf(`${front.baseUrl}graphql`), close: front.close };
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
