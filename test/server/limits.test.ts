import { gzipSync } from 'node:zlib';
import { getIntrospectionQuery } from 'graphql';
import { facadeSchema } from '../../src/server/graphql/schema.js';
import { startFacade } from '../support/facade.js';
import { everythingQuery } from './everything.js';
import { report } from './report.js';
import { limitOf, rawRequest, repeat } from './support.js';

const json = { 'content-type': 'application/json' };

describe('with the default limits', () => {
  let facade;
  let id;
  beforeAll(async () => {
    facade = await startFacade();
    id = (await facade.submit(report(), 'DOCUMENT')).document.id;
  });
  afterAll(() => facade.close());

  test("GraphiQL's introspection passes", async () => {
    const all = {
      specifiedByUrl: true,
      directiveIsRepeatable: true,
      schemaDescription: true,
      inputValueDeprecation: true,
    };
    expect((await facade.data(getIntrospectionQuery(all))).__schema.types.length).toBeGreaterThan(100);
  });

  test('a query for every field of every type passes', async () => {
    const { document } = await facade.data(everythingQuery(facadeSchema()), { id });
    expect(document.composition.sections[0].entries).toHaveLength(2);
  });

  const bomb = (type, wrap) =>
    `${repeat(40, (n) => `fragment F${n} on ${type} { ${wrap(`...F${n + 1}`, 'a')} ${wrap(`...F${n + 1}`, 'b')} }`)} fragment F40 on ${type} { __typename }`;
  const members = (levels) => `${'members { '.repeat(levels)} id ${'}'.repeat(levels)}`;

  test.each([
    ['a long query', `{ __typename } #${'x'.repeat(300_000)}`, 'maxQueryBytes'],
    ['many tokens', `{ ${'id '.repeat(16_000)} }`, 'maxQueryTokens'],
    ['a deep query', `{ document(id: "x") { labResults { ${members(18)} } } }`, 'maxQueryDepth'],
    [
      'depth hidden in a fragment',
      `{ document(id: "x") { labResults { ...F } } } fragment F on LabResult { ${members(18)} }`,
      'maxQueryDepth',
    ],
    ['a literal deeper than the parser can go', `{ node(id: ${'['.repeat(14_000)}`, 'maxQueryDepth'],
    ['fragments that double', `{ ...F0 } ${bomb('Query', (spread) => spread)}`, 'maxQueryCost'],
    [
      'fragments that double inside introspection',
      `{ __schema { ...F0 } } ${bomb('__Schema', (spread) => spread)}`,
      'maxQueryCost',
    ],
    [
      'fragments that double by alias',
      `{ __type(name: "Patient") { ...F0 } } ${bomb('__Type', (spread, as) => `${as}: ofType { ${spread} }`)}`,
      'maxQueryDepth',
    ],
    [
      'recursive introspection',
      `{ __schema { types { ${'fields { type { '.repeat(3)} name ${'} }'.repeat(3)} } } }`,
      'maxQueryCost',
    ],
    [
      'introspection between an interface and its types',
      `{ __type(name: "Node") { ${'possibleTypes { interfaces { '.repeat(3)} name ${'} }'.repeat(3)} } }`,
      'maxQueryCost',
    ],
    ['one field thousands of times', `{ ${'__typename '.repeat(14_000)} }`, 'validation'],
    [
      'a thousand fragments side by side',
      `{ ${repeat(1300, (n) => `...F${n}`)} } ${repeat(1300, (n) => `fragment F${n} on Query { a${n}: __typename }`)}`,
      'validation',
    ],
    [
      'many aliases of a full page',
      `{ ${repeat(700, (n) => `p${n}: patients(first: 500) { nodes { id birthDate gender } }`)} }`,
      'maxQueryCost',
    ],
  ])('%s is refused before it runs', async (_name, source, limit) => {
    const result = await facade.query(source);
    expect([limitOf(result), result.data]).toEqual([limit, undefined]);
    expect(result.errors[0]).toMatchObject({
      message: expect.stringMatching(/the limit \(--max-|too often/),
      extensions: { code: 'LIMIT_EXCEEDED' },
    });
  });

  test('a page size counts when it comes from a variable or its default', async () => {
    const source = `query ($n: Int = 500) { patients(first: $n) { nodes { labResults(first: $n) { nodes { id fhir isPanel resourceType } } } } }`;
    expect(limitOf(await facade.query(source, { n: 10 }))).toBeUndefined();
    expect(limitOf(await facade.query(source, { n: 500 }))).toBe('maxQueryCost');
    expect(limitOf(await facade.query(source))).toBe('maxQueryCost');
    expect(limitOf(await facade.query(source, { n: 501 }))).toBe('maxPageSize');
  });

  test('deeply nested JSON is refused', async () => {
    const response = await facade.post(
      `{"query":"{ __typename }","variables":{"a":${'['.repeat(101)}${']'.repeat(101)}}}`,
    );
    expect([response.status, limitOf(await response.json())]).toEqual([413, 'maxNesting']);
  });
});

describe('with low limits', () => {
  let facade;
  let id;
  beforeAll(async () => {
    facade = await startFacade({ maxBodyBytes: '200KB', maxResponseBytes: '1MB', maxResponseResources: 1000 });
    id = (await facade.submit(report({ results: 12, tangled: true, attachmentBytes: 100_000 }), 'DOCUMENT')).document
      .id;
  });
  afterAll(() => facade.close());

  const large = Buffer.from(JSON.stringify({ query: '{ __typename }', padding: 'x'.repeat(300_000) }));

  describe.each(['/graphql', '/fhir/Bundle'])('a large body to %s', (path) => {
    test.each([
      ['of a declared length', { 'content-length': large.length }, [large]],
      ['in chunks', {}, [large.subarray(0, 150_000), large.subarray(150_000)]],
      ['compressed', { 'content-encoding': 'gzip' }, [gzipSync(large)]],
    ])('is refused %s', async (_name, headers, chunks) => {
      const response = await rawRequest(facade.origin + path, {
        headers: { ...json, connection: 'keep-alive', ...headers },
        chunks,
      });
      expect([response.status, response.bytes.toString()]).toEqual([413, expect.stringContaining('--max-body-bytes')]);
    });
  });

  test.each([
    [
      'panels that point at each other',
      'resources { ... on LabResult { members { members { members { id } } } } }',
      'maxResponseResources',
    ],
    ['the source many times over', repeat(12, (n) => `s${n}: source`), 'maxResponseBytes'],
    ['the raw FHIR many times over', `resources { ${repeat(12, (n) => `f${n}: fhir`)} }`, 'maxResponseBytes'],
    ['thousands of small fields', `resources { ${repeat(3000, (n) => `f${n}: id`)} }`, 'maxResponseBytes'],
  ])('%s: one error, each time', async (_name, selection, limit) => {
    for (let time = 0; time < 2; time++) {
      const result = await facade.query(`{ document(id: "${id}") { ${selection} } }`);
      expect([limitOf(result), result.data]).toEqual([limit, null]);
    }
  });

  test('a response just within the limit is given whole', async () => {
    const { document } = await facade.data(`{ document(id: "${id}") { ${repeat(7, (n) => `s${n}: source`)} } }`);
    expect(JSON.stringify(document).length).toBeGreaterThan(800_000);
  });
});
