import { createRequire } from 'node:module';

/** By the package's own name, because this file lies at another depth once it is compiled. */
export const VERSION = (createRequire(import.meta.url)('crr-graphql/package.json') as { version: string }).version;
