import fc from 'fast-check';
import { Expression } from '../../src/conformance/fhirpath.js';
import { NATIVE_INVARIANTS } from '../../src/conformance/r4/native-invariants.js';
import { Site } from '../../src/conformance/site.js';
import { typeNamed } from '../../src/fhir/definitions.js';
import { UCUM } from '../../src/fhir/systems.js';
import { concept } from './report.js';

const x = { text: 'x' };
const statuses = (system, ...codes) =>
  codes.map((code) => concept(`http://terminology.hl7.org/CodeSystem/${system}`, code));
const dates = [
  '2023',
  '2024',
  '2024-02',
  '2024-02-15',
  '2024-03-15',
  '2024-02-15T10:00:00Z',
  '2024-02-15T10:30:00+01:00',
];
const one = { value: 1 };

/** For each type, the values that its elements take in turn. Any element may also be absent. */
const VALUES = {
  Attachment: { data: ['QUJD'], contentType: ['text/plain'] },
  ContactPoint: { value: ['1'], system: ['phone'] },
  Duration: { value: [1], code: ['d'], system: [UCUM] },
  Ratio: { numerator: [one], denominator: [one], extension: [[{ url: 'x' }]] },
  Period: { start: dates, end: dates },
  'Timing.repeat': {
    duration: [1, -1],
    durationMax: [2],
    durationUnit: ['d'],
    period: [1, -1],
    periodMax: [2],
    periodUnit: ['d'],
    count: [1],
    countMax: [2],
    offset: [5],
    when: [['C'], ['AC']],
    timeOfDay: [['08:00:00']],
  },
  'Composition.section': {
    text: [{ status: 'empty' }],
    entry: [[{ display: 'x' }]],
    section: [[{ title: 'x' }]],
    emptyReason: [x],
  },
  AllergyIntolerance: {
    clinicalStatus: [x],
    verificationStatus: statuses('allergyintolerance-verification', 'confirmed', 'entered-in-error'),
  },
  Condition: {
    abatementString: ['x'],
    clinicalStatus: statuses('condition-clinical', 'active', 'remission'),
    verificationStatus: statuses('condition-ver-status', 'refuted', 'entered-in-error'),
  },
  'Condition.stage': { summary: [x], assessment: [[{ display: 'x' }]] },
  'Condition.evidence': { code: [[x]], detail: [[{ display: 'x' }]] },
  'Goal.target': { detailInteger: [1], measure: [x] },
  'MedicationAdministration.dosage': { dose: [one], rateQuantity: [one] },
  Observation: {
    valueString: ['x'],
    dataAbsentReason: [x],
    code: statuses('s', 'a', 'b'),
    component: [[{ code: statuses('s', 'a')[0] }]],
  },
  'Observation.referenceRange': { low: [one], high: [one], text: ['x'] },
  Organization: { name: ['x'], identifier: [[{ value: '1' }]] },
  'Patient.contact': { name: [x], telecom: [[{ rank: 1 }]], address: [x], organization: [{ display: 'x' }] },
  ServiceRequest: {
    orderDetail: [[x]],
    code: [x],
    contained: [
      [{ resourceType: 'Basic', meta: { versionId: '1' } }],
      [{ resourceType: 'Basic', meta: { security: [{ code: 'R' }] } }],
      [{ resourceType: 'Basic', contained: [{ resourceType: 'Basic' }] }],
    ],
  },
};

test.each(Object.entries(VALUES))(
  'the native invariants of %s agree with the published expressions',
  (name, values) => {
    const type = typeNamed(name);
    const model = Object.fromEntries(
      Object.entries(values).map(([key, choices]) => [key, fc.constantFrom(...choices)]),
    );
    const samples = fc.sample(fc.record(model, { requiredKeys: [], noNullPrototype: true }), { seed: 3, numRuns: 120 });
    const native = type.invariants.filter(({ key }) => key in NATIVE_INVARIANTS && key !== 'dom-3');
    expect(native).not.toEqual([]);
    for (const { key, expression } of native) {
      const published = new Expression(expression);
      for (const sample of samples) {
        const value = type.kind === 'resource' ? { resourceType: name, ...sample } : sample;
        const site = new Site(value, value, type);
        expect([key, value, NATIVE_INVARIANTS[key](site)]).toEqual([key, value, published.holdsAt(site)]);
      }
    }
  },
);
