import { base } from './jest.config.js';
import { SERVERS } from './test/interop/servers.js';

const { testTimeout, ...project } = base;

/** Tests against real HAPI FHIR servers. They need Java 17 and Maven, and the first run builds the launcher. */
export default {
  testTimeout: 10 * testTimeout,
  maxWorkers: 1,
  projects: [
    { ...project, displayName: 'interop', testMatch: ['<rootDir>/test/interop/**/*.test.ts'] },
    ...Object.entries(SERVERS).map(([name, server]) => ({
      ...project,
      displayName: name,
      testMatch: ['<rootDir>/test/behaviour/**/*.test.ts'],
      globalSetup: '<rootDir>/test/interop/servers.js',
      globalTeardown: '<rootDir>/test/interop/stop-servers.js',
      globals: { FHIR_SERVER: server },
    })),
  ],
};
