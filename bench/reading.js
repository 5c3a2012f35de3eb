import { stringifyJson } from '../dist/src/fhir/json.js';
import { dataOf, graphql, medians, note, send, throughput, verdict } from './support/measure.js';
import { withProcess } from './support/processes.js';
import {
  assertHoldsData,
  assertSameData,
  HAPI_FLAT_REPORT,
  HAPI_PANEL,
  HAPI_REPORT,
  PANEL,
  REPORT,
} from './support/queries.js';
import { reportOf, reportWith, submission } from './support/reports.js';

const LOAD = { clients: 8, seconds: 10 };

/** Submits a document, and gives its id and those of its live entries. */
async function store(url, hapi, bundle) {
  const id = await submission(url, bundle)();
  const { system, value } = JSON.parse(bundle).identifier;
  const { entry } = JSON.parse(
    await send(`${hapi}/DocumentReference?identifier=${encodeURIComponent(`${system}|${value}`)}`),
  );
  return { id, live: entry[0].resource.context.related.map(({ reference }) => reference) };
}

export async function report({ baseUrl: hapi }) {
  await withProcess(['serve', '--fhir-base-url', hapi], ({ url }) =>
    withProcess(['serve', '--fhir-base-url', hapi, '--cache-bytes', '0'], async (uncached) => {
      const bundle = reportOf(60);
      const { id, live } = await store(url, hapi, bundle);
      const ours = graphql(url, REPORT, { id });
      const cold = graphql(uncached.url, REPORT, { id });
      const theirs = graphql(`${hapi}/${live[0]}/$graphql`, HAPI_REPORT);
      const flat = graphql(`${hapi}/${id}/$graphql`, HAPI_FLAT_REPORT);
      const rest = () => send(`${hapi}/${id}`);
      const answer = await dataOf(ours);
      assertSameData(answer, await dataOf(theirs));
      assertSameData(answer, await dataOf(cold));
      assertHoldsData(answer, await dataOf(flat));
      assertHoldsData(answer, JSON.parse(await rest()));

      console.log(`A whole report: 60 entries, ${Math.round(bundle.length / 1000)} kB`);
      await medians([ours, cold, rest], { rounds: 1, warmUp: 3000 });
      const [a, aCold, b, bFlat, c] = await medians([ours, cold, theirs, flat, rest], { rounds: 300 });
      note('(a) the façade', a, 'ms');
      note('(a) the façade, with its cache off', aCold, 'ms');
      note("(b) HAPI's $graphql on the Composition, references followed", b, 'ms');
      note("(b) HAPI's $graphql on the Bundle, flat", bFlat, 'ms');
      note('(c) a REST read of the Bundle', c, 'ms');
      verdict('(a) against (c)', a / c, '×', { atMost: 1.5 });
      verdict('(a) against (c), cache off', aCold / c, '×', { atMost: 1.5 });
      const rates = [];
      for (const call of [ours, theirs, flat]) rates.push(await throughput(call, LOAD));
      note(`(a) with ${LOAD.clients} clients`, rates[0], 'a second');
      verdict('throughput against (b)', rates[0] / rates[1], '×', { atLeast: 5 });
      verdict('throughput against (b), flat', rates[0] / rates[2], '×', { atLeast: 5 });
    }),
  );
}

export async function panel({ baseUrl: hapi }) {
  await withProcess(['serve', '--fhir-base-url', hapi], async ({ url }) => {
    const bundle = reportWith(200);
    const { live } = await store(url, hapi, stringifyJson(bundle));
    const id = live[bundle.entry.findIndex(({ resource }) => resource.hasMember?.length === 200)];
    const ours = graphql(url, PANEL, { id });
    const theirs = graphql(`${hapi}/${id}/$graphql`, HAPI_PANEL);
    assertSameData(await dataOf(ours), await dataOf(theirs));

    console.log('A live panel of 200 tests');
    const [a, b] = await medians([ours, theirs], { rounds: 100, warmUp: 300 });
    note('(a) the façade', a, 'ms');
    note("(b) HAPI's $graphql", b, 'ms');
    verdict('(b) against (a)', b / a, '×', { atLeast: 3 });
  });
}
