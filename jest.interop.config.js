import { base } from './jest.config.js';

/** Tests against a real HAPI FHIR server. They need Java 17 and Maven, and the first run builds the launcher. */
export default {
  ...base,
  testMatch: ['<rootDir>/test/interop/**/*.test.ts'],
  testTimeout: 600_000,
  maxWorkers: 1,
};
