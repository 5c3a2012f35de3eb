import { Validator } from '../../src/conformance/validator.js';
import { hdbe, LOINC, OBSERVATION_CATEGORY, SSIN, UCUM } from '../../src/fhir/systems.js';

export const concept = (system, code) => ({ coding: [{ system, code }] });
export const to = (resource) => ({ reference: `${resource.resourceType}/${resource.id}` });
export const declaring = (...names) => ({ profile: names.map((name) => (name.includes(':') ? name : hdbe(name))) });

/** A small invented report that passes STRICT. Tests change its parts in place. */
export function report() {
  const patient = {
    resourceType: 'Patient',
    id: 'lotte',
    identifier: [{ system: SSIN, value: '85073003328' }],
    name: [{ use: 'official', family: 'Vermeulen' }],
  };
  const author = { resourceType: 'Practitioner', id: 'doctor', name: [{ use: 'official', family: 'Dubois' }] };
  const problem = { resourceType: 'Condition', id: 'gout', subject: to(patient), code: { text: 'Gout' } };
  const result = {
    resourceType: 'Observation',
    id: 'urate',
    status: 'final',
    category: [concept(OBSERVATION_CATEGORY, 'laboratory')],
    code: concept(LOINC, '3084-1'),
    subject: to(patient),
    effectiveDateTime: '2024-03-01T08:00:00+01:00',
    valueQuantity: { value: 8.1, system: UCUM, code: 'mg/dL' },
  };
  const composition = {
    resourceType: 'Composition',
    id: 'report',
    status: 'final',
    type: concept(LOINC, '60591-5'),
    subject: to(patient),
    date: '2024-03-02',
    author: [to(author)],
    title: 'Report',
    section: [
      { code: concept(LOINC, '11450-4'), entry: [to(problem)] },
      { code: concept(LOINC, '30954-2'), entry: [to(result)] },
    ],
  };
  const bundle = {
    resourceType: 'Bundle',
    identifier: { system: 'https://hospital.test/reports', value: 'R-1' },
    type: 'document',
    timestamp: '2024-03-02T10:00:00Z',
    entry: [],
  };
  const add = (resource) => {
    bundle.entry.push({ fullUrl: `https://hospital.test/fhir/${to(resource).reference}`, resource });
    return resource;
  };
  [composition, patient, author, problem, result].forEach(add);
  return { bundle, composition, patient, author, problem, result, add };
}

export const builtIn = await Validator.load();

/** The issues of a changed report, as `severity code path`, with `Bundle.entry[4].resource` shortened to `[4]`. */
export async function issuesAfter(change, level, validator = builtIn) {
  const parts = report();
  change(parts);
  return (await validator.validate(parts.bundle, level))
    .filter(({ severity }) => severity !== 'information')
    .map(
      ({ severity, code, path }) => `${severity} ${code} ${path.replace(/^Bundle\.entry(\[\d+\])\.resource/, '$1')}`,
    );
}
