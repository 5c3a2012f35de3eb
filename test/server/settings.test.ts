import { readFileSync } from 'node:fs';
import { FLAGS } from '../../src/cli/commands.js';
import { ERROR_STATUS } from '../../src/errors.js';
import { flagOf } from '../../src/limits.js';
import { resolveSettings } from '../../src/server/settings/rules.js';
import { SETTINGS } from '../../src/server/settings/table.js';

const fhirBaseUrl = 'https://fhir.example.org/r4';
const auth = { authIssuer: 'issuer', authAudience: 'crr', authJwksUrl: 'https://id.example.org/keys' };

test('a flag comes before its variable, and that before the default', () => {
  const environment = {
    PORT: '1',
    MAX_BODY_BYTES: '2MB',
    FEDERATION: 'false',
    DEMO: '',
    CORS_ORIGIN: 'https://a.example, https://b.example/',
  };
  expect(
    resolveSettings({ port: '2', minConformance: 'strict', fhirBaseUrl: `${fhirBaseUrl}/` }, environment),
  ).toMatchObject({
    port: 2,
    minConformance: 'STRICT',
    fhirBaseUrl,
    maxBodyBytes: 2 * 1024 * 1024,
    federation: false,
    demo: false,
    corsOrigin: ['https://a.example', 'https://b.example'],
    maxEntries: 5000,
  });
});

test.each([
  [{ port: '80x' }, {}, '--port must be a whole number from 0 to 65535.'],
  [{}, { MAX_ENTRIES: '0' }, 'MAX_ENTRIES must be a whole number from 1'],
  [{ maxBodyBytes: 'lots' }, {}, '--max-body-bytes must be a size'],
  [{}, { DEMO: 'maybe' }, 'DEMO must be true or false.'],
  [{ fhirBaseUrl: 'localhost:8080/fhir' }, {}, '--fhir-base-url must be an http or https URL'],
  [{ fhirBaseUrl: 'https://me:secret@fhir.example.org' }, {}, /^(?!.*secret).*no user name/],
  [{ corsOrigin: ['*'] }, {}, '--cors-origin must be an origin'],
  [{ demo: true, fhirBaseUrl }, {}, '--demo cannot be used with --fhir-base-url'],
  [{ ...auth, authAudience: undefined }, {}, '--auth-issuer needs --auth-audience.'],
  [{ ...auth, authJwksUrl: undefined }, {}, '--auth-issuer needs --auth-jwks-url.'],
  [{ ...auth, authIssuer: undefined }, { AUTH_ISSUER: '' }, '--auth-audience needs --auth-issuer.'],
  [
    { fhirBaseUrl, fhirTokenUrl: fhirBaseUrl, fhirClientId: 'a' },
    {},
    'needs --fhir-client-secret or --fhir-private-key.',
  ],
  [{ fhirBaseUrl, fhirForwardToken: true }, {}, '--fhir-forward-token needs --auth-issuer.'],
  [{ host: '0.0.0.0' }, {}, '--host is not a loopback address'],
  [
    { host: '127.0.0.1.example.org' },
    { DANGEROUSLY_ALLOW_UNAUTHENTICATED_NETWORK_ACCESS: 'false' },
    '--host is not a loopback',
  ],
  [{ host: '0.0.0.0', devAuth: true }, {}, '--dev-auth needs a loopback --host'],
  [{ ...auth, devAuth: true }, {}, '--dev-auth cannot be used with --auth-issuer'],
])('%j with the environment %j is refused', (flags, environment, message) => {
  expect(() => resolveSettings(flags, environment)).toThrow(message);
});

test.each([auth, { dangerouslyAllowUnauthenticatedNetworkAccess: true }])(
  'any address may be bound with %j',
  (flags) => {
    expect(resolveSettings({ host: '0.0.0.0', ...flags }).host).toBe('0.0.0.0');
  },
);

describe('docs/configuration.md', () => {
  const page = readFileSync(new URL('../../docs/configuration.md', import.meta.url), 'utf8');
  const rows = [...page.matchAll(/^\| `([^`]+)` +\|([^|]*)\|/gm)].map(([, name, second]) => ({
    name,
    second: second.trim(),
  }));
  const flags = [SETTINGS, ...Object.values(FLAGS)].flatMap((table) => Object.keys(table).map(flagOf));

  test('has a row for every flag, and for no other', () => {
    expect(new Set(rows.map(({ name }) => name).filter((name) => name.startsWith('--')))).toEqual(new Set(flags));
  });

  test('gives the true default of every setting', () => {
    for (const [name, { kind, default: preset }] of Object.entries(SETTINGS)) {
      if (typeof preset !== 'number' && typeof preset !== 'string') continue;
      const { second } = rows.find((row) => row.name === flagOf(name));
      expect([name, kind.read(second.replace(/[`,]/g, ''))]).toEqual([name, preset]);
    }
  });

  test('has a row for every error code, with its status', () => {
    for (const [name, status] of Object.entries(ERROR_STATUS))
      expect(rows).toContainEqual({ name, second: String(status) });
  });
});
