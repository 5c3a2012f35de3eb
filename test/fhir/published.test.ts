import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { PACKAGE } from '../../scripts/definitions/package.js';
import { hasErrors } from '../../src/fhir/issue.js';
import { readFhir } from '../../src/fhir/read.js';
import { tidy } from '../../src/fhir/tidy.js';
import { writeXml } from '../../src/fhir/xml/write.js';
import { DEFAULT_LIMITS } from '../../src/limits.js';
import { describeShared, SHARED, sharedFiles } from '../support/shared.js';
import { comparable } from './comparable.js';

const readFile = (path) => readFhir(readFileSync(path), DEFAULT_LIMITS);

async function expectSound(path) {
  const { value, issues } = await readFile(path);
  expect([path, hasErrors(issues) ? issues : []]).toEqual([path, []]);
  expect([path, tidy(value) === value]).toEqual([path, true]);
  const again = await readFhir(writeXml(value), DEFAULT_LIMITS);
  expect([path, again.issues]).toEqual([path, []]);
  expect(comparable(again.value)).toEqual(comparable(value));
}

test("the specification's example of each resource type is read, needs no tidying, and survives XML", async () => {
  const names = readdirSync(PACKAGE).filter(
    (name) => /^[A-Z]/.test(name) && statSync(join(PACKAGE, name)).size < 30_000,
  );
  const byType = new Map(names.map((name) => [name.split('-')[0], name]));
  expect(byType.size).toBeGreaterThan(130);
  for (const name of byType.values()) await expectSound(join(PACKAGE, name));
});

describeShared('published Belgian and international files', () => {
  const folders = ['cbb/examples', 'wound/examples', 'documents/crr', 'documents/laboratory', 'documents/summaries'];

  test.each(folders)('each of %s is read, needs no tidying, and survives XML', async (folder) => {
    for (const file of sharedFiles(folder)) await expectSound(join(SHARED, file));
  });

  test('the same report reads equal from JSON and from XML, but for its identifier', async () => {
    const json = await readFile(join(SHARED, 'documents/crr/all-sections.json'));
    const xml = await readFile(join(SHARED, 'documents/crr/all-sections.xml'));
    expect(xml.issues).toEqual([]);
    expect(comparable({ ...xml.value, identifier: json.value.identifier })).toEqual(comparable(json.value));
  });
});
