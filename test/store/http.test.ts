import { once } from 'node:events';
import { request } from 'node:http';
import { refusal, useStore } from './client.js';

const store = useStore();
const patient = { resourceType: 'Patient', id: 'a' };

/** For the headers that fetch does not let its caller set. */
async function statusOf(method, headers) {
  const sent = request(`${store.baseUrl}/Patient`, { method, headers });
  sent.flushHeaders();
  const [response] = await once(sent, 'response');
  sent.destroy();
  return response.statusCode;
}

test('it listens on loopback, and answers only to loopback names', async () => {
  expect(store.baseUrl).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/fhir$/);
  expect(await statusOf('GET', { host: 'localhost:1234' })).toBe(200);
  expect(await statusOf('GET', { host: 'localhost.example.org' })).toBe(403);
});

test.each([{ origin: 'https://example.org' }, { origin: 'null' }, { 'sec-fetch-site': 'cross-site' }])(
  'a write from a web page is refused: %j',
  async (headers) => {
    expect(await store.put(patient, headers)).toMatchObject(refusal(403, /Web pages/));
    expect((await store.get('Patient/a')).status).toBe(404);
  },
);

test('a body past the limit is refused before it is sent', async () => {
  expect(await statusOf('POST', { 'content-length': 129 * 1024 * 1024 })).toBe(413);
});

test.each([
  ['GET', 'Banana/1', undefined, 404, /not a FHIR R4 resource type/],
  ['GET', '../other', undefined, 404, /base is \/fhir/],
  ['GET', 'Patient/a/_history', undefined, 400, /not offered/],
  ['GET', 'Patient/$match', undefined, 400, /not offered/],
  ['GET', 'Patient/a?_summary=true', undefined, 400, /_summary/],
  ['GET', 'Patient?_format=xml', undefined, 406, /JSON only/],
  ['PATCH', 'Patient/a', '[]', 405, /GET, PUT, DELETE/],
  ['PUT', 'Patient?identifier=1', patient, 405, /GET, POST/],
  ['PUT', 'Patient/b', patient, 400, /id in the URL/],
  ['PUT', 'Patient/a_b', { ...patient, id: 'a_b' }, 400, /letters, digits/],
  ['POST', 'Goal', patient, 400, /resourceType Goal/],
  ['POST', 'Patient', { ...patient, meta: [] }, 400, /meta must be an object/],
  ['POST', 'Patient', 'null', 400, /resourceType Patient/],
  ['POST', 'Patient', '{"x":1.0,,}', 400, /^The body is not JSON at position 9\.$/],
  ['POST', 'Patient', '['.repeat(501), 413, /500 levels of nesting/],
  ['POST', 'Patient', new Uint8Array([0x22, 0xe9, 0x22]), 400, /cannot be read as UTF-8/],
])('%s %s is refused with a reason (%#)', async (method, path, body, status, message) => {
  expect(await store.send(method, path, body)).toMatchObject(refusal(status, message));
});

test('only JSON is taken', async () => {
  const answer = await store.send('POST', 'Patient', '<Patient/>', { 'content-type': 'application/fhir+xml' });
  expect(answer).toMatchObject(refusal(415, /application\/fhir\+json/));
});

test.each([
  ['utf-8', 'utf8', '\uFEFF'],
  ['utf-16', 'utf16le', '\uFEFF'],
  ['iso-8859-1', 'latin1', ''],
])('a body in %s reads the same', async (charset, encoding, mark) => {
  const bytes = Buffer.from(`${mark}{"resourceType":"Patient","name":[{"family":"Lefèvre"}]}`, encoding);
  const answer = await store.send('POST', 'Patient', bytes, { 'content-type': `application/json; charset=${charset}` });
  expect(answer.body.name).toEqual([{ family: 'Lefèvre' }]);
});

test('every search parameter in the CapabilityStatement works', async () => {
  const [{ resource, interaction }] = (await store.get('metadata')).body.rest;
  expect(interaction).toEqual([{ code: 'transaction' }]);
  for (const { type, searchParam, ...offered } of resource) {
    expect(offered).toMatchObject({ updateCreate: true, conditionalCreate: true, conditionalUpdate: false });
    expect(await store.ids(`${type}?${searchParam.map(({ name }) => `${name}=2024`).join('&')}`)).toEqual([]);
  }
});
