import { once } from 'node:events';
import { request } from 'node:http';
import { text } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';
import { report, SUBMIT } from '../server/report.js';
import { limitOf, rawRequest, repeat } from '../server/support.js';
import { startServe } from '../support/command.js';

const NEARLY_25_MB = 26_000_000;
const headers = { 'content-type': 'application/json', connection: 'keep-alive' };
let server;

beforeAll(async () => (server = await startServe([], { nodeFlags: ['--max-old-space-size=512'] })));
afterEach(async () => expect((await fetch(`${server.origin}/health/ready`)).status).toBe(200));
afterAll(() => server.stop());

const send = async (body, more = {}) =>
  (await rawRequest(server.url, { headers: { ...headers, ...more }, chunks: [body] })).json();

describe('under a 512 MB heap and the default limits', () => {
  test('of 24 documents of 25 MB at once, some are stored and the rest are told to come back', async () => {
    const bundle = JSON.stringify(report({ attachmentBytes: NEARLY_25_MB })).replace('Kidney', 'Kidney ≥');
    const body = Buffer.from(JSON.stringify({ query: SUBMIT, variables: { bundle } }));
    const results = await Promise.all(
      Array.from({ length: 24 }, (_, n) => send(body, n % 2 ? { 'content-length': body.length } : {})),
    );
    const outcomes = new Set(results.map((result) => limitOf(result) ?? result.data.submitDocument.status));
    outcomes.delete('DUPLICATE');
    expect(outcomes).toEqual(new Set(['CREATED', 'maxBodyBytesInFlight']));
  }, 180_000);

  test('a large document asked for a thousand times over is refused', async () => {
    const { document } = await server.submit(report({ attachmentBytes: 5_000_000 }), 'DOCUMENT');
    const read = (selection) => server.query(`{ document(id: "${document.id}") { ${selection} } }`);
    expect(limitOf(await read(repeat(1000, (n) => `s${n}: source`)))).toBe('maxResponseBytes');
    expect(limitOf(await read(`resources { ${repeat(1000, (n) => `f${n}: fhir`)} }`))).toBe('maxResponseBytes');
  });

  test('of 20 answers of 60 MB at once, some are given and the rest are told to come back', async () => {
    const { document } = await server.submit(report({ attachmentBytes: 5_000_000 }), 'DOCUMENT');
    const query = `{ document(id: "${document.id}") { ${repeat(12, (n) => `s${n}: source`)} } }`;
    const outcome = async () => {
      const { bytes, json } = await rawRequest(server.url, { headers, chunks: [JSON.stringify({ query })] });
      return bytes.length > 60_000_000 ? 'whole' : limitOf(json());
    };
    expect(new Set(await Promise.all(Array.from({ length: 20 }, outcome)))).toEqual(
      new Set(['whole', 'maxResponseBytesInFlight']),
    );
    expect(await outcome()).toBe('whole');
  });

  test('a typed report of half a million parts is refused', async () => {
    const source = 'mutation ($report: ReportInput) { submitDocument(input: { report: $report }) { status } }';
    expect(limitOf(await server.query(source, { report: { goals: Array(500_000).fill({}) } }))).toBe('maxEntries');
  });

  test('panels that point at each other give one error', async () => {
    const { document } = await server.submit(report({ results: 60, tangled: true }), 'DOCUMENT');
    const members = (fields) => `{ document(id: "${document.id}") { resources { ... on LabResult { ${fields} } } } }`;
    for (let time = 0; time < 3; time++) {
      expect(limitOf(await server.query(members(`${'members { id '.repeat(12)} ${'}'.repeat(12)}`)))).toBe(
        'maxResponseResources',
      );
    }
    expect(limitOf(await server.query(members(`members { ${repeat(4000, (n) => `f${n}: id`)} }`)))).toBe(
      'maxResponseBytes',
    );
  });

  describe('a short document of 900,000 empty objects', () => {
    const bundle = report();
    bundle.entry[1].resource.name = Array(900_000).fill({});
    const body = JSON.stringify({ query: SUBMIT, variables: { bundle } });

    // Whether any two of them overlap is up to the scheduler.
    test('sent 24 times at once is each time refused, or told to come back', async () => {
      const results = await Promise.all(Array.from({ length: 24 }, () => send(body)));
      const outcomes = new Set(results.map((result) => limitOf(result) ?? result.data.submitDocument.status));
      outcomes.delete('maxBodyBytesInFlight');
      expect(outcomes).toEqual(new Set(['REJECTED']));
    }, 180_000);

    test('counts for the memory that it takes, not for its length', async () => {
      const announced = { ...headers, 'content-length': NEARLY_25_MB, expect: '100-continue' };
      const uploads = [1, 2].map(() => request(server.url, { method: 'POST', headers: announced, agent: false }));
      await Promise.all(uploads.map((upload) => once(upload, 'continue')));
      try {
        expect(await send(JSON.stringify({ query: '{ __typename }' }).padEnd(body.length))).toHaveProperty('data');
        expect(limitOf(await send(body))).toBe('maxBodyBytesInFlight');
      } finally {
        for (const upload of uploads) upload.on('error', () => undefined).end(Buffer.alloc(NEARLY_25_MB, ' '));
        await Promise.all(uploads.map(async (upload) => text((await once(upload, 'response'))[0])));
      }
    });
  });

  test('a gigabyte that is compressed into a megabyte is refused', async () => {
    const bomb = Buffer.concat(Array(100).fill(gzipSync(Buffer.alloc(10_000_000, ' '))));
    expect(limitOf(await send(bomb, { 'content-encoding': 'gzip' }))).toBe('maxBodyBytes');
  });

  test('25 MB of empty objects is refused', async () => {
    expect(
      limitOf(await send(`{"query":"{ __typename }","variables":{"a":[${'{},'.repeat(NEARLY_25_MB / 3)}{}]}}`)),
    ).toBe('maxElements');
  });

  test.each([
    ['an enum value', (text) => ({ conformance: text })],
    ['the name of a field', (text) => ({ [text]: 1 })],
  ])('25 MB in the place of %s gets a short answer', async (_name, input) => {
    const source = 'mutation ($input: SubmitDocumentInput!) { submitDocument(input: $input) { status } }';
    const result = await server.query(source, { input: input('x'.repeat(NEARLY_25_MB)) });
    expect([limitOf(result), JSON.stringify(result).length < 1000]).toEqual(['BAD_USER_INPUT', true]);
  });
});
