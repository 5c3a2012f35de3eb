import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** Published profiles, examples and documents, which are not ours to ship. Tests that need them skip without them. */
export const SHARED = fileURLToPath(new URL('../../../shared', import.meta.url));
export const hasShared = existsSync(join(SHARED, 'documents'));
export const describeShared = hasShared ? describe : describe.skip;

export const readShared = (path) => readFileSync(join(SHARED, path), 'utf8');

/** The files of a folder, as paths for `readShared`. */
export const sharedFiles = (folder) =>
  hasShared ? readdirSync(join(SHARED, folder)).map((name) => `${folder}/${name}`) : [];
