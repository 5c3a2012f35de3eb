import { join } from 'node:path';
import { create } from 'tar';
import { Validator } from '../../src/conformance/validator.js';
import { SetupError } from '../../src/errors.js';
import { hdbe, LOINC } from '../../src/fhir/systems.js';
import { writeXml } from '../../src/fhir/xml/write.js';
import { folderWith, ours, profile } from './definitions.js';
import { concept, declaring, issuesAfter } from './report.js';

const noted = profile('noted', 'Observation', {
  category: { slicing: { discriminator: [{ type: 'pattern', path: 'coding' }], rules: 'open' } },
  'category:ours': { min: 1 },
  'category:ours.coding': { patternCoding: concept(LOINC, 'x').coding[0] },
  note: { min: 1 },
});
const { differential, ...head } = noted;
const withoutIds = { ...head, differential: { element: differential.element.map(({ id, ...rest }) => rest) } };

function packed() {
  const folder = folderWith({
    'package/package.json': { name: 'x' },
    'package/.index.json': '{',
    'package/a.json': noted,
  });
  create({ sync: true, gzip: true, cwd: folder, file: join(folder, 'x.tgz') }, ['package']);
  return join(folder, 'x.tgz');
}

test.each([
  [
    'a folder, at any depth, among other files',
    () => folderWith({ 'a/b/noted.json': noted, 'pom.xml': '<project/>', 'list.json': '[]', 'notes.md': '{' }),
  ],
  [
    'XML in UTF-16',
    () =>
      folderWith({
        'noted.xml': Buffer.from(
          `\ufeff${writeXml(JSON.parse(JSON.stringify(noted))).replace(/^<\?xml.*?\?>/, '')}`,
          'utf16le',
        ),
      }),
  ],
  ['one file', () => join(folderWith({ 'noted.json': noted }), 'noted.json')],
  ['a package', packed],
  ['elements with no ids', () => folderWith({ 'noted.json': withoutIds })],
  ['a snapshot alone', () => folderWith({ 'noted.json': { ...head, snapshot: differential } })],
])('loads %s', async (_, path) => {
  const validator = await Validator.load({ profiles: [path()] });
  expect(await issuesAfter(({ result }) => (result.meta = declaring(noted.url)), 'CRR', validator)).toEqual([
    'error profile-cardinality [4].category',
    'error profile-cardinality [4].note',
  ]);
});

test('a loaded profile takes the place of a built-in one', async () => {
  const newer = { ...profile('x', 'Patient', { birthDate: { min: 1 } }), url: hdbe('HdBe-Patient') };
  const validator = await Validator.load({ profiles: [folderWith({ 'patient.json': newer })] });
  expect(await issuesAfter(({ patient }) => (patient.address = [{ city: 'Gent' }]), 'STRICT', validator)).toEqual([
    'error profile-cardinality [1].birthDate',
  ]);
});

test.each([
  ['a missing path', () => join(folderWith({}), 'nowhere'), /nowhere: there is no such file or folder/],
  ['a folder with no definitions', () => folderWith({ 'a.json': {} }), /holds no StructureDefinition/],
  ['broken JSON', () => folderWith({ 'a.json': '{\n"url": }' }), /a\.json: .*line 2/],
  ['broken XML', () => folderWith({ 'a.xml': '<ValueSet xmlns="http://hl7.org/fhir">\n<url>' }), /a\.xml: .*line 2/],
  ['a package that is none', () => folderWith({ 'a.tgz': 'x'.repeat(2000) }), /a\.tgz: /],
  [
    'a misspelt element',
    () => folderWith({ 'a.json': profile('a', 'Patient', { birthdate: { min: 1 } }) }),
    /a\.json: .*Patient\.birthdate/,
  ],
  [
    'a misspelt rule',
    () => folderWith({ 'a.json': profile('a', 'Patient', { gender: { minimum: 1 } }) }),
    /a\.json: .*element\[0\]\.minimum/,
  ],
  [
    'a maximum that is no number',
    () => folderWith({ 'a.json': profile('a', 'Patient', { name: { max: 'n' } }) }),
    /a\.json: .*Patient\.name/,
  ],
  [
    'another FHIR version',
    () => folderWith({ 'a.json': { ...noted, fhirVersion: '3.0.2' } }),
    /a\.json: it is for FHIR 3\.0\.2/,
  ],
  [
    'a circle',
    () => folderWith({ 'a.json': profile('a', 'Patient', { name: { min: 1 } }, ours('a')) }),
    /derived from itself/,
  ],
])('names the cause of %s', async (_, path, message) => {
  const loading = Validator.load({ profiles: [path()] });
  await expect(loading).rejects.toThrow(SetupError);
  await expect(loading).rejects.toThrow(message);
});
