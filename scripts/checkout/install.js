import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { npm, ROOT } from './npm.js';

const readJson = (path) => (existsSync(join(ROOT, path)) ? JSON.parse(readFileSync(join(ROOT, path), 'utf8')) : {});

/** Installs, unless every package of the lock file is there in its version. */
export function install() {
  const installed = readJson('node_modules/.package-lock.json').packages ?? {};
  const isComplete = Object.entries(readJson('package-lock.json').packages).every(
    ([path, { version, optional, devOptional }]) =>
      !path || optional || devOptional || installed[path]?.version === version,
  );
  if (isComplete) return;
  console.log('Installing dependencies…');
  // No dependency needs its install script, and ours would build a second time.
  npm('install', '--no-save', '--include=dev', '--ignore-scripts', '--no-audit', '--no-fund');
}
