import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { MAX_ISSUES_PER_RULE } from '../../src/conformance/findings.js';
import { RULES } from '../../src/conformance/rules.js';
import { Validator } from '../../src/conformance/validator.js';
import { BundleIndex } from '../../src/fhir/bundle-index.js';
import { hasErrors } from '../../src/fhir/issue.js';
import { builtIn, declaring, report, to } from './report.js';
import { variationsOf } from './variations.js';

const withDcd = await Validator.load({ profiles: ['examples/dcd/profiles'] });
const dcdReport = JSON.parse(readFileSync('examples/dcd/report.json', 'utf8'));

function frozen(value) {
  if (typeof value === 'object' && value !== null) Object.values(Object.freeze(value)).forEach(frozen);
  return value;
}

async function expectSoundAnswer(validator, value) {
  const issues = await validator.validate(frozen(value), 'STRICT');
  for (const { code, path, message } of issues) {
    if (!(code in RULES) || !path?.startsWith('Bundle') || !message.endsWith('.'))
      throw new Error(`${code}: ${message}`);
  }
  if (hasErrors(await validator.validate(value, 'DOCUMENT'))) return;
  const index = new BundleIndex(value);
  const [first] = index.entries;
  expect(value.identifier.value).toBeTruthy();
  expect(index.resolve(first.resource.subject.reference, first).resource.resourceType).toBe('Patient');
}

test('any JSON value gets issues, never an exception', async () => {
  const bundles = fc.record({ resourceType: fc.constant('Bundle'), entry: fc.jsonValue(), type: fc.jsonValue() });
  const property = fc.asyncProperty(fc.oneof(fc.jsonValue(), bundles), async (value) => {
    expect(hasErrors(await builtIn.validate(value, 'DOCUMENT'))).toBe(true);
  });
  await fc.assert(property, { seed: 1, numRuns: 300 });
});

test('any JSON value anywhere in a document gets well-formed issues, and the document is not changed', async () => {
  const key = fc.constantFrom(
    'id',
    '_id',
    'extension',
    'contained',
    'meta',
    'profile',
    '_profile',
    'identifier',
    'subject',
    'reference',
    'coding',
    'url',
    '__proto__',
    'constructor',
    'resourceType',
    'entry',
    'resource',
  );
  const junk = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      fc.jsonValue({ maxDepth: 0 }),
      fc.constantFrom('Bundle', 'Patient', '#', ''),
      fc.array(tie('value'), { maxLength: 2 }),
      fc.dictionary(key, tie('value'), { maxKeys: 3 }),
    ),
  })).value;
  const property = fc.asyncProperty(
    fc.array(fc.tuple(fc.nat(), fc.option(key, { freq: 2 }), junk), { maxLength: 3 }),
    (edits) => {
      const bundle = structuredClone(dcdReport);
      const holders = [];
      JSON.stringify(bundle, function (name, value) {
        holders.push([this, name]);
        return value;
      });
      for (const [at, newKey, value] of edits) {
        const [holder, name] = holders[at % holders.length];
        Object.defineProperty(holder, newKey ?? name, { value, enumerable: true, configurable: true });
      }
      return expectSoundAnswer(withDcd, JSON.parse(JSON.stringify(bundle)));
    },
  );
  await fc.assert(property, { seed: 2, numRuns: 1500 });
});

test('every single fault in a document gets well-formed issues', async () => {
  for (const { make } of variationsOf(dcdReport)) await expectSoundAnswer(withDcd, make());
});

test('nesting without end is refused, not followed', async () => {
  const { bundle, result } = report();
  let holder = result;
  for (let depth = 0; depth < 50_000; depth++) [holder] = holder.extension = [{ url: 'https://hospital.test/x' }];
  expect((await builtIn.validate(bundle, 'DOCUMENT'))[0].code).toBe('too-deep');
});

test('an entry with a million elements is refused without looking at them', async () => {
  const { bundle, result } = report();
  result.note = Array(1_000_000).fill(0);
  expect(await builtIn.validate(bundle, 'DOCUMENT')).toMatchObject([
    { code: 'too-large', path: 'Bundle.entry[4].resource.note' },
  ]);
});

test('a fault in one entry does not hide those in others', async () => {
  const { bundle, patient, problem, result } = report();
  delete bundle.identifier;
  patient.name = 'Lotte';
  problem.subject = { reference: 'Patient/9', display: 'Jan Claes' };
  Object.assign(result, { meta: declaring('HdBe-LaboratoryTestResult'), status: 'cancelled', note: [[]] });
  const issues = await builtIn.validate(bundle, 'CRR');
  expect(issues.filter(({ severity }) => severity === 'error').map(({ code }) => code)).toEqual([
    'wrong-shape',
    'wrong-shape',
    'document-identifier',
    'unresolved-reference',
    'profile-binding',
  ]);
});

test('a flood is cut for each rule, and the rest is counted', async () => {
  const { bundle, result, add } = report();
  for (let copy = 0; copy < 250; copy++) add({ ...result, id: `r${copy}`, colour: 'red' });
  add({ ...result, id: 'last', status: 'done' });
  const issues = await builtIn.validate(bundle, 'DOCUMENT');
  expect(issues.filter(({ code }) => code === 'unknown-element')).toHaveLength(MAX_ISSUES_PER_RULE);
  expect(issues.slice(MAX_ISSUES_PER_RULE)).toMatchObject([
    { code: 'invalid-code' },
    { code: 'more-issues', message: expect.stringMatching(/^150 more .*unknown-element/) },
  ]);
});

test('a circle of 5,000 panels passes, and other work gets its turn meanwhile', async () => {
  const { bundle, result, add } = report();
  for (let at = 0; at < 5000; at++) {
    add({ ...result, id: `p${at}`, hasMember: [to({ ...result, id: `p${(at + 1) % 5000}` })] });
  }
  let turns = 0;
  const timer = setInterval(() => turns++);
  const issues = await builtIn.validate(bundle, 'STRICT');
  clearInterval(timer);
  expect(issues).toEqual([]);
  expect(turns).toBeGreaterThan(0);
});

test('the manual lists every code, with the level from which it is an error', () => {
  const rows = readFileSync('docs/validation.md', 'utf8').matchAll(/^\| `([a-z-]+)` +\| `?(\w+)`? +\|/gm);
  expect(Object.fromEntries([...rows].map(([, code, weight]) => [code, weight]))).toEqual(RULES);
});
