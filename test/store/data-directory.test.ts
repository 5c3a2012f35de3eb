import Sqlite from 'libsql';
import { chmodSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { FORMAT } from '../../src/store/format.js';
import { openStore, temporaryDirectories } from './client.js';

const directory = temporaryDirectories();
const fileIn = (dataDir) => join(dataDir, 'store.sqlite');
const setupError = (message) => ({ name: 'SetupError', message: expect.stringMatching(message) });
const FORMAT_1 = readFileSync(new URL('format-1.sql', import.meta.url), 'utf8');

function directoryWith(script) {
  const dataDir = directory();
  const database = new Sqlite(fileIn(dataDir));
  database.exec(script);
  database.close();
  return dataDir;
}

test.each([
  ['as it was written', ''],
  ['when its index is from another release', `DELETE FROM term; DELETE FROM span; UPDATE setting SET value = 'other'`],
])('a format 1 store opens %s', async (_, change) => {
  const store = await openStore({ dataDir: directoryWith(FORMAT_1 + change) });
  try {
    expect(await store.ids('Patient?family=lefev&birthdate=1980&identifier=urn:example:mrn|1')).toEqual(['an']);
    expect(await store.ids('Observation?patient=an&code=2823-3&date=ge2024&_sort=-date')).toEqual(['potassium']);
    expect((await store.get('Observation/potassium')).text).toContain('"value":4.10');
    expect((await store.get('Patient/gone')).status).toBe(410);
    expect((await store.put({ resourceType: 'Patient', id: 'an' }, { 'if-match': 'W/"2"' })).status).toBe(200);
  } finally {
    await store.close();
  }
});

test.each([
  ['a newer format', `${FORMAT_1} PRAGMA user_version = ${FORMAT + 1}`, /has format \d+, and this release reads up to/],
  ["another program's database", 'CREATE TABLE other (a)', /another program's database/],
])('%s is refused and left as it is', async (_, script, message) => {
  const dataDir = directoryWith(script);
  const before = readFileSync(fileIn(dataDir));
  await expect(openStore({ dataDir })).rejects.toMatchObject(setupError(message));
  expect(readFileSync(fileIn(dataDir)).equals(before)).toBe(true);
});

test.each([
  ['is no database', () => 'These are notes, not a database.\n'.repeat(40)],
  ['is cut short', (bytes) => bytes.subarray(0, 5000)],
])('a file that %s is refused in one line', async (_, spoil) => {
  const dataDir = directory();
  writeFileSync(fileIn(dataDir), spoil(readFileSync(fileIn(directoryWith(FORMAT_1)))));
  await expect(openStore({ dataDir })).rejects.toMatchObject(setupError(/^\S+store\.sqlite is damaged.*$/));
});

test('a directory that cannot be made is refused in one line', async () => {
  const file = join(directory(), 'file');
  writeFileSync(file, '');
  for (const dataDir of [file, join(file, 'below')]) {
    await expect(openStore({ dataDir })).rejects.toMatchObject(
      setupError(/^Cannot use the data directory .*in the way\.$/),
    );
  }
});

// Root may write anywhere, and Windows has no such modes.
(process.getuid?.() ? test : test.skip)('an unwritable directory is refused in one line', async () => {
  const dataDir = directory();
  chmodSync(dataDir, 0o500);
  await expect(openStore({ dataDir })).rejects.toMatchObject(setupError(/may not write there/));
});

(process.getuid ? test : test.skip)('the data is private to its user', async () => {
  const created = join(directory(), 'a', 'b');
  for (const dataDir of [created, directoryWith(FORMAT_1)]) {
    const store = await openStore({ dataDir });
    const modes = readdirSync(dataDir).map((name) => statSync(join(dataDir, name)).mode & 0o777);
    await store.close();
    expect(modes).toEqual([0o600, 0o600, 0o600]);
  }
  expect(statSync(created).mode & 0o777).toBe(0o700);
});

test('a taken port is refused in one line', async () => {
  const first = await openStore({ dataDir: directory() });
  const { port } = new URL(first.baseUrl);
  const second = openStore({ dataDir: directory(), port: Number(port) });
  await expect(second.finally(first.close)).rejects.toMatchObject(setupError(`port ${port}: it is in use`));
});

test('a backup of a running store restores as it stood', async () => {
  const [dataDir, restored] = [directory(), directory()];
  const store = await openStore({ dataDir });
  await store.put({ resourceType: 'Patient', id: 'before', name: [{ family: 'Maes' }] });
  new Sqlite(fileIn(dataDir)).prepare('VACUUM INTO ?').run(fileIn(restored));
  await store.put({ resourceType: 'Patient', id: 'after', name: [{ family: 'Maes' }] });
  await store.close();
  const copy = await openStore({ dataDir: restored });
  expect(await copy.ids('Patient?family=maes').finally(copy.close)).toEqual(['before']);
});
