import { randomUUID } from 'node:crypto';
import { parseJson, stringifyJson } from '../../src/fhir/json.js';
import { writeXml } from '../../src/fhir/xml/write.js';

const LOINC = 'http://loinc.org';
const narrative = (text) => ({ status: 'generated', div: `<div xmlns="http://www.w3.org/1999/xhtml">${text}</div>` });

/** A new, small CRR about a new, invented patient, in both formats. `change` may edit the Bundle first. */
export function potassiumReport(change = (_bundle) => {}) {
  const [composition, patient, author, result] = Array.from({ length: 4 }, () => `urn:uuid:${randomUUID()}`);
  const identifier = { system: 'https://example.org/patients', value: randomUUID() };
  const resources = {
    [composition]: {
      resourceType: 'Composition',
      status: 'final',
      type: { coding: [{ system: LOINC, code: '60591-5' }] },
      subject: { reference: patient },
      date: '2024-05-02',
      author: [{ reference: author }],
      title: 'Ionogramme de Zoé Lecœur',
      section: [
        {
          title: 'Résultats',
          code: { coding: [{ system: LOINC, code: '30954-2' }] },
          text: narrative('<p>Potassium <b>4.10</b></p>'),
          entry: [{ reference: result }],
        },
      ],
    },
    [patient]: { resourceType: 'Patient', identifier: [identifier], name: [{ family: 'Lecœur', given: ['Zoé'] }] },
    [author]: { resourceType: 'Practitioner', name: [{ family: 'Verhulst' }] },
    [result]: {
      resourceType: 'Observation',
      status: 'final',
      category: [
        { coding: [{ system: 'http://terminology.hl7.org/CodeSystem/observation-category', code: 'laboratory' }] },
      ],
      code: { coding: [{ system: LOINC, code: '2823-3' }] },
      subject: { reference: patient },
      effectiveDateTime: '2024-05-02',
      valueQuantity: parseJson('{"value":4.10,"unit":"mmol/L","system":"http://unitsofmeasure.org","code":"mmol/L"}'),
    },
  };
  const bundle = {
    resourceType: 'Bundle',
    identifier: { system: 'urn:ietf:rfc:3986', value: `urn:uuid:${randomUUID()}` },
    type: 'document',
    timestamp: '2024-05-02T10:00:00+02:00',
    entry: Object.entries(resources).map(([fullUrl, resource]) => ({
      fullUrl,
      resource: { ...resource, id: fullUrl.slice(-36) },
    })),
  };
  change(bundle);
  return { json: stringifyJson(bundle, 2), xml: writeXml(bundle) };
}

export const withBadGender = (bundle) => void (bundle.entry[1].resource.gender = 'banana');

/** Such a document can be stored and read, but is no CRR. */
export const withOtherType = (bundle) => void (bundle.entry[0].resource.type.coding[0].code = '11502-2');
