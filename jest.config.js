import { existsSync, statfsSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { SWC_OPTIONS } from './scripts/checkout/compiler.js';

// The tests' stores would spend a tenth of the run on waiting for the disk. A container's memory disk may be too small.
const MEMORY_DISK = '/dev/shm';
const { bavail = 0, bsize = 0 } = existsSync(MEMORY_DISK) ? statfsSync(MEMORY_DISK) : {};
if (bavail * bsize > 4 * 2 ** 30) process.env.TMPDIR ??= MEMORY_DISK;

const project = {
  testEnvironment: '<rootDir>/test/support/native/environment.js',
  extensionsToTreatAsEsm: ['.ts'],
  moduleNameMapper: { '^(\\.{1,2}/.*)\\.js$': '$1' },
  modulePathIgnorePatterns: ['<rootDir>/dist/', '<rootDir>/examples/.*/node_modules/'],
  transform: { '\\.ts$': ['@swc/jest', SWC_OPTIONS] },
  setupFiles: ['<rootDir>/test/support/preload.js'],
  // A spy on a natively loaded module would otherwise outlive its file.
  restoreMocks: true,
};
const testTimeout = 60_000;

export const base = { ...project, testTimeout };

/** The behaviour tests run again behind each set of test/support/quirks/sets.ts. */
const imitations = ['azure', 'google', 'medplum'].map((name) => ({
  ...project,
  displayName: name,
  testMatch: ['<rootDir>/test/behaviour/**/*.test.ts'],
  globals: { FHIR_SERVER: { imitates: name } },
}));

export default {
  testTimeout,
  // Jest's default leaves one core idle, which is half of two. One worker more fills the waits for disks and polls.
  maxWorkers: Math.min(availableParallelism() + 1, 8),
  testSequencer: '<rootDir>/test/support/sequencer.js',
  projects: [
    {
      ...project,
      displayName: 'store',
      testMatch: ['<rootDir>/test/**/*.test.ts'],
      testPathIgnorePatterns: ['<rootDir>/test/interop/', '<rootDir>/test/browser/'],
    },
    ...imitations,
  ],
};
