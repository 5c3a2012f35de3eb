// Times validation from 60 to 5,000 entries. Usage: npm run build && node bench/validation.js [FILE [PROFILES]]
// The file's entries are repeated, each copy with references of its own. The default is the example report.
import { readFileSync } from 'node:fs';
import { LEVELS, Validator } from '../dist/src/conformance/validator.js';
import { BundleIndex } from '../dist/src/fhir/bundle-index.js';
import { readFhir } from '../dist/src/fhir/read.js';
import { forEachReference } from '../dist/src/fhir/references.js';
import { DEFAULT_LIMITS } from '../dist/src/limits.js';

const SIZES = [60, 600, 5000];
const ENTRIES_PER_MEASUREMENT = 30_000;
const MAX_GROWTH = 2;

const [file = new URL('../examples/dcd/report.json', import.meta.url), profiles] = process.argv.slice(2);
const { value: sample } = await readFhir(readFileSync(file), DEFAULT_LIMITS);
const validator = await Validator.load({ profiles: profiles ? [profiles] : [] });

/** Keeps one Composition and one Patient, and adds whole copies of the rest to the sections that list them. */
function grown(size) {
  const index = new BundleIndex(sample);
  const isSingle = ({ resource }) => ['Composition', 'Patient'].includes(resource.resourceType);
  const urlOf = (entry, copy) => `https://bench.test/${isSingle(entry) ? 0 : copy}-${entry.index}`;
  const copyOf = (entry, copy) => {
    const resource = structuredClone(entry.resource);
    forEachReference(resource, (link) => {
      const target = index.resolve(link.reference, entry);
      if (target) link.reference = urlOf(target, copy);
    });
    return { fullUrl: urlOf(entry, copy), resource };
  };
  const entry = index.entries.map((item) => copyOf(item, 0));
  const repeated = index.entries.filter((item) => !isSingle(item));
  for (let copy = 1; entry.length + repeated.length <= size; copy++) {
    entry.push(...repeated.map((item) => copyOf(item, copy)));
    copyOf(index.entries[0], copy).resource.section?.forEach((section, at) => {
      entry[0].resource.section[at].entry?.push(...section.entry);
    });
  }
  return JSON.parse(JSON.stringify({ ...sample, entry }));
}

/** Processor time, garbage collection included. On a busy machine the clock would flatter the runs that fit in a turn. */
async function meanMilliseconds(bundle, level) {
  const runs = Math.ceil(ENTRIES_PER_MEASUREMENT / bundle.entry.length);
  const start = process.cpuUsage();
  for (let run = 0; run < runs; run++) {
    const [first] = await validator.validate(bundle, level);
    if (first?.severity === 'error') throw new Error(`Not valid at ${level}: ${first.message}`);
  }
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1000 / runs;
}

const bundles = SIZES.map(grown);
await meanMilliseconds(bundles[0], 'STRICT');
const rows = [];
for (const level of LEVELS) {
  let first;
  for (const bundle of bundles) {
    const milliseconds = await meanMilliseconds(bundle, level);
    const each = milliseconds / bundle.entry.length;
    first ??= each;
    const figures = { ms: milliseconds, 'µs per entry': each * 1000, growth: each / first };
    const rounded = Object.entries(figures).map(([name, value]) => [name, Number(value.toFixed(2))]);
    rows.push({ level, entries: bundle.entry.length, ...Object.fromEntries(rounded) });
  }
}
console.table(rows);
if (rows.some(({ growth }) => growth > MAX_GROWTH)) {
  console.error(`The time for an entry grew more than ${MAX_GROWTH} times.`);
  process.exitCode = 1;
}
