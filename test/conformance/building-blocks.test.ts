import { CODES } from '../../src/fhir/codes.js';
import { EXTENSIONS } from '../../src/fhir/extension-urls.js';
import { LOINC, SNOMED, UCUM } from '../../src/fhir/systems.js';
import { builtIn, concept, declaring, issuesAfter, report, to } from './report.js';

const extension = (name, value) => ({ url: EXTENSIONS[name][0], ...value });
const dutch = [extension('language', { valueCode: 'nl' })];
const coded = (code) => ({ coding: [code] });
const mmHg = (code) => ({
  code: concept(LOINC, code),
  valueQuantity: { value: 90, unit: 'mmHg', system: UCUM, code: 'mm[Hg]' },
});

const patient = (values) => (parts) => Object.assign(parts.patient, values);
const result = (values) => (parts) => Object.assign(parts.result, values);
const added = (resource) => (parts) => parts.add({ id: 'added', subject: to(parts.patient), ...resource });
const pressure = {
  resourceType: 'Observation',
  status: 'final',
  category: [coded(CODES.vitalSigns)],
  code: coded(CODES.bloodPressure),
  effectiveDateTime: '2024-03-01',
  component: [mmHg('8480-6'), mmHg('8462-4')],
};
const use = {
  resourceType: 'MedicationStatement',
  status: 'active',
  category: coded(CODES.medicationUse),
  medicationCodeableConcept: { text: 'Allopurinol' },
};
const cycle = extension('cyclicalSchedule', { valueDuration: { value: 28, system: UCUM, code: 'd' } });

test.each([
  ['HdBe-Patient', 'profile-cardinality [1].address[0].extension', patient({ address: [{ city: 'Gent' }] })],
  [
    'HdBe-Patient',
    'profile-binding [1].address[0].country',
    patient({ address: [{ extension: dutch, country: 'België' }] }),
  ],
  [
    'HdBe-Patient',
    'profile-invariant [1].address[0].line[0].extension[0].valueString',
    patient({
      address: [
        { extension: dutch, _line: [{ extension: [extension('houseNumberIndication', { valueString: 'near' })] }] },
      ],
    }),
  ],
  [
    'HdBe-Patient',
    'profile-cardinality [1].name[0].given[0].extension',
    patient({ name: [{ use: 'official', given: ['Lotte'] }] }),
  ],
  [
    'HdBe-Patient',
    'profile-cardinality [1].name[0].family',
    patient({ name: [{ use: 'usual', given: ['Lot'], family: 'V' }] }),
  ],
  ['HdBe-LaboratoryTestResult', 'profile-binding [4].status', result({ status: 'unknown' })],
  ['HdBe-LaboratoryTestResult', 'profile-binding [4].method', result({ method: concept(LOINC, 'LP6464-4') })],
  [
    'HdBe-LaboratoryTestResult',
    'profile-cardinality [4].interpretation[1]',
    result({ interpretation: [{ text: 'High' }, { text: 'Again' }] }),
  ],
  [
    'HdBe-LaboratoryTestResult.Specimen',
    'profile-value [5].collection.quantity',
    added({ resourceType: 'Specimen', collection: { quantity: { value: 1, unit: 'L', system: UCUM, code: 'L' } } }),
  ],
  ['HdBe-BloodPressure', 'profile-cardinality [5].component', added({ ...pressure, component: [mmHg('8480-6')] })],
  ['HdBe-BloodPressure', 'profile-invariant [5].effectiveDateTime', added({ ...pressure, effectiveDateTime: '2024' })],
  [
    'HdBe-TreatmentObjective',
    'profile-cardinality [5].target[1]',
    added({
      resourceType: 'Goal',
      lifecycleStatus: 'active',
      description: { text: 'Walk' },
      target: [{ dueDate: '2025' }, { dueDate: '2026' }],
    }),
  ],
  [
    'HdBe-MedicationUse2',
    'profile-binding [5].dosage[0].asNeededCodeableConcept',
    added({ ...use, dosage: [{ asNeededCodeableConcept: { text: 'Pain' } }] }),
  ],
  [
    'HdBe-MedicationUse2',
    'profile-cardinality [5].modifierExtension[1]',
    added({ ...use, modifierExtension: [cycle, { ...cycle }] }),
  ],
])('%s gives %s where it is declared, and at STRICT where it is not', async (name, issue, change) => {
  const declared = (parts) => (change(parts).meta = declaring(name));
  expect(await issuesAfter(declared, 'DOCUMENT')).toEqual([`warning ${issue}`]);
  expect(await issuesAfter(declared, 'CRR')).toEqual([`error ${issue}`]);
  expect(await issuesAfter(change, 'CRR')).toEqual([]);
  expect(await issuesAfter(change, 'STRICT')).toEqual([`error ${issue}`]);
});

test('a modifier extension must stand as one', async () => {
  expect(await issuesAfter(added({ ...use, extension: [cycle] }), 'STRICT')).toEqual([
    'error profile-type [5].extension[0]',
  ]);
});

test('STRICT takes a member of a lab panel for a lab result', async () => {
  const change = ({ result, add }) => (result.hasMember = [to(add({ ...result, id: 'm', category: undefined }))]);
  expect(await issuesAfter(change, 'STRICT')).toEqual(['error profile-cardinality [5].category']);
});

test('STRICT holds a section to its building blocks', async () => {
  const change = (parts) =>
    parts.composition.section.push({ code: concept(LOINC, '29762-2'), entry: [to(parts.result)] });
  expect(await issuesAfter(change, 'CRR')).toEqual([]);
  expect(await issuesAfter(change, 'STRICT')).toEqual(['error profile-reference [0].section[2].entry[0]']);
});

test('a profile of another type cannot be declared', async () => {
  expect(await issuesAfter(result({ meta: declaring('HdBe-Problem') }), 'CRR')).toEqual([
    'error profile-resource-type [4].meta.profile[0]',
  ]);
});

test('a profile of FHIR itself is known', async () => {
  const bp = { ...pressure, meta: declaring('http://hl7.org/fhir/StructureDefinition/bp|4.0.1') };
  expect(await issuesAfter(added({ ...bp, component: [mmHg('8480-6'), mmHg('8478-0')] }), 'CRR')).toEqual([
    'error profile-cardinality [5].component',
  ]);
});

test('what cannot be checked is said once for each cause', async () => {
  const { bundle, result, add } = report();
  Object.assign(result, { method: concept(SNOMED, '70621000'), meta: declaring('https://hospital.test/our-result') });
  add({ ...result, id: 'second' });
  expect(await builtIn.validate(bundle, 'STRICT')).toMatchObject([
    { severity: 'information', code: 'not-checked', message: expect.stringMatching(/our-result.*other places/) },
    { path: 'Bundle.entry[4].resource.method', message: expect.stringMatching(/TestMethod.*other places/) },
  ]);
});
