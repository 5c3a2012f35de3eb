import { launchHapi } from './hapi/launch.js';

/** The servers that the behaviour suite runs on, besides the embedded store. */
export const SERVERS = {
  hapi: { urlVariable: 'TEST_HAPI_URL' },
  'hapi-restricted': { urlVariable: 'TEST_RESTRICTED_HAPI_URL', clientIds: false, maxPageSize: 20 },
};

/** A server whose variable is set already is used as it is, which saves its start while one works on a test. */
export default async function startServers() {
  const wanted = Object.values(SERVERS).filter(({ urlVariable }) => !process.env[urlVariable]);
  globalThis.hapiServers = await Promise.all(
    wanted.map(async ({ urlVariable, ...options }) => {
      const server = await launchHapi({ ...options, javaOptions: ['-XX:TieredStopAtLevel=1'] });
      process.env[urlVariable] = server.baseUrl;
      return server;
    }),
  );
}
