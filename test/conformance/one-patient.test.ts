import { SSIN, SSIN_SYSTEMS } from '../../src/fhir/systems.js';
import { issuesAfter, to } from './report.js';

const OTHER_SSIN = { system: SSIN, value: '85073003427' };
const LOCAL = { system: 'https://hospital.test/patients', value: '17' };
const stranger = () => ({ resourceType: 'Patient', id: 'other', identifier: [OTHER_SSIN] });
const about = (subject) => ({ resourceType: 'Flag', id: 'f', status: 'active', code: { text: 'x' }, subject });
const bundleOf = (...resources) => ({
  resourceType: 'Bundle',
  id: 'inner',
  type: 'collection',
  entry: resources.map((resource) => ({ resource })),
});

const patientIssuesAfter = async (change) =>
  (await issuesAfter(change, 'DOCUMENT')).filter((issue) => /^error|unknown-patient/.test(issue));

test.each([
  ['a record of a second patient', ['[4].subject', '[5]'], ({ result, add }) => (result.subject = to(add(stranger())))],
  ['a namesake with no identifier', ['[5]'], ({ patient, add }) => add({ ...patient, id: 'x', identifier: undefined })],
  [
    'a contained patient',
    ['[4].subject', '[4].contained[0]'],
    ({ result }) => Object.assign(result, { contained: [stranger()], subject: { reference: '#other' } }),
  ],
  [
    'a contained record',
    ['[4].contained[0].subject'],
    ({ result }) => (result.contained = [about({ identifier: OTHER_SSIN })]),
  ],
  ['another national number', ['[4].subject'], ({ result }) => (result.subject = { identifier: OTHER_SSIN })],
  [
    'a dangling reference with another name',
    ['[4].subject'],
    ({ result }) => (result.subject = { reference: 'Patient/9', display: 'Jan Claes' }),
  ],
  [
    'a shared local number but another SSIN',
    ['[5]'],
    ({ patient, add }) => {
      patient.identifier.push(LOCAL);
      add({ ...stranger(), identifier: [LOCAL, OTHER_SSIN] });
    },
  ],
  [
    'a patient in an inner Bundle, under the subject’s id',
    ['[5].entry[0].resource', '[5].entry[1].resource.subject'],
    ({ patient, add }) => add(bundleOf({ ...stranger(), id: patient.id }, about(to(patient)))),
  ],
  [
    'a patient in Parameters',
    ['[5].parameter[0].resource'],
    ({ add }) => add({ resourceType: 'Parameters', id: 'p', parameter: [{ name: 'x', resource: stranger() }] }),
  ],
])('refuses %s', async (_, paths, change) => {
  expect(await patientIssuesAfter(change)).toEqual(paths.map((path) => `error other-patient ${path}`));
});

test.each([
  [
    'a second entry for the same person',
    ({ result, add }) => {
      result.subject = to(add({ ...stranger(), identifier: [{ system: SSIN_SYSTEMS[1], value: '85.07.30-033.28' }] }));
    },
  ],
  ['the subject by national number', ({ result, patient }) => (result.subject = { identifier: patient.identifier[0] })],
  ['a device as subject', ({ result, add }) => (result.subject = to(add({ resourceType: 'Device', id: 'd' })))],
  ['an inner Bundle about the subject', ({ patient, add }) => add(bundleOf(about(to(patient))))],
])('accepts %s', async (_, change) => {
  expect(await patientIssuesAfter(change)).toEqual([]);
});

test.each([
  { reference: 'Patient/9' },
  { reference: 'https://elsewhere.test/Patient/9', display: 'Mevrouw VERMEULEN' },
  { identifier: LOCAL },
])('warns that %j may or may not be the subject', async (subject) => {
  expect(await patientIssuesAfter(({ result }) => (result.subject = subject))).toEqual([
    'warning unknown-patient [4].subject',
  ]);
});

test('refuses a subject that two entries answer to', async () => {
  expect(await patientIssuesAfter(({ patient, add }) => add({ ...patient }))).toContain(
    'error document-subject [0].subject',
  );
});
