import { randomUUID } from 'node:crypto';
import { SSIN } from '../../src/fhir/systems.js';

export const PERSON = { family: 'Vanderplaetse', given: 'Lieselot', ssin: '85073003328' };

/** A small invented document that passes at DOCUMENT. With `tangled`, every lab result has all others as members. */
export function report({ results = 2, tangled = false, ssin = PERSON.ssin, attachmentBytes = 0 } = {}) {
  const url = () => `urn:uuid:${randomUUID()}`;
  const patient = url();
  const subject = { reference: patient };
  const urls = Array.from({ length: results }, url);
  const observations = urls.map((fullUrl, at) => ({
    fullUrl,
    resource: {
      resourceType: 'Observation',
      status: 'final',
      category: [
        { coding: [{ system: 'http://terminology.hl7.org/CodeSystem/observation-category', code: 'laboratory' }] },
      ],
      code: { coding: [{ system: 'http://loinc.org', code: '2823-3', display: 'Potassium' }] },
      subject,
      effectiveDateTime: '2024-03-05',
      valueQuantity: { value: 4.25 + at, unit: 'mmol/L' },
      ...(tangled && { hasMember: urls.filter((other) => other !== fullUrl).map((reference) => ({ reference })) }),
    },
  }));
  const content = [{ attachment: { contentType: 'application/pdf', data: 'QUJD'.repeat(attachmentBytes / 4) } }];
  const scan = { fullUrl: url(), resource: { resourceType: 'DocumentReference', status: 'current', subject, content } };
  const entries = [...observations, ...(attachmentBytes > 0 ? [scan] : [])];

  return {
    resourceType: 'Bundle',
    type: 'document',
    identifier: { system: 'urn:ietf:rfc:3986', value: url() },
    timestamp: '2024-03-05T10:00:00Z',
    entry: [
      {
        fullUrl: url(),
        resource: {
          resourceType: 'Composition',
          status: 'final',
          type: { text: 'Report' },
          title: 'Kidney follow-up',
          date: '2024-03-05',
          subject,
          author: [subject],
          section: [{ title: 'Results', entry: entries.map(({ fullUrl }) => ({ reference: fullUrl })) }],
        },
      },
      {
        fullUrl: patient,
        resource: {
          resourceType: 'Patient',
          identifier: [{ system: SSIN, value: ssin }],
          name: [{ family: PERSON.family, given: [PERSON.given] }],
          gender: 'female',
          birthDate: '1985-07-30',
        },
      },
      ...entries,
    ],
  };
}

export const SUBMIT =
  'mutation ($bundle: FhirBundle) { submitDocument(input: { bundle: $bundle, conformance: DOCUMENT }) { status } }';
