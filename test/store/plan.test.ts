import { openDataDirectory } from '../../src/store/data-directory.js';
import { planMatches } from '../../src/store/search/plan.js';
import { parseQuery } from '../../src/store/search/query.js';
import { openStore, temporaryDirectories } from './client.js';

// HTTP does not show which index a search reads, so these tests ask SQLite.
let database;
afterAll(() => database.close());
const directory = temporaryDirectories();

beforeAll(async () => {
  const dataDir = directory();
  const store = await openStore({ dataDir });
  await store.putAll(
    Array.from({ length: 600 }, (_, n) => ({
      resourceType: 'Observation',
      id: `o${n}`,
      identifier: [{ system: 'urn:s', value: `${n}` }],
      subject: { reference: `Patient/${n < 30 ? 'light' : 'heavy'}` },
      code: { coding: [{ system: 'urn:l', code: n === 599 ? 'rare' : 'common' }] },
      effectiveDateTime: n === 599 ? '1990' : '2024',
    })),
  );
  await store.close();
  database = await openDataDirectory(dataDir);
});

test.each([
  [
    'code=urn:l|common&date=le2025&patient=light,other',
    'Observation.subject',
    'term_by_value (parameter=? AND value=? AND system=?)',
  ],
  ['patient=heavy&code=rare', 'Observation.code', 'term_by_value (parameter=? AND value=?)'],
  [
    'patient=heavy&identifier=urn:s|1,urn:s|2',
    'Observation.identifier',
    'term_by_value (parameter=? AND value=? AND system=?)',
  ],
  ['patient=heavy&date=lt2000', 'Observation.date', 'span_by_low (parameter=? AND low<?)'],
  ['patient=heavy&date=gt2030', 'Observation.date', 'span_by_high (parameter=? AND high>?)'],
  ['code=common&_id=o1,o2', 'Observation', 'resource_by_id (type=? AND id=?)'],
  ['code=common&_lastUpdated=lt2000', 'Observation', 'resource_by_updated (type=? AND updated<?)'],
  [
    '_lastUpdated=gt2000&_id:not=o1&patient=light',
    'Observation.subject',
    'term_by_value (parameter=? AND value=? AND system=?)',
  ],
])('%s starts from %s, and checks the rest by key', (query, start, index) => {
  const { text, values } = planMatches(
    database,
    parseQuery('Observation', new URLSearchParams(query), 'http://localhost'),
  );
  const steps = database.all(`EXPLAIN QUERY PLAN SELECT found.key ${text}`, values).map((row) => row[3]);
  const [first, ...others] = steps.filter((step) => /^(SEARCH|SCAN) (resource|term|span)/.test(step));
  expect([values[0], first]).toEqual([start, expect.stringContaining(index)]);
  expect(others.length).toBeGreaterThan(0);
  for (const step of others) expect(step).toMatch(/PRIMARY KEY \((key=\? AND parameter=\?|rowid=\?)\)/);
});
