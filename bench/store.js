// How the embedded store's searches and transactions scale. Run `npm run build`, then `node bench/store.js [SMALL]`.
// It fills two stores, of SMALL (1,000) and ten times as many documents, in the temporary directory.
import { randomUUID } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { request } from 'undici';
import { startStore } from '../dist/src/store/server.js';

const SMALL = Number(process.argv[2] ?? 1000);
const ENTRIES = 60;
const ROUNDS = 400;

/** Each patient has two documents, far apart in the store. All patients share the category and the codes. */
const SEARCHES = {
  'lab results': [(n) => `Observation?category=laboratory&patient=p${n}&date=le2030&_sort=-date&_count=50`, 50],
  'one test, two patients': [(n) => `Observation?code=http://loinc.org|c3&patient=p${n},p${n + 1}&_sort=-date`, 4],
  'by identifier': [(n) => `Observation?identifier=urn:o|${n}-1,urn:o|${n}-2&patient=p${n}`, 2],
  compositions: [(n) => `Composition?patient=p${n}&_sort=-date`, 2],
  'a document': [(n) => `DocumentReference?identifier=urn:d|${n}`, 1],
};

function documentResources(n, patient, size = ENTRIES) {
  const subject = { reference: `Patient/p${patient}` };
  const date = `${2010 + (n % 15)}-03-10T08:00:00Z`;
  const results = Array.from({ length: size - 2 }, (_, index) => ({
    resourceType: 'Observation',
    identifier: [{ system: 'urn:o', value: `${n}-${index}` }],
    status: 'final',
    category: [
      { coding: [{ system: 'http://terminology.hl7.org/CodeSystem/observation-category', code: 'laboratory' }] },
    ],
    code: { coding: [{ system: 'http://loinc.org', code: `c${index}` }], text: 'An invented test. '.repeat(10) },
    subject,
    effectiveDateTime: date,
    valueQuantity: { value: 4.1, unit: 'mmol/L' },
  }));
  return [
    { resourceType: 'Composition', subject, date },
    { resourceType: 'DocumentReference', subject, date, masterIdentifier: { system: 'urn:d', value: `${n}` } },
    ...results,
  ];
}

async function timed(url, options, expectedEntries) {
  const start = performance.now();
  const text = await (await request(url, options)).body.text();
  const milliseconds = performance.now() - start;
  if (JSON.parse(text).entry?.length !== expectedEntries) throw new Error(`${url} gave ${text.slice(0, 300)}`);
  return milliseconds;
}

function write({ baseUrl }, resources) {
  const entry = resources.map((resource) => {
    const id = randomUUID();
    return { resource: { ...resource, id }, request: { method: 'PUT', url: `${resource.resourceType}/${id}` } };
  });
  const body = JSON.stringify({ resourceType: 'Bundle', type: 'transaction', entry });
  return timed(baseUrl, { method: 'POST', body, headers: { 'content-type': 'application/fhir+json' } }, entry.length);
}

async function filledStore(dataDir, documents) {
  const store = { ...(await startStore({ dataDir })), patients: Math.ceil(documents / 2) };
  for (let first = 0; first < documents; first += 50) {
    const numbers = Array.from({ length: Math.min(50, documents - first) }, (_, index) => first + index);
    await write(
      store,
      numbers.flatMap((n) => documentResources(n, n % store.patients)),
    );
  }
  return store;
}

/** The cases take turns, so that a busy machine slows them alike. */
async function medians(rounds, cases) {
  const times = cases.map(() => []);
  for (let round = 0; round < rounds; round++) {
    for (const [index, run] of cases.entries()) times[index].push(await run(round));
  }
  return times.map((list) => list.sort((a, b) => a - b)[rounds >> 1]);
}

function report(name, [small, large]) {
  console.log(`  ${name.padEnd(24)} ${small.toFixed(2)} ms, ${large.toFixed(2)} ms: ${(large / small).toFixed(2)}×`);
}

const root = mkdtempSync(join(tmpdir(), 'crr-bench-store-'));
const stores = [];
try {
  for (const documents of [SMALL, SMALL * 10]) stores.push(await filledStore(join(root, `${documents}`), documents));
  console.log(`Median search at ${SMALL} and at ${SMALL * 10} documents of ${ENTRIES} entries`);
  for (const [name, [path, expected]] of Object.entries(SEARCHES)) {
    const search = (store) => (round) =>
      timed(`${store.baseUrl}/${path((round * 7919) % (store.patients - 2))}`, {}, expected);
    report(name, await medians(ROUNDS, stores.map(search)));
  }
  console.log('Median transaction of 510 and of 5,100 entries');
  report(
    'write',
    await medians(
      5,
      [510, 5100].map((size) => () => write(stores[0], documentResources(0, 0, size))),
    ),
  );
} finally {
  await Promise.all(stores.map((store) => store.close()));
  rmSync(root, { recursive: true, force: true });
}
