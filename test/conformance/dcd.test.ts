import { readFileSync } from 'node:fs';
import { Validator } from '../../src/conformance/validator.js';
import { hdbe, LOINC, SNOMED } from '../../src/fhir/systems.js';
import { folderWith, ours, profile } from './definitions.js';
import { builtIn } from './report.js';

const validator = await Validator.load({ profiles: ['examples/dcd/profiles'] });
const example = () => JSON.parse(readFileSync('examples/dcd/report.json', 'utf8'));

async function issuesAfter(change, level = 'CRR') {
  const bundle = example();
  change(bundle.entry[0].resource, bundle.entry[4].resource);
  return (await validator.validate(bundle, level)).map(({ code, message }) => `${code}: ${message}`);
}

test('lists the DCD with the sections that it names', () => {
  expect(validator.dcds).toMatchObject([
    {
      name: 'KneeFollowUp',
      version: '1.0.0',
      sections: [
        { name: 'procedures', code: { system: LOINC, code: '47519-4' }, required: true },
        { name: 'pain', code: { system: SNOMED, code: '22253000' }, title: 'Pain at follow-up', required: true },
        { name: 'rehabilitation', required: false },
      ],
    },
  ]);
  expect(builtIn.dcds).toEqual([]);
});

test('knows a Composition’s DCD by its profile or by its title', () => {
  const composition = example().entry[0].resource;
  expect(validator.dcdOf({ ...composition, title: 'Other' })).toBe(validator.dcds[0]);
  expect(validator.dcdOf({ ...composition, meta: undefined })).toBe(validator.dcds[0]);
  expect(validator.dcdOf({ ...composition, meta: undefined, title: 'Other' })).toBeUndefined();
});

test('the example meets its DCD', async () => {
  expect(await issuesAfter(() => {}, 'STRICT')).toEqual([]);
});

test.each([
  ['another title', (composition) => (composition.title = 'Knee'), /^dcd-title: .*"KneeFollowUp"/],
  ['no section of the CRR that it requires', ({ section }) => section.shift(), /^dcd-section: .*procedures.*47519-4/],
  ['no additional section', ({ section }) => section.pop(), /^dcd-section: .*pain.*22253000/],
  ['an additional section twice', ({ section }) => section.push(section[1]), /^dcd-section: .*only once/],
  [
    'a missing section, known by the title alone',
    (composition) => delete composition.meta && composition.section.pop(),
    /^dcd-section/,
  ],
  [
    'an entry that breaks its profile',
    (_, pain) => (pain.valueInteger = 11),
    /^profile-reference: .*valueInteger.*at most 10/,
  ],
])('refuses %s', async (_, change, issue) => {
  expect(await issuesAfter(change)).toEqual([expect.stringMatching(issue)]);
});

test('a withdrawal needs no sections', async () => {
  const relatesTo = [{ code: 'replaces', targetIdentifier: { system: ours('reports'), value: '1' } }];
  const withdraw = (composition) =>
    Object.assign(composition, { status: 'entered-in-error', relatesTo, section: undefined });
  expect(await issuesAfter(withdraw)).toEqual([]);
});

test('a DCD may derive from the publisher’s own CRR Composition, which is no DCD itself', async () => {
  const url = hdbe('ClinicalReportResearch-Composition');
  const crr = { ...profile('crr', 'Composition', { subject: { min: 1 } }), url };
  const dcd = profile('Hips', 'Composition', { title: { fixedString: 'Hip registry' } }, url);
  const loaded = await Validator.load({ profiles: [folderWith({ 'crr.json': crr, 'dcd.json': dcd })] });
  expect(loaded.dcds.map(({ name }) => name)).toEqual(['Hips']);
  expect(loaded.dcdOf({ title: 'Hip registry' })).toBe(loaded.dcds[0]);
});
