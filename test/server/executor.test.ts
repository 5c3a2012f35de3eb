import fc from 'fast-check';
import { buildSchema, getOperationAST, graphql, parse } from 'graphql';
import { FacadeError } from '../../src/errors.js';
import { Executor } from '../../src/server/graphql/executor.js';
import { meterFields } from '../../src/server/graphql/run.js';
import { Metrics } from '../../src/server/telemetry/metrics.js';
import { DEFAULT_LIMITS } from '../../src/limits.js';

// A schema of its own, because the product's has no field that fails on demand or gives its arguments back.
const schema = buildSchema(`
  scalar JSON
  scalar Day
  enum Colour { RED GREEN }
  input Filter { colour: Colour = RED, days: [Day!], size: Int! = 3 }
  interface Named { name: String! }
  type Leaf implements Named { name: String! weight: Int }
  type Tree implements Named {
    name: String!
    missing: String
    broken: String
    refused: String
    required: String!
    later: Tree
    child: Tree!
    parts: [Named!]!
    echo(filter: Filter, size: Int! = 7, day: Day, days: [Day]): JSON
  }
  type Query { tree: Tree, echo(filter: Filter, size: Int! = 7): JSON }
`);

const tree = {
  __typename: 'Tree',
  name: 'oak',
  get broken() {
    throw new TypeError('odd data');
  },
  get child() {
    return tree;
  },
  get parts() {
    return [tree, { __typename: 'Leaf', name: 'leaf', weight: 2 }];
  },
};
const resolve = (type, field, resolver) => (schema.getType(type).getFields()[field].resolve = resolver);
const echo = (_parent, args) => JSON.parse(JSON.stringify(args));
resolve('Query', 'tree', async () => tree);
resolve('Query', 'echo', echo);
resolve('Tree', 'echo', echo);
resolve('Tree', 'later', async () => tree);
resolve('Tree', 'refused', () => Promise.reject(new FacadeError('FORBIDDEN', 'No.')));
resolve('Tree', 'required', () => Promise.reject(new FacadeError('UPSTREAM_ERROR', 'Down.')));
// Parsing a second time would show.
schema.getType('Day').parseValue = (value) => `${value}T00:00`;
schema.getType('Colour').getValue('RED').value = 'rood';
meterFields(schema);

const exchange = {
  explain: (error) => ({
    message: error.message,
    extensions: error.extensions?.code ? error.extensions : { code: 'MASKED' },
  }),
};

/** The answers of the interpreter, of compiled code, and of graphql-js left to itself. */
async function answers(source, variables = {}) {
  const metrics = new Metrics();
  const executor = new Executor(schema, DEFAULT_LIMITS, metrics);
  const document = parse(source);
  const request = { hash: '', document, definition: getOperationAST(document), variables };
  const plain = (result) => JSON.parse(JSON.stringify(result));
  const answer = async () => plain(await executor.answer(request, { exchange, openContext: () => ({}) }));
  const [interpreted, compiled] = [await answer(), await answer()];
  const wasCompiled = (await metrics.executions.get()).values.some(({ labels }) => labels.mode === 'compiled');
  return {
    interpreted,
    compiled,
    wasCompiled,
    reference: plain(await graphql({ schema, source, variableValues: variables })),
  };
}

const gist = ({ data, errors = [] }) => ({
  data: JSON.stringify(data),
  errors: errors.map(({ message, path, locations }) => JSON.stringify([path, message, locations])).sort(),
});

test.each([
  ['a default of a required variable', 'query ($size: Int! = 5) { echo(size: $size) }', {}],
  ['an absent variable for an argument with a default', 'query ($size: Int) { echo(size: $size) }', {}],
  ['null for a required argument', 'query ($size: Int = 1) { tree { echo(size: $size) } }', { size: null }],
  ['defaults inside an input', 'query ($f: Filter = { days: "2024" }) { echo(filter: $f) }', {}],
  ['an enum and a custom scalar', 'query ($f: Filter) { echo(filter: $f) }', { f: { colour: 'RED', days: ['2024'] } }],
  ['a variable inside an input', 'query ($c: Colour) { echo(filter: { colour: $c }) }', { c: 'GREEN' }],
  ['an absent variable inside an input', 'query ($c: Colour) { echo(filter: { colour: $c }) }', {}],
  ['a null variable', 'query ($d: Day = "2020") { tree { echo(day: $d) } }', { d: null }],
  ['a failing field', '{ tree { name refused } }', {}],
  ['a failing required field', '{ tree { name later { child { required } } } }', {}],
  ['a failing required field in a list', '{ tree { later { parts { ... on Tree { required } } } name } }', {}],
  ['a getter that throws after a wait', '{ tree { name later { broken name } } }', {}],
  ['every field skipped', 'query ($on: Boolean!) { tree { name @skip(if: $on) } }', { on: true }],
])('compiled code answers as graphql-js does: %s', async (_name, source, variables) => {
  const { interpreted, compiled, wasCompiled, reference } = await answers(source, variables);
  expect(wasCompiled).toBe(true);
  expect(gist(interpreted)).toEqual(gist(reference));
  expect(compiled).toEqual(interpreted);
});

test.each([
  ['a variable inside a list', 'query ($d: Day) { tree { echo(days: ["2020", $d]) } }'],
  ['__proto__ as an alias', '{ tree { __proto__: child { name } } }'],
  ['a variable named __proto__', 'query ($__proto__: Int = 2) { echo(size: $__proto__) }'],
  [
    'names that objects inherit',
    'query ($toString: Int = 2) { constructor: tree { valueOf: later { required } echo(size: $toString) } }',
  ],
  ['an operation named like a keyword', 'query class { function: tree { return: name } }'],
])('what trips graphql-jit is still answered: %s', async (_name, source) => {
  const { compiled, reference } = await answers(source, { d: '2024' });
  expect(gist(compiled)).toEqual(gist(reference));
});

test('any mix of fragments, aliases and conditions is answered as graphql-js does', async () => {
  const condition = fc.constantFrom('', '', '@skip(if: $a)', '@include(if: $b)', '@skip(if: $b) @include(if: $a)');
  const { set } = fc.letrec((tie) => ({
    set: fc.array(tie('selection'), { minLength: 1, maxLength: 3 }).map((all) => `{ ${all.join(' ')} }`),
    selection: fc.oneof(
      { maxDepth: 3 },
      fc
        .tuple(
          fc.constantFrom('name', 'n: name', 'missing', 'refused', '__typename', 'echo', '...F', '...G'),
          condition,
        )
        .map((parts) => parts.join(' ')),
      fc
        .tuple(fc.constantFrom('child', 'later', 'c: child', '...', '... on Tree'), condition, tie('set'))
        .map((parts) => parts.join(' ')),
      tie('set').map((inner) => `parts { name ... on Leaf { weight } ... on Tree ${inner} }`),
    ),
  }));
  const fragments =
    'fragment F on Tree { name child { ...G @skip(if: $a) } } fragment G on Named { name @include(if: $b) }';

  const property = fc.asyncProperty(set, fc.boolean(), fc.boolean(), async (selections, a, b) => {
    const source = `query ($a: Boolean!, $b: Boolean = true) { tree ${selections} all: tree { ...F } } ${fragments}`;
    const { interpreted, compiled, wasCompiled, reference } = await answers(source, { a, b });
    expect(wasCompiled).toBe(true);
    expect([gist(interpreted), gist(compiled)]).toEqual([gist(reference), gist(reference)]);
  });
  await fc.assert(property, { seed: 7, numRuns: 150 });
});
