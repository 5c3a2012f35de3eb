import { startFacade } from '../support/facade.js';
import { startIssuer } from '../support/issuer.js';

const BROWSER = { accept: 'text/html,application/xhtml+xml,*/*;q=0.8' };

let issuer, facade;
beforeAll(async () => {
  issuer = await startIssuer();
  facade = await startFacade(issuer.settings);
});
afterAll(() => Promise.all([facade.close(), issuer.close()]));

test.each(['', '/', '?from=/'])('a browser gets the page at /graphql%s and its assets with no token', async (end) => {
  const page = await fetch(facade.url + end, { headers: BROWSER });
  const assets = [...(await page.text()).matchAll(/(?:src|href)="((?!data:).*?)"/g)].map(([, path]) => path);
  expect(page.headers.get('vary')).toMatch(/\bAccept(,|$)/);
  expect(assets).toHaveLength(2);

  for (const response of [page, ...(await Promise.all(assets.map((path) => fetch(new URL(path, page.url)))))]) {
    expect(response.status).toBe(200);
    expect(response.headers.get('content-security-policy')).toMatch(/^default-src 'none'; script-src 'self';/);
    if (!response.bodyUsed) await response.body.cancel();
  }
});

test('a query in the URL is answered as GraphQL, also to a client that puts HTML first', async () => {
  const headers = { ...BROWSER, ...(await issuer.headers({ scope: 'user/*.rs' })), 'apollo-require-preflight': 'true' };
  const response = await fetch(`${facade.url}?query={__typename}`, { headers });
  expect(JSON.parse(await response.text())).toEqual({ data: { __typename: 'Query' } });
});

test('a client that does not ask for HTML does not get the page', async () => {
  expect((await fetch(facade.url)).status).toBe(401);
});

test('the licences of the bundled libraries come with them', async () => {
  const notices = await (await fetch(`${facade.url}/graphiql/THIRD-PARTY-NOTICES.txt`)).text();
  for (const name of ['graphiql', 'monaco-editor', 'react'])
    expect(notices).toMatch(new RegExp(`^${name} \\d.*\nMIT`, 'm'));
});
