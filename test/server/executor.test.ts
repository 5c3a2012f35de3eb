import { setTimeout } from 'node:timers/promises';
import fc from 'fast-check';
import { buildSchema, getIntrospectionQuery, getOperationAST, graphql, parse } from 'graphql';
import { FacadeError } from '../../src/errors.js';
import { Executor } from '../../src/server/graphql/executor.js';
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
    slow: [Tree]
    absent: Int!
    wrong: Int
    echo(filter: Filter, size: Int! = 7, day: Day, days: [Day]): JSON
  }
  type Mutation { add(name: String!, wait: Int!): Int! }
  type Query { tree: Tree, echo(filter: Filter, size: Int! = 7): JSON }
`);

const tree = {
  __typename: 'Tree',
  name: 'oak',
  wrong: 'heavy',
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
schema.getType('Named').resolveType = (value) => value.__typename;
resolve('Tree', 'slow', () => [Promise.resolve(tree), Promise.reject(new FacadeError('FORBIDDEN', 'No.')), null]);
resolve('Mutation', 'add', async (_parent, { name, wait }, { added }) => {
  await setTimeout(wait);
  return added.push(name);
});

const exchange = {
  explain: (error) => ({
    message: error.message,
    extensions: error.extensions?.code ? error.extensions : { code: 'MASKED' },
  }),
};

const plain = (result) => JSON.parse(JSON.stringify(result));

/** Our answer when an operation is new and when it is known, and that of graphql-js. */
async function answers(source, variables = {}, executor = new Executor(schema, DEFAULT_LIMITS)) {
  const document = parse(source);
  const request = { hash: source, document, definition: getOperationAST(document), variables };
  const answer = async () => plain(await executor.answer(request, { exchange, context: { added: [] }, claim() {} }));
  const reference = await graphql({ schema, source, variableValues: variables, contextValue: { added: [] } });
  return { ours: [await answer(), await answer()], reference: plain(reference) };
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
  ['null in a required field', '{ tree { name later { absent } } }', {}],
  ['a value of the wrong type', '{ tree { wrong name } }', {}],
  ['a list of promises', '{ tree { slow { name } } }', {}],
  ['a failure while a sibling waits', '{ tree { later { required } absent } }', {}],
  ['mutations, one after the other', 'mutation { a: add(name: "a", wait: 5) b: add(name: "b", wait: 0) }', {}],
  ['introspection', getIntrospectionQuery(), {}],
  ['a variable inside a list', 'query ($d: Day) { tree { echo(days: ["2020", $d]) } }', { d: '2024' }],
  ['__proto__ as an alias', '{ tree { __proto__: child { name } } }', {}],
  ['a variable named __proto__', 'query ($__proto__: Int = 2) { echo(size: $__proto__) }', {}],
  [
    'names that objects inherit',
    'query ($toString: Int = 2) { constructor: tree { valueOf: later { required } echo(size: $toString) } }',
    {},
  ],
  ['an operation named like a keyword', 'query class { function: tree { return: name } }', {}],
])('answers as graphql-js does: %s', async (_name, source, variables) => {
  const { ours, reference } = await answers(source, variables);
  expect(ours.map(gist)).toEqual([gist(reference), gist(reference)]);
});

test('any mix of fragments, aliases and conditions is answered as graphql-js does', async () => {
  const condition = fc.constantFrom('', '', '@skip(if: $a)', '@include(if: $b)', '@skip(if: $b) @include(if: $a)');
  const { set } = fc.letrec((tie) => ({
    set: fc.array(tie('selection'), { minLength: 1, maxLength: 3 }).map((all) => `{ ${all.join(' ')} }`),
    selection: fc.oneof(
      { maxDepth: 3 },
      fc
        .tuple(
          fc.constantFrom(
            'name',
            'n: name',
            'missing',
            'refused',
            'broken',
            'required',
            'absent',
            '__typename',
            'echo',
            '...F',
            '...G',
          ),
          condition,
        )
        .map((parts) => parts.join(' ')),
      fc
        .tuple(fc.constantFrom('child', 'later', 'slow', 'c: child', '...', '... on Tree'), condition, tie('set'))
        .map((parts) => parts.join(' ')),
      tie('set').map((inner) => `parts { name ... on Leaf { weight } ... on Tree ${inner} }`),
    ),
  }));
  const fragments =
    'fragment F on Tree { name child { ...G @skip(if: $a) } } fragment G on Named { name @include(if: $b) }';

  const property = fc.asyncProperty(set, fc.boolean(), fc.boolean(), async (selections, a, b) => {
    const source = `query ($a: Boolean!, $b: Boolean = true) { tree ${selections} all: tree { ...F } } ${fragments}`;
    // One executor, so that what it keeps for some variables would show if it were used for others.
    const executor = new Executor(schema, DEFAULT_LIMITS);
    for (const variables of [{ a, b }, { a: !a }]) {
      const { ours, reference } = await answers(source, variables, executor);
      expect(ours.map((result) => JSON.stringify(result.data))).toEqual([gist(reference).data, gist(reference).data]);
      // Which of several failures under one null is reported depends on timing.
      if (!/required|absent/.test(source)) expect(gist(ours[1])).toEqual(gist(reference));
      else expect(Boolean(ours[1].errors)).toBe(Boolean(reference.errors));
    }
  });
  await fc.assert(property, { seed: 7, numRuns: 100 });
});
