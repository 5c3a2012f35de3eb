import { patient } from '../support/documents.js';
import { clinicalStatus, problem } from '../support/records.js';
import { useSystem } from '../support/system.js';

const system = useSystem();

test('a cohort of one patient in three is sifted by a search, and has those whose record is under a merged patient', async () => {
  const named = (family, more = {}) => patient({ name: [{ family }], ...more });
  const people = Array.from({ length: 510 }, (_, index) => named(`Aa${String(index).padStart(3, '0')}`));
  const ill = people.filter((_, index) => index % 3 === 0);
  const twin = named('Zz', { link: [{ type: 'replaced-by', other: { reference: people[1].fullUrl } }] });
  const problems = [...ill, twin].map((one) => problem(one, '44054006'));
  await system.write(people, twin, problems, problem(people[2], '44054006', clinicalStatus('resolved')));

  const query = `query ($after: String) { patients(problem: { code: "44054006" }, after: $after) {
    nodes { label } pageInfo { endCursor hasNextPage } } }`;
  const labels = [];
  for (let page = { hasNextPage: true }; page.hasNextPage;) {
    const { nodes, pageInfo } = (await system.data(query, { after: page.endCursor })).patients;
    labels.push(...nodes.map(({ label }) => label));
    page = pageInfo;
  }
  expect(labels).toEqual([ill[0], people[1], ...ill.slice(1)].map(({ resource }) => resource.name[0].family));

  const listsRead = system.proxy.requests
    .filter(({ path, url }) => path === 'Condition' && !url.searchParams.has('code'))
    .flatMap(({ url }) => url.searchParams.get('patient').split(','));
  expect(new Set(listsRead).size).toBe(problems.length + 2);
});
