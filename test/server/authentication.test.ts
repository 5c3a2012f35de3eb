import { generateKeyPairSync } from 'node:crypto';
import { SignJWT, UnsecuredJWT, decodeJwt, decodeProtectedHeader } from 'jose';
import { SSIN } from '../../src/fhir/systems.js';
import { startFacade } from '../support/facade.js';
import { startIssuer } from '../support/issuer.js';
import { serveHttp } from '../support/serve-http.js';
import { PERSON, report } from './report.js';
import { limitOf, rawRequest, until } from './support.js';

const scope = 'user/*.cruds';
const typename = { query: '{ __typename }' };
const bearer = (token) => ({ authorization: `Bearer ${token}` });
let issuer;
let facade;
let patientId;

beforeAll(async () => {
  issuer = await startIssuer();
  facade = await startFacade({ ...issuer.settings, authIdentifierClaim: 'nrn' });
  patientId = (await facade.submit(report(), 'DOCUMENT', await issuer.headers({ scope }))).patient.id;
});
afterAll(() => Promise.all([facade.close(), issuer.close()]));

async function forged(alg, key) {
  const genuine = await issuer.token({ scope });
  return new SignJWT(decodeJwt(genuine)).setProtectedHeader({ ...decodeProtectedHeader(genuine), alg }).sign(key);
}

test.each([
  ['that has expired', () => issuer.token({ exp: 1 }), /expired/],
  ['that never expires', () => issuer.token({ exp: undefined }), /exp claim/],
  ['that is not valid yet', () => issuer.token({ nbf: 2 ** 32 }), /nbf claim/],
  ['of another issuer', () => issuer.token({ iss: 'https://other.example.org' }), /iss claim/],
  ['for another audience', () => issuer.token({ aud: 'other' }), /aud claim/],
  ['with an unknown key id', () => issuer.token({}, { kid: 'unknown' }), /not a JWT signed/],
  [
    'signed with another key',
    () => forged('ES256', generateKeyPairSync('ec', { namedCurve: 'P-256' }).privateKey),
    /not a JWT signed/,
  ],
  ['signed with a shared secret', () => forged('HS256', Buffer.alloc(32, 1)), /asymmetric/],
  ['with no signature', async () => new UnsecuredJWT(decodeJwt(await issuer.token({ scope }))).encode(), /asymmetric/],
  ['that is no JWT', () => 'nonsense', /not a JWT/],
])('a token %s is refused', async (_name, token, reason) => {
  const response = await facade.post(typename, bearer(await token()));
  expect([response.status, response.headers.get('www-authenticate')]).toEqual([
    401,
    expect.stringContaining('error="invalid_token"'),
  ]);
  expect((await response.json()).errors).toEqual([
    { message: expect.stringMatching(reason), extensions: { code: 'UNAUTHENTICATED' } },
  ]);
});

test.each([
  ['POST', '/graphql', 401],
  ['GET', '/graphql?query={__typename}', 401],
  ['POST', '/fhir/Bundle', 401],
  ['GET', '/fhir/Bundle/x', 401],
  ['GET', '/fhir/metadata', 200],
  ['GET', '/health/live', 200],
  ['GET', '/health/ready', 200],
])('with no token, %s %s answers %i, under any host name', async (method, path, status) => {
  const response = await rawRequest(facade.origin + path, {
    method,
    headers: { 'content-type': 'application/json', host: 'crr.example.org' },
  });
  expect([response.status, response.headers['www-authenticate']]).toEqual([
    status,
    status === 401 ? 'Bearer realm="crr-graphql"' : undefined,
  ]);
});

test.each([
  ['scope and patient', () => ({ scope: 'openid patient/*.read', patient: patientId.split('/')[1] })],
  ['scp as a list', () => ({ scp: ['openid', 'patient/*.rs'], patient: patientId })],
  ['scp as text, and the identifier claim', () => ({ scp: 'openid patient/*.rs', nrn: PERSON.ssin })],
])('a token with %s reads its patient', async (_name, claims) => {
  const { patient } = await facade.data(
    '{ patient { id identifiers { system value } } }',
    {},
    await issuer.headers(claims()),
  );
  expect(patient).toEqual({ id: patientId, identifiers: [{ system: SSIN, value: PERSON.ssin }] });
});

test('a valid token with no scope reads nothing', async () => {
  const result = await facade.query(`{ patient(id: "${patientId}") { id } }`, {}, await issuer.headers({}));
  expect([limitOf(result), result.data]).toEqual(['FORBIDDEN', { patient: null }]);
});

test('after the issuer adds a key, tokens of the old and the new one pass, with or without a key id', async () => {
  const old = await issuer.token({ scope });
  issuer.rotate();
  const fresh = await issuer.token({ scope });
  await until(async () => (await facade.post(typename, bearer(fresh))).ok);
  for (const token of [old, await issuer.token({ scope }, { kid: undefined })]) {
    expect((await facade.post(typename, bearer(token))).status).toBe(200);
  }
});

test.each([
  ['resets the connection', (request) => request.destroy()],
  ['fails', (_request, response) => response.writeHead(500).end()],
  ['sends a page', (_request, response) => response.end('<html>')],
])('when the key server %s, the token is not blamed', async (_name, handler) => {
  const keys = await serveHttp(handler);
  const other = await startFacade({ ...issuer.settings, authJwksUrl: keys.origin });
  const response = await other.post(typename, await issuer.headers({ scope }));
  const seen = [response.status, response.headers.get('www-authenticate'), limitOf(await response.json())];
  await Promise.all([other.close(), keys.close()]);
  expect(seen).toEqual([503, null, 'UPSTREAM_UNAVAILABLE']);
});
