import { stringifyJson } from '../dist/src/fhir/json.js';
import { UPSTREAM_DEFAULTS } from '../dist/src/upstream/fhir-server.js';
import { chunksOf } from '../dist/src/upstream/search-values.js';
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

/** Runs `work` with the URLs of two façades: one as it comes, and one with its cache off, as for a first read. */
const withFacades = (hapi, work) =>
  withProcess(['serve', '--fhir-base-url', hapi], (usual) =>
    withProcess(['serve', '--fhir-base-url', hapi, '--cache-bytes', '0'], (uncached) => work(usual.url, uncached.url)),
  );

export async function report({ baseUrl: hapi }) {
  await withFacades(hapi, async (url, uncachedUrl) => {
    const bundle = reportOf(60);
    const { id, live } = await store(url, hapi, bundle);
    const ours = graphql(url, REPORT, { id });
    const cold = graphql(uncachedUrl, REPORT, { id });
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
    for (const call of [ours, theirs, flat]) {
      // Once to warm up what only runs under load.
      await throughput(call, LOAD);
      rates.push(await throughput(call, LOAD));
    }
    note(`(a) with ${LOAD.clients} clients`, rates[0], 'a second');
    note(`(b) with ${LOAD.clients} clients`, rates[1], 'a second');
    note(`(b) with ${LOAD.clients} clients, flat`, rates[2], 'a second');
    verdict('throughput against (b)', rates[0] / rates[1], '×', { atLeast: 5 });
    verdict('throughput against (b), flat', rates[0] / rates[2], '×', { atLeast: 5 });
  });
}

export async function panel({ baseUrl: hapi }) {
  await withFacades(hapi, async (url, uncachedUrl) => {
    const bundle = reportWith(200);
    const { live } = await store(url, hapi, stringifyJson(bundle));
    const id = live[bundle.entry.findIndex(({ resource }) => resource.hasMember?.length === 200)];
    const ours = graphql(url, PANEL, { id });
    const cold = graphql(uncachedUrl, PANEL, { id });
    const theirs = graphql(`${hapi}/${id}/$graphql`, HAPI_PANEL);
    const members = JSON.parse(await send(`${hapi}/${id}`)).hasMember.map(({ reference }) => reference.split('/')[1]);
    const searches = chunksOf(members, UPSTREAM_DEFAULTS.maxQueryLength).map(
      (ids) => `Observation?_offset=0&_count=1000&_id=${ids}`,
    );
    const rest = () => Promise.all(searches.map((search) => send(`${hapi}/${search}`)));
    for (const call of [ours, ours, cold]) assertSameData(await dataOf(call), await dataOf(theirs));

    console.log('A live panel of 200 tests');
    const [a, aCold, b, c] = await medians([ours, cold, theirs, rest], { rounds: 100, warmUp: 300 });
    note('(a) the façade', a, 'ms');
    note('(a) the façade, with its cache off', aCold, 'ms');
    note("(b) HAPI's $graphql", b, 'ms');
    note('(c) the REST searches for the tests alone', c, 'ms');
    verdict('(b) against (a)', b / a, '×', { atLeast: 3 });
    verdict('(b) against (a), cache off', b / aCold, '×', { atLeast: 3 });
  });
}
