import { RESOURCE_TYPES } from '../../src/store/resource-types.js';
import { refusal, useStore } from './client.js';

const store = useStore();
const patient = (id, more = {}) => ({ resourceType: 'Patient', id, ...more });

test('a created resource gets an id and a version, and is at its Location', async () => {
  const created = await store.post(patient('ignored', { gender: 'female' }));
  expect(created.status).toBe(201);
  expect(created.body.id).not.toBe('ignored');
  expect(created.headers.get('location')).toBe(`${store.baseUrl}/Patient/${created.body.id}/_history/1`);

  const read = await store.get(created.headers.get('location'));
  expect(read.text).toBe(created.text);
  expect(read.headers.get('etag')).toBe('W/"1"');
  expect(read.headers.get('last-modified')).toBe(new Date(read.body.meta.lastUpdated).toUTCString());
});

test('every R4 type can be written and found', async () => {
  expect(RESOURCE_TYPES.size).toBe(146);
  await store.putAll([...RESOURCE_TYPES].map((resourceType) => ({ resourceType, id: 'every' })));
  for (const type of RESOURCE_TYPES) expect(await store.ids(`${type}?_id=every`)).toEqual(['every']);
});

test('the store sets the version and time in meta, and keeps the rest', async () => {
  const kept = {
    tag: [{ code: 'a' }],
    profile: ['urn:p'],
    source: 'urn:s',
    extension: [{ url: 'urn:e', valueCode: 'x' }],
  };
  const first = await store.put(
    patient('meta', { meta: { ...kept, versionId: '9', lastUpdated: '2001-01-01T00:00:00Z' } }),
  );
  expect(first.body.meta).toEqual({ ...kept, versionId: '1', lastUpdated: expect.not.stringMatching(/^2001/) });
  const second = await store.put(patient('meta'));
  expect([first.status, second.status]).toEqual([201, 200]);
  expect(second.body.meta).toEqual({ versionId: '2', lastUpdated: expect.any(String) });
  expect(second.body.meta.lastUpdated > first.body.meta.lastUpdated).toBe(true);
  expect(await store.get('Patient/meta/_history/1')).toMatchObject(refusal(404, /Only the current version/));
});

test('a document is stored whole, with its decimals and text as written', async () => {
  const entry = String.raw`[{"fullUrl":"urn:uuid:1","resource":{"resourceType":"Observation","id":"inner","valueQuantity":{"value":4.10},"referenceRange":[{"low":{"value":1e8},"text":"é \u0000 \ud800 😀 '); --"}]}}]`;
  await store.send('PUT', 'Bundle/whole', `{"resourceType":"Bundle","id":"whole","type":"document","entry":${entry}}`);
  expect((await store.get('Bundle/whole')).text).toContain(entry);
  expect((await store.get('Bundle?_id=whole')).text).toContain(entry);
  expect((await store.get('Observation/inner')).status).toBe(404);
});

test('a read with the current ETag is not modified', async () => {
  await store.put(patient('cached'));
  expect(await store.get('Patient/cached', { 'if-none-match': 'W/"1"' })).toMatchObject({ status: 304, text: '' });
  await store.put(patient('cached'));
  expect((await store.get('Patient/cached', { 'if-none-match': 'W/"1"' })).status).toBe(200);
});

test.each([
  [{ 'if-match': 'W/"1"' }, 412, 200],
  [{ 'if-match': 'W/"7"' }, 412, 412],
  [{ 'if-match': '*' }, 412, 200],
  [{ 'if-match': 'W/"0"' }, 201, 412],
  [{ 'if-none-match': '*' }, 201, 412],
])('an update with %j gives %i on a new id and %i on version 1', async (headers, onNew, onExisting) => {
  expect((await store.put(patient(crypto.randomUUID()), headers)).status).toBe(onNew);
  const { id } = (await store.post(patient('x'))).body;
  expect((await store.put(patient(id), headers)).status).toBe(onExisting);
  expect((await store.get(`Patient/${id}`)).body.meta.versionId).toBe(onExisting === 200 ? '2' : '1');
});

test('a conditional create makes one resource under a race, and refuses several matches', async () => {
  const identifier = [{ system: 'urn:s', value: 'a,b' }];
  const create = () => store.post(patient('x', { identifier }), { 'if-none-exist': 'identifier=urn:s|a\\,b' });
  const answers = await Promise.all([create(), create(), create()]);
  expect(answers.map(({ status }) => status).sort()).toEqual([200, 200, 201]);
  expect(new Set(answers.map(({ body }) => body.id)).size).toBe(1);
  await store.post(patient('x', { identifier }));
  expect(await create()).toMatchObject(refusal(412, /More than one/));
  expect(await store.post(patient('x'), { 'if-none-exist': '_count=1' })).toMatchObject(
    refusal(400, /no search parameter/),
  );
});

test('a deleted resource is gone until it is put again', async () => {
  const gone = patient('gone', { name: [{ family: 'Weg' }] });
  await store.put(gone);
  expect((await store.send('DELETE', 'Patient/gone', undefined, { 'if-match': 'W/"2"' })).status).toBe(412);
  for (const id of ['gone', 'gone', 'never']) expect((await store.send('DELETE', `Patient/${id}`)).status).toBe(204);
  expect(await store.get('Patient/gone')).toMatchObject(refusal(410, /deleted/));
  for (const query of ['', '_id=gone', 'family=weg', '_lastUpdated=gt2020', '_tag:not=x']) {
    expect(await store.ids(`Patient?${query}`)).not.toContain('gone');
  }
  expect(await store.put(gone, { 'if-none-match': '*' })).toMatchObject({
    status: 201,
    body: { meta: { versionId: '3' } },
  });
  expect(await store.ids('Patient?family=weg')).toEqual(['gone']);
});

test('return=minimal leaves out the body', async () => {
  const answer = await store.put(patient('quiet'), { prefer: 'handling=strict, return=minimal' });
  expect([answer.status, answer.text, answer.headers.get('etag')]).toEqual([201, '', 'W/"1"']);
});

test('elements of the wrong shape are stored, and only left out of the index', async () => {
  const odd = {
    resourceType: 'Observation',
    id: 'odd',
    code: [[7], null],
    subject: 3,
    effectivePeriod: { start: {} },
    identifier: { value: [] },
  };
  expect((await store.put(odd)).body).toMatchObject(odd);
  expect(await store.ids('Observation?_id=odd&code:missing=true&date:missing=true')).toEqual(['odd']);
});
