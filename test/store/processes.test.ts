import { build } from 'esbuild';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { setTimeout } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { clientOf, putEntry, temporaryDirectories } from './client.js';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));
const children = [];
afterEach(() => children.splice(0).forEach((child) => child.kill('SIGKILL')));
const directory = temporaryDirectories();
const built = directory();

// Processes and threads need JavaScript. Building it here keeps these tests from running a stale dist/.
beforeAll(async () => {
  const entryPoints = ['cli/store', 'store/threaded', 'store/worker'].map((name) => join(ROOT, 'src', `${name}.ts`));
  await build({ entryPoints, outdir: built, bundle: true, format: 'esm', platform: 'node', packages: 'external' });
  writeFileSync(join(built, 'package.json'), '{"type":"module"}');
  symlinkSync(join(ROOT, 'node_modules'), join(built, 'node_modules'), 'junction');
});

const COMMAND = `import { runStore } from './cli/store.js';
  process.exitCode = await runStore({ port: 0, dataDir: process.argv[1] });`;

const THREAD = `import { createServer } from 'node:http';
  import { buffer } from 'node:stream/consumers';
  import { startStoreThread } from './store/threaded.js';
  const store = await startStoreThread({ dataDir: process.argv[1] }).catch((error) => console.log(String(error)));
  // The thread has no port, so this lends it one.
  const relay = createServer(async (request, response) => {
    const { method, url: path, headers } = request;
    const { status, json } = await store.send({ method, path, headers, body: await buffer(request) });
    response.writeHead(status, { connection: 'close' }).end(json);
  });
  process.once('SIGTERM', () => relay.close(() => store.close()));
  if (store) relay.listen(0, '127.0.0.1', () => console.log('http://127.0.0.1:' + relay.address().port + '/fhir'));`;

async function start(script, dataDir) {
  const child = spawn(process.execPath, ['--input-type=module', '-e', script, dataDir], {
    cwd: built,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  children.push(child);
  const exited = once(child, 'exit');
  const [line] = await once(createInterface(child.stdout), 'line');
  const stop = async (signal) => {
    child.kill(signal);
    return (await exited)[0];
  };
  return { ...clientOf(/http\S+/.exec(line)?.[0]), line, exited, stop };
}

test.each([
  ['command', COMMAND],
  ['thread', THREAD],
])('the store %s stops cleanly, and has its data on the next start', async (_, script) => {
  const dataDir = directory();
  const first = await start(script, dataDir);
  await first.put({ resourceType: 'Patient', id: 'kept' });
  expect(await first.stop('SIGTERM')).toBe(0);
  expect(await (await start(script, dataDir)).ids('Patient')).toEqual(['kept']);
});

test("the thread's setup error reaches its starter, and nothing keeps running", async () => {
  const { line, exited } = await start(THREAD, join(built, 'package.json'));
  expect(line).toMatch(/^SetupError: Cannot use the data directory/);
  expect(await exited).toEqual([0, null]);
});

test('kill -9 during a stream of transactions loses none that was answered, and leaves no half one', async () => {
  const SIZE = 50;
  const dataDir = directory();
  const answered = new Set();
  let sent = 0;
  for (const delay of [3, 17, 41]) {
    const store = await start(COMMAND, dataDir);
    const send = async () => {
      const n = sent++;
      const subject = { reference: `Patient/p${n}` };
      await store.putAll(Array.from({ length: SIZE }, (_, i) => ({ resourceType: 'Goal', id: `${n}-${i}`, subject })));
      answered.add(n);
    };
    await send();
    const stream = (async () => {
      while (sent < 1000) await send();
    })().catch((error) => error.name);
    await setTimeout(delay);
    await store.stop('SIGKILL');
    expect(await stream).toBe('TypeError');
  }
  const store = await start(COMMAND, dataDir);
  const count = async (query) => (await store.get(`Goal?_summary=count&${query}`)).body.total;
  let indexed = 0;
  for (let n = 0; n < sent; n++) {
    const found = await count(`patient=p${n}`);
    expect(answered.has(n) ? [SIZE] : [0, SIZE]).toContain(found);
    indexed += found;
  }
  expect(await count('')).toBe(indexed);
});

test('two processes that start on one directory serve the same data, and races have one winner', async () => {
  const dataDir = directory();
  const stores = await Promise.all([start(COMMAND, dataDir), start(COMMAND, dataDir)]);
  const ids = Array.from({ length: 10 }, (_, n) => `race${n}`);
  for (const id of ids) {
    const entry = putEntry({ resourceType: 'Patient', id }, { ifNoneMatch: '*' });
    const answers = await Promise.all(stores.map((store) => store.transact([entry])));
    expect(answers.map(({ status }) => status).sort()).toEqual([200, 412]);
  }
  for (const store of stores) expect(await store.ids('Patient')).toEqual(ids);
  expect(await stores[0].stop('SIGTERM')).toBe(0);
  expect((await stores[1].put({ resourceType: 'Patient', id: 'later' })).status).toBe(201);
});
