import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { stringifyJson } from '../../src/fhir/json.js';
import { importNatively } from './native/index.js';

const { resolveSettings } = await importNatively('src/server/settings/rules.ts');
const { startServer } = await importNatively('src/server/start.ts');
const { send } = await importNatively('test/support/send.ts');
const { startStore } = await importNatively('src/store/server.ts');

const SUBMIT = `mutation ($bundle: FhirBundle, $conformance: Conformance, $confirmPatient: Boolean) {
  submitDocument(input: { bundle: $bundle, conformance: $conformance, confirmPatient: $confirmPatient }) {
    status document { id } patient { id } issues { severity code message path }
  }
}`;

/** Calls to the GraphQL endpoint at `url`. */
export function clientOf(url) {
  const post = (body, headers = {}) =>
    fetch(url, {
      method: 'POST',
      headers: { 'content-type': 'application/json', ...headers },
      body: typeof body === 'string' ? body : stringifyJson(body),
    });
  const query = async (source, variables?, given?) => {
    const [headers, body] = [
      { 'content-type': 'application/json', ...given },
      stringifyJson({ query: source, variables }),
    ];
    return JSON.parse((await send({ url, method: 'POST', headers, body })).body);
  };
  const data = async (source, variables?, headers?) => {
    const result = await query(source, variables, headers);
    if (result.errors)
      throw new Error(`The operation failed: ${JSON.stringify(result.errors.slice(0, 5), undefined, 2)}`);
    return result.data;
  };
  const submit = async (bundle, conformance?, headers?) =>
    (await data(SUBMIT, { bundle, conformance }, headers)).submitDocument;
  /** Published test files give different people one national number. */
  const submitInsisting = async (bundle, headers?) =>
    (await data(SUBMIT, { bundle, conformance: 'DOCUMENT', confirmPatient: true }, headers)).submitDocument;
  return { url, origin: new URL(url).origin, post, query, data, submit, submitInsisting };
}

/**
 * The real HTTP server in this process, on a real store unless `fhirBaseUrl` is given.
 * `settings` are those of `serve`, in camel case. `url` is that of `/graphql`.
 */
export async function startFacade(settings = {}) {
  const dataDir = mkdtempSync(join(tmpdir(), 'crr-graphql-'));
  const logs = [];
  let storeUrl = settings.fhirBaseUrl;
  // With a port, so that a test can look into the store and write to it.
  const startOpenStore = async (options) => {
    const store = await startStore(options);
    storeUrl = store.baseUrl;
    return store;
  };
  const remove = () => rmSync(dataDir, { recursive: true, force: true });

  try {
    const resolved = resolveSettings({ port: 0, dataDir, shutdownTimeoutMs: 1000, ...settings });
    const server = await startServer(resolved, startOpenStore, { write: (line) => logs.push(line) });
    const close = () => server.close().finally(remove);
    return { ...clientOf(`${server.origin}/graphql`), storeUrl, logs, notices: server.notices, close };
  } catch (error) {
    remove();
    throw error;
  }
}
