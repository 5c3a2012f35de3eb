import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { PERSON, report } from '../server/report.js';
import { limitOf, relayTo, until } from '../server/support.js';
import { runCommand, startServe } from '../support/command.js';
import { startFacade } from '../support/facade.js';
import { serveHttp } from '../support/serve-http.js';

const MANIFEST = fileURLToPath(new URL('../../package.json', import.meta.url));
const oneLine = (code, text) => ({
  code,
  stdout: '',
  stderr: expect.stringMatching(new RegExp(`^error: .*${text}.*\\n$`)),
});
let running = [];
const kept = async (starting) => {
  const one = await starting;
  running.unshift(one);
  return one;
};
afterEach(async () => {
  for (const one of running) await (one.stop ?? one.close)();
  running = [];
});

test('--version and --help succeed', async () => {
  const { version } = JSON.parse(readFileSync(MANIFEST, 'utf8'));
  expect(await runCommand(['--version'])).toEqual({ code: 0, stdout: `${version}\n`, stderr: '' });
  expect(await runCommand(['serve', '--help'])).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('FHIR_BASE_URL'),
  });
});

test.each([
  [['bake'], {}, 'unknown command'],
  [['validate'], {}, 'missing required argument'],
  [['validate', 'no-such-file.json'], {}, 'no-such-file.json'],
  [['serve', '--port', 'many'], {}, '--port must be a whole number'],
  [['serve'], { MAX_QUERY_DEPTH: 'deep' }, 'MAX_QUERY_DEPTH must be a whole number'],
  [['serve', '--dev-auth'], { NODE_ENV: 'production' }, 'NODE_ENV is production'],
  [['token'], { NODE_ENV: 'production' }, 'NODE_ENV is production'],
])('%j with %j is a wrong call', async (args, env, message) => {
  expect(await runCommand(args, { env })).toEqual(oneLine(2, message));
});

test('a server that cannot start says why in one line', async () => {
  const { origin } = await kept(
    serveHttp((request, response) => (request.url.startsWith('/reset') ? request.destroy() : response.end('<html>'))),
  );
  const serve = (...args) => runCommand(['serve', '--port', '0', ...args]);
  expect(await serve('--port', new URL(origin).port)).toEqual(oneLine(1, 'the port is taken'));
  expect(await serve('--fhir-base-url', `${origin}/reset`)).toEqual(
    oneLine(1, `Cannot use the FHIR server at ${origin}/reset`),
  );
  expect(await serve('--fhir-base-url', origin)).toEqual(oneLine(1, 'Cannot use the FHIR server'));
  expect(await serve('--fhir-base-url', origin, '--profiles', 'no-such-folder')).toEqual(oneLine(1, 'no-such-folder'));
  expect(await serve('--data-dir', MANIFEST)).toEqual(oneLine(1, 'package.json'));
});

test('a limit that the sample documents pass stops --demo in one line', async () => {
  await expect(kept(startServe(['--demo', '--max-entries', '10']))).rejects.toThrow(
    /error: Cannot load the sample documents: .*\(--max-entries\)/,
  );
});

test('--demo serves sample patients, and says that there is no authentication', async () => {
  const server = await kept(startServe(['--demo']));
  expect((await server.data('{ patients { nodes { id } } }')).patients.nodes.length).toBeGreaterThan(1);
  expect(server.output.stdout).toContain('No authentication');
});

test('a development token opens the server of its own data folder only', async () => {
  const [server, other] = await Promise.all([kept(startServe(['--dev-auth'])), kept(startServe(['--dev-auth']))]);
  const { stdout } = await runCommand(['token', '--data-dir', server.dataDir, '--ssin', PERSON.ssin]);
  const headers = { authorization: `Bearer ${stdout.trim()}` };

  const { status, patient } = await server.submit(report(), 'DOCUMENT', headers);
  expect([status, await server.data('{ patient { id } }', {}, headers)]).toEqual(['CREATED', { patient }]);
  expect(limitOf(await server.query('{ __typename }'))).toBe('UNAUTHENTICATED');
  expect(limitOf(await other.query('{ __typename }', {}, headers))).toBe('UNAUTHENTICATED');
});

// Windows has no signals that a process can catch.
(process.platform === 'win32' ? test.skip : test)('SIGTERM lets a submission in flight finish', async () => {
  const home = await kept(startFacade());
  let release;
  const hold = ({ method }) => method !== 'GET' && !release && new Promise((resolve) => (release = resolve));
  const relay = await kept(serveHttp(relayTo(home.storeUrl, hold)));
  const server = await kept(startServe(['--fhir-base-url', `${relay.origin}/fhir`]));

  const submitted = server.submit(report(), 'DOCUMENT');
  await until(() => release);
  const stopped = server.stop();
  await until(() => server.output.stderr.includes('draining'));
  await expect(fetch(`${server.origin}/health/ready`)).rejects.toThrow();
  release();
  expect((await submitted).status).toBe('CREATED');
  expect(await stopped).toMatchObject({ code: 0, stderr: expect.stringMatching(/"written":\["/) });
});
