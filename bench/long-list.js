import { deepStrictEqual, strictEqual } from 'node:assert';
import { dataOf, graphql, medians, note, row, send } from './support/measure.js';
import { withFolder, withProcess } from './support/processes.js';
import { LONG_LIST, putLongList } from './support/records.js';

const PAGE = `query ($first: Int = 50, $after: String) { patient(id: "long") { labResults(first: $first, after: $after) {
  nodes { id date label value { text } } pageInfo { endCursor hasNextPage }
} } }`;
export const COUNT = '{ patient(id: "long") { labResults { totalCount } } }';

/** The least that any client can do to see every result. */
async function fetchAndParse(baseUrl) {
  for (let url = `${baseUrl}/Observation?patient=long&_count=1000`; url;) {
    url = JSON.parse(await send(url)).link.find(({ relation }) => relation === 'next')?.url;
  }
}

/** Runs `work` against a new `serve` whose embedded store holds the long list, and a `store` on the same data. */
export function withLongList(work) {
  return withFolder((folder) => {
    const beside = async (store) => {
      await putLongList(store.url);
      return withProcess(['serve', '--cache-bytes', '0'], (facade) => work(facade, store), folder);
    };
    return withProcess(['store'], beside, folder);
  });
}

export function long() {
  return withLongList(async ({ url }, store) => {
    const pageOf = async (call) => (await dataOf(call)).patient.labResults;
    const ids = new Set();
    let after;
    while (ids.size < LONG_LIST - 50) {
      const { nodes, pageInfo } = await pageOf(
        graphql(url, PAGE, { first: Math.min(500, LONG_LIST - 50 - ids.size), after }),
      );
      for (const { id } of nodes) ids.add(id);
      strictEqual(pageInfo.hasNextPage, true);
      after = pageInfo.endCursor;
    }
    const [first, last, count] = [graphql(url, PAGE), graphql(url, PAGE, { after }), graphql(url, COUNT)];
    const { nodes, pageInfo } = await pageOf(last);
    for (const { id } of nodes) ids.add(id);
    deepStrictEqual([ids.size, pageInfo.hasNextPage, (await pageOf(count)).totalCount], [LONG_LIST, false, LONG_LIST]);

    console.log(`A patient with ${LONG_LIST} results, in the embedded store`);
    const [a, b, c, d] = await medians([first, last, count, () => fetchAndParse(store.url)], { rounds: 11, warmUp: 4 });
    note('the first page', a, 'ms');
    note('the last page', b, 'ms');
    note('totalCount', c, 'ms');
    note('all the results fetched over REST and parsed, with no façade', d, 'ms');
    row('A patient with 20,000 results: the last page, against the first', b / a, '×');
    row('  totalCount, against the first page', c / a, '×');
  });
}
