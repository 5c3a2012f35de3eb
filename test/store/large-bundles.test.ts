import fc from 'fast-check';
import { findEntries } from '../../src/store/entry-bytes.js';
import { putEntry, refusal, useStore } from './client.js';

/* From a megabyte on, the store reads a Bundle an entry at a time. That must change no answer. */

const store = useStore();
const BULK = 'é≥😀"],\\ '.repeat(80_000);
const note = (id, more = {}) => ({ resourceType: 'Basic', id, code: { text: BULK }, ...more });
const bundleText = (id, entries, rest = '') =>
  `{"resourceType":"Bundle","id":"${id}","type":"collection","entry" : [ ${entries} ]${rest}}`;
const large = JSON.stringify({ resource: note('bulk') });

test('one is stored, replaced, found and read as it was sent', async () => {
  const identifier = ',"identifier":{"value":"big"}';
  const measured = '{"resource":{"resourceType":"Observation","valueQuantity":{"value":4.10}}}';
  expect((await store.send('PUT', 'Bundle/big', bundleText('big', large))).status).toBe(201);
  const text = bundleText('big', `${large},\n${measured}`, identifier);
  const { body } = await store.send('PUT', 'Bundle/big', text);
  expect(body).toEqual({ ...JSON.parse(text), meta: { versionId: '2', lastUpdated: expect.any(String) } });

  const found = await store.get('Bundle?identifier=big');
  expect(found.body.entry.map(({ resource }) => resource)).toEqual([body]);
  expect(found.text).toContain('"value":4.10');
  expect(Object.keys((await store.get('Bundle/big?_elements=type')).body)).toEqual([
    'resourceType',
    'id',
    'meta',
    'type',
  ]);
});

test('of two lists of entries the last counts, as in a small one', async () => {
  for (const name of ['entry', '\\u0065ntry']) {
    const { body } = await store.send('PUT', 'Bundle/twice', bundleText('twice', large, `,"${name}":[{"id":"last"}]`));
    expect(body.entry).toEqual([{ id: 'last' }]);
  }
});

test.each(['{"a":01}', '{"a":}', '', '{} {}', '\ufeff{}', '{"a":[}]'])('the entry %j is refused', async (entry) => {
  const text = bundleText('broken', `${large},${entry}`);
  expect(await store.send('PUT', 'Bundle/broken', text)).toMatchObject(refusal(400, /^The body is not JSON/));
  expect((await store.get('Bundle/broken')).status).toBe(404);
});

test('a fault is placed in the whole body', async () => {
  const text = bundleText('broken', `${large},{"a" 1}`);
  const place = new RegExp(`at position ${text.indexOf(' 1}') + 1}\\.`);
  expect(await store.send('PUT', 'Bundle/broken', text)).toMatchObject(refusal(400, place));
});

test('bytes that are not UTF-8, and nesting past the limit, are refused', async () => {
  const bytes = Buffer.from(bundleText('broken', `${large},{"id":"~"}`));
  bytes[bytes.lastIndexOf('~')] = 0xe9;
  expect(await store.send('PUT', 'Bundle/broken', bytes)).toMatchObject(refusal(400, /cannot be read as UTF-8/));
  const nested = (levels) => bundleText('deep', `${large},${'['.repeat(levels - 2)}${']'.repeat(levels - 2)}`);
  expect((await store.send('PUT', 'Bundle/deep', nested(500))).status).toBe(201);
  expect(await store.send('PUT', 'Bundle/deep', nested(501))).toMatchObject(refusal(413, /500 levels/));
});

test('a transaction links its entries, and finds what was there before any of them', async () => {
  const identifier = [{ value: 'only' }];
  await store.put({ resourceType: 'Patient', id: 'old', identifier });
  const links = { subject: { reference: 'Patient?identifier=only' }, author: { reference: 'urn:uuid:new' } };
  const { status } = await store.transact([
    { ...putEntry({ resourceType: 'Patient', id: 'new', identifier }), fullUrl: 'urn:uuid:new' },
    putEntry(note('linked', links)),
  ]);
  expect([status, (await store.get('Basic/linked')).body]).toMatchObject([
    200,
    note('linked', { subject: { reference: 'Patient/old' }, author: { reference: 'Patient/new' } }),
  ]);
});

test('a transaction with a faulty entry writes nothing', async () => {
  const answer = await store.transact([putEntry(note('lost')), { resource: note('other') }]);
  expect(answer).toMatchObject(refusal(400, /^Bundle.entry\[1\]: An entry needs a request/));
  expect((await store.get('Basic/lost')).status).toBe(404);
});

test('the entries of any JSON object are found as a parser finds them', () => {
  const entries = fc.array(fc.dictionary(fc.constantFrom('entry', 'a"]'), fc.jsonValue()), { minLength: 1 });
  const property = fc.property(fc.jsonValue(), entries, fc.jsonValue(), fc.nat(2), (before, entry, after, indent) => {
    const text = JSON.stringify({ before: { entry: [before] }, entry, after: [after] }, undefined, indent);
    const { items } = findEntries(Buffer.from(text), Infinity);
    expect(items.map((item) => JSON.parse(item.toString()))).toEqual(JSON.parse(text).entry);
  });
  fc.assert(property, { seed: 11, numRuns: 100 });
});
