import { stringifyJson } from '../dist/src/fhir/json.js';
import { dataOf, graphql, medians, note, row, send, throughput } from './support/measure.js';
import { withFolder, withProcess, withUncached } from './support/processes.js';
import {
  assertHoldsData,
  assertSameData,
  HAPI_PANEL,
  HAPI_PANEL_IDS,
  HAPI_REPORT,
  PANEL,
  REPORT,
} from './support/queries.js';
import { requestsOf } from './support/replay.js';
import { reportOf, reportWith, submission } from './support/reports.js';

const LOAD = { clients: 8, seconds: 4 };

/** Submits a document, and gives its id and those of its live entries. */
async function store(url, hapi, bundle) {
  const id = await submission(url, bundle)();
  const { system, value } = JSON.parse(bundle).identifier;
  const { entry } = JSON.parse(
    await send(`${hapi}/DocumentReference?identifier=${encodeURIComponent(`${system}|${value}`)}`),
  );
  return { id, live: entry[0].resource.context.related.map(({ reference }) => reference) };
}

/** A whole report of 60 entries, against a REST read of its Bundle and against `$graphql` on its live Composition. */
export async function report(servers) {
  const { baseUrl, name } = await servers.hapi();
  await withProcess(['serve', '--fhir-base-url', baseUrl], ({ url }) =>
    withUncached(baseUrl, async (uncached) => {
      const { id, live } = await store(url, baseUrl, reportOf(60));
      const [again, first] = [url, uncached.url].map((one) => graphql(one, REPORT, { id }));
      const theirs = graphql(`${baseUrl}/${live[0]}/$graphql`, HAPI_REPORT);
      const rest = () => send(`${baseUrl}/${id}`);
      for (const ours of [again, first]) assertSameData(await dataOf(ours), await dataOf(theirs));
      assertHoldsData(await dataOf(first), JSON.parse(await rest()));

      console.log(`A whole report, from ${name}`);
      const [a, aAgain, b, c] = await medians([first, again, theirs, rest], { rounds: 100, warmUp: 200 });
      note('the façade', a, 'ms');
      note('the façade, from its cache', aAgain, 'ms');
      note("HAPI's $graphql", b, 'ms');
      note('a REST read of the Bundle', c, 'ms');
      const rates = [await throughput(first, LOAD), await throughput(theirs, LOAD)];
      note(`the façade, with ${LOAD.clients} clients`, rates[0], 'a second');
      note(`HAPI's $graphql, with ${LOAD.clients} clients`, rates[1], 'a second');
      row(`A report, against $graphql of ${name}`, a / b, '× its time');
      row('  against a REST read', a / c, '× its time');
      row('  cached, against a REST read', aAgain / c, '× its time');
    }),
  );
}

export async function panel(servers) {
  for await (const { baseUrl, name } of servers.each()) {
    await withUncached(baseUrl, async ({ url }) => {
      const bundle = reportWith(200);
      const { live } = await store(url, baseUrl, stringifyJson(bundle));
      const id = live[bundle.entry.findIndex(({ resource }) => resource.hasMember?.length === 200)];
      const ours = graphql(url, PANEL, { id });
      const theirs = graphql(`${baseUrl}/${id}/$graphql`, HAPI_PANEL);
      assertSameData(await dataOf(ours), await dataOf(theirs));
      const { replay } = await requestsOf(baseUrl, (through) => graphql(through, PANEL, { id }));

      console.log(`A live panel of 200 tests, from ${name}`);
      const least = graphql(`${baseUrl}/${id}/$graphql`, HAPI_PANEL_IDS);
      const [a, b, c, d] = await medians([ours, theirs, replay, least], { rounds: 50, warmUp: 60 });
      note('the façade', a, 'ms');
      note("HAPI's $graphql", b, 'ms');
      note("the façade's FHIR requests alone, all at once", c, 'ms');
      note("HAPI's $graphql, for the tests' ids and patients alone", d, 'ms');
      row(`A live panel of 200 tests, against $graphql of ${name}`, b / a, '× as fast');
    });
  }
}

/** The embedded store has no address of its own, so the REST read goes to the `store` command on the same data. */
export function cached() {
  return withFolder((folder) => {
    const compare = (facade) => async (plain) => {
      const id = await submission(facade.url, reportOf(60))();
      const ours = graphql(facade.url, REPORT, { id });
      const rest = () => send(`${plain.url}/${id}`);
      assertHoldsData(await dataOf(ours), JSON.parse(await rest()));

      console.log('A cached report, from the embedded store');
      const nothing = graphql(facade.url, 'query ($id: ID) { document(id: $id) { id } }', { id });
      const [a, b, c] = await medians([ours, rest, nothing], { rounds: 500, warmUp: 1500 });
      note('the façade', a, 'ms');
      note('a REST read of the Bundle', b, 'ms');
      note('the façade, for the id alone', c, 'ms');
      row('A cached report on the embedded store, against a REST read', a / b, '× its time');
    };
    return withProcess(['serve'], (facade) => withProcess(['store'], compare(facade), folder), folder);
  });
}
