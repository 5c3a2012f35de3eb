import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** Runs npm in the checkout, and ends this process if it fails. */
export function npm(...args) {
  const options = { cwd: ROOT, stdio: 'inherit' };
  // On Windows `npm` is a batch file, which needs a shell. The script that npm runs from needs none.
  const script = process.env.npm_execpath;
  const { status, error } = script?.endsWith('npm-cli.js')
    ? spawnSync(process.execPath, [script, ...args], options)
    : spawnSync('npm', args, { ...options, shell: process.platform === 'win32' });
  if (error) console.error(`Cannot run npm: ${error.message}`);
  if (status !== 0) process.exit(status ?? 1);
}
