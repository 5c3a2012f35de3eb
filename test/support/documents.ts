import { randomInt, randomUUID } from 'node:crypto';
import { LOINC, SNOMED, SSIN, UCUM } from '../../src/fhir/systems.js';

/* Invented Bundle entries. Identifiers are fresh each time, so that tests can share one server. */

export const LOCAL = 'https://hospital.example/ids';
export const localId = (value = randomUUID()) => ({ system: LOCAL, value });
export const entry = (resource) => ({ fullUrl: `urn:uuid:${randomUUID()}`, resource });
export const to = (target) => ({ reference: target.fullUrl ?? target });

export function ssin() {
  const digits = (number, length) => String(number).padStart(length, '0');
  const start =
    digits(randomInt(30, 100), 2) +
    digits(randomInt(1, 13), 2) +
    digits(randomInt(1, 29), 2) +
    digits(randomInt(1, 998), 3);
  return { system: SSIN, value: start + digits(97 - (Number(start) % 97), 2) };
}

export const patient = (elements = {}) =>
  entry({
    resourceType: 'Patient',
    identifier: [ssin()],
    name: [{ family: 'Verbeeck', given: ['Lotte'] }],
    ...elements,
  });

export const labResult = (subject, name, elements = {}) =>
  entry({
    resourceType: 'Observation',
    status: 'final',
    category: [
      { coding: [{ system: 'http://terminology.hl7.org/CodeSystem/observation-category', code: 'laboratory' }] },
    ],
    code: { coding: [{ system: LOINC, code: '2823-3' }], text: name },
    subject: to(subject),
    effectiveDateTime: '2026-03-01T08:00:00+01:00',
    ...elements,
  });

export const amount = (value) => ({ valueQuantity: { value, unit: 'mmol/L', system: UCUM, code: 'mmol/L' } });

export const goal = (subject, text, elements = {}) =>
  entry({ resourceType: 'Goal', lifecycleStatus: 'active', description: { text }, subject: to(subject), ...elements });

export const allergy = (subject, text, elements = {}) =>
  entry({
    resourceType: 'AllergyIntolerance',
    clinicalStatus: {
      coding: [{ system: 'http://terminology.hl7.org/CodeSystem/allergyintolerance-clinical', code: 'active' }],
    },
    code: { coding: [{ system: SNOMED, code: '91936005' }], text },
    patient: to(subject),
    ...elements,
  });

export const composition = (subject, author, elements = {}) =>
  entry({
    resourceType: 'Composition',
    status: 'final',
    type: { coding: [{ system: LOINC, code: '60591-5' }] },
    subject: to(subject),
    date: '2026-03-01T10:00:00+01:00',
    author: [to(author)],
    title: 'Follow-up report',
    ...elements,
  });

/** A document of one patient with these records in one section. `elements` are the Composition's. */
export function documentOf(
  subject,
  records,
  { author = entry({ resourceType: 'Practitioner', name: [{ family: 'Claes' }] }), ...elements } = {},
) {
  const section =
    records.length > 0
      ? [
          {
            title: 'Records',
            code: { text: 'Records', coding: [{ system: LOINC, code: '30954-2' }] },
            entry: records.map(to),
          },
        ]
      : undefined;
  const bundle = {
    resourceType: 'Bundle',
    identifier: localId(),
    type: 'document',
    timestamp: '2026-03-01T10:00:00+01:00',
    entry: [composition(subject, author, { section, ...elements }), subject, author, ...records],
  };
  return JSON.parse(JSON.stringify(bundle));
}

export const replacing = ({ identifier }) => ({ relatesTo: [{ code: 'replaces', targetIdentifier: identifier }] });
