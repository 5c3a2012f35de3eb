import { putEntry, refusal, useStore } from './client.js';

const store = useStore();
const patient = (id, more = {}) => ({ resourceType: 'Patient', id, ...more });
const postEntry = (resource, fullUrl?, request = {}) => ({
  fullUrl,
  resource,
  request: { method: 'POST', url: resource.resourceType, ...request },
});
const about = (reference) => ({ resourceType: 'Observation', subject: { reference } });

/** The resources that a transaction leaves, in the order of its entries. */
async function outcomeOf(entries) {
  const { body } = await store.transact(entries, { prefer: 'return=representation' });
  return body.entry.map(({ resource }) => resource);
}

test('each entry gets its own response, in order', async () => {
  await store.putAll([patient('old'), patient('doomed')]);
  const { body } = await store.transact([
    putEntry(patient('old'), { ifMatch: 'W/"1"' }),
    { request: { method: 'DELETE', url: 'Patient/doomed' } },
    putEntry(patient('new'), { ifNoneMatch: '*', ifMatch: 'W/"0"' }),
    postEntry(patient('x')),
  ]);
  const lastModified = expect.any(String);
  expect(body.type).toBe('transaction-response');
  expect(body.entry).toEqual(
    [
      { status: '200 OK', location: 'Patient/old/_history/2', etag: 'W/"2"', lastModified },
      { status: '204 No Content' },
      { status: '201 Created', location: 'Patient/new/_history/1', etag: 'W/"1"', lastModified },
      {
        status: '201 Created',
        location: expect.stringMatching(/^Patient\/.{36}\/_history\/1$/),
        etag: 'W/"1"',
        lastModified,
      },
    ].map((response) => ({ response })),
  );
  expect((await store.get('Patient/doomed')).status).toBe(410);
});

test('references and attachment URLs follow their entries, and nothing else changes', async () => {
  const inner = [{ fullUrl: 'urn:uuid:p', resource: about('urn:uuid:p') }];
  const links = (person, document) => ({
    resourceType: 'DocumentReference',
    identifier: [{ value: 'urn:uuid:p' }],
    contained: [about(person)],
    extension: [{ url: 'urn:uuid:p', valueReference: { reference: person } }],
    subject: { reference: person },
    content: [{ attachment: { url: document } }],
  });
  const [index, person, document] = await outcomeOf([
    postEntry(links('urn:uuid:p', 'urn:uuid:b')),
    postEntry(patient('x'), 'urn:uuid:p'),
    { fullUrl: 'urn:uuid:b', ...putEntry({ resourceType: 'Bundle', id: 'b', type: 'document', entry: inner }) },
  ]);
  expect(index).toMatchObject(links(`Patient/${person.id}`, 'Bundle/b'));
  expect(document.entry).toEqual(inner);
  expect(await store.ids(`DocumentReference?patient=${person.id}`)).toEqual([index.id]);
});

test('a relative reference is read against the fullUrl of its entry', async () => {
  const [person, near, far] = await outcomeOf([
    postEntry(patient('7'), 'https://example.org/fhir/Patient/7'),
    postEntry(about('Patient/7'), 'https://example.org/fhir/Observation/1'),
    postEntry(about('Patient/7'), 'urn:uuid:o'),
  ]);
  expect([near.subject.reference, far.subject.reference]).toEqual([`Patient/${person.id}`, 'Patient/7']);
});

test('conditional creates and references lead to the one match', async () => {
  const known = { identifier: [{ system: 'urn:s', value: 'known' }] };
  const fresh = { identifier: [{ system: 'urn:s', value: 'fresh' }] };
  await store.put(patient('known', known));
  const [matched, first, second, ...observations] = await outcomeOf([
    postEntry(patient('x', { ...known, active: true }), 'urn:uuid:k', {
      ifNoneExist: 'Patient?identifier=urn%3As%7Cknown',
    }),
    postEntry(patient('x', fresh), 'urn:uuid:1', { ifNoneExist: 'identifier=urn:s|fresh' }),
    postEntry(patient('x', fresh), 'urn:uuid:2', { ifNoneExist: 'identifier=urn:s|fresh' }),
    ...['urn:uuid:k', 'Patient?identifier=urn:s|known', 'urn:uuid:2'].map((reference) => postEntry(about(reference))),
  ]);
  expect(matched).toEqual({ ...patient('known', known), meta: expect.objectContaining({ versionId: '1' }) });
  expect(second).toEqual(first);
  expect(observations.map(({ subject }) => subject.reference)).toEqual([
    'Patient/known',
    'Patient/known',
    `Patient/${first.id}`,
  ]);
});

test.each([
  [putEntry(patient('taken'), { ifMatch: 'W/"99"' }), 412, /If-Match/],
  [putEntry(patient('taken'), { ifNoneMatch: '*' }), 412, /If-None-Match/],
  [putEntry(patient('half')), 400, /also changed by entry 0/],
  [postEntry(patient('x'), 'urn:uuid:half'), 400, /same fullUrl/],
  [postEntry(patient('x'), undefined, { ifNoneExist: 'colour=red' }), 400, /colour/],
  [postEntry(about('Patient?identifier=nobody')), 412, /conditional reference/],
  [putEntry(patient('x'), { url: 'Patient?identifier=1' }), 400, /cannot hold a search/],
  [{ request: { method: 'GET', url: 'Patient/taken' } }, 400, /POST, PUT or DELETE/],
  [null, 400, /needs a request/],
])('one failing entry undoes all, and is named (%#)', async (entry, status, message) => {
  await store.putAll([patient('taken'), patient('spared')]);
  const answer = await store.transact([
    { fullUrl: 'urn:uuid:half', ...putEntry(patient('half', { name: [{ family: 'Half' }] })) },
    { request: { method: 'DELETE', url: 'Patient/spared' } },
    entry,
  ]);
  expect(answer).toMatchObject(refusal(status, message));
  expect(answer.body.issue[0].expression).toEqual(['Bundle.entry[2]']);
  expect(await store.ids('Patient?_id=half,spared')).toEqual(['spared']);
  expect(await store.ids('Patient?family=half')).toEqual([]);
});

test('a batch or a document at the base is refused', async () => {
  for (const type of ['batch', 'document']) {
    expect(await store.send('POST', '', { resourceType: 'Bundle', type })).toMatchObject(
      refusal(400, /type transaction/),
    );
  }
});

test('5,100 entries go in one transaction', async () => {
  const entries = Array.from({ length: 5099 }, (_, n) =>
    postEntry({ ...about('urn:uuid:big'), identifier: [{ value: `n${n}` }] }, `urn:uuid:${n}`, {
      ifNoneExist: `identifier=n${n}&patient=big`,
    }),
  );
  const { body } = await store.transact([...entries, { fullUrl: 'urn:uuid:big', ...putEntry(patient('big')) }]);
  expect(body.entry).toHaveLength(5100);
  expect((await store.get('Observation?patient=big&_summary=count')).body.total).toBe(5099);
  expect((await store.get('Observation?patient=big&_count=5000')).body.entry).toHaveLength(1000);
});
