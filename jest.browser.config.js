import { base } from './jest.config.js';

/** Tests in a real Chromium: the one on PATH, or the one that CHROMIUM_PATH names. */
export default { ...base, testMatch: ['<rootDir>/test/browser/**/*.test.ts'], testTimeout: 120_000, maxWorkers: 1 };
