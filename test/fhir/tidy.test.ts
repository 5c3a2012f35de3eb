import { parseJson, stringifyJson } from '../../src/fhir/json.js';
import { tidy } from '../../src/fhir/tidy.js';

test.each([
  [{ name: { given: 'An' } }, { name: [{ given: ['An'] }] }],
  [{ name: [[{ family: ['Maes'] }], null, 3] }, { name: [{ family: 'Maes' }] }],
  [
    { id: 7, active: 'true', gender: null, birthDate: {} },
    { id: '7', active: true },
  ],
  [{ managingOrganization: 'Organization/1' }, { managingOrganization: { reference: 'Organization/1' } }],
  [
    { contained: [{ id: 'a' }, { resourceType: 'Basic', code: [{}] }] },
    { contained: [{ resourceType: 'Basic', code: {} }] },
  ],
  [
    { address: [{ line: [null, 'a', null], _line: [null, null, { id: 'x' }] }] },
    { address: [{ line: ['a', null], _line: [null, { id: 'x' }] }] },
  ],
  [{ colour: [null], active: 'perhaps' }, { colour: [null] }],
])('%j becomes %j', (spoilt, mended) => {
  expect(tidy({ resourceType: 'Patient', ...spoilt })).toStrictEqual({ resourceType: 'Patient', ...mended });
});

test('entries are tidied too, decimals keep their form, and sound branches are not copied', () => {
  const bundle = parseJson(`{"resourceType":"Bundle","entry":[{"resource":{"resourceType":"Patient"}},
    {"resource":{"resourceType":"Observation","valueQuantity":{"value":4.10,"unit":1.0},"referenceRange":{"low":{"value":"3.50"}}}}]}`);
  const tidied = tidy(bundle);
  expect(tidied.entry[0]).toBe(bundle.entry[0]);
  expect(stringifyJson(tidied.entry[1].resource)).toBe(
    '{"resourceType":"Observation","valueQuantity":{"value":4.10,"unit":"1.0"},"referenceRange":[{"low":{"value":3.50}}]}',
  );
});
