import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { clientOf } from './facade.js';

const BIN = fileURLToPath(new URL('../../dist/src/cli/main.js', import.meta.url));

/** Most commands end before optimised code or collected garbage would pay off, which take a quarter of their time. */
const SHORT_LIVED = ['--no-opt', '--min-semi-space-size=16', '--no-parallel-scavenge', '--initial-old-space-size=128'];

/** Starts the built command. Its environment holds only `env`, since every flag is also a variable. */
function launch(args, { env = {}, nodeFlags = SHORT_LIVED } = {}) {
  const child = spawn(process.execPath, [...nodeFlags, BIN, ...args], {
    env: { SystemRoot: process.env.SystemRoot, ...env },
  });
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr']) child[name].setEncoding('utf8').on('data', (text) => (output[name] += text));
  return { child, output, ended: once(child, 'close').then(([code]) => ({ code, ...output })) };
}

/** Runs the built command to its end, and gives `{ code, stdout, stderr }`. */
export const runCommand = (args, options?) => launch(args, options).ended;

async function startListening(command, args, options) {
  const dataDir = mkdtempSync(join(tmpdir(), 'crr-graphql-'));
  const { child, output, ended } = launch([command, '--port', '0', '--data-dir', dataDir, ...args], options);
  const finished = ended.finally(() => rmSync(dataDir, { recursive: true, force: true }));
  const url = await new Promise((resolve, reject) => {
    child.stdout.on('data', () => {
      const found = /ready at (\S+)\n/.exec(output.stdout);
      if (found) resolve(found[1]);
    });
    finished.then(({ stderr }) => reject(new Error(`${command} ended: ${stderr}`)));
  });
  const stop = (signal = 'SIGTERM') => (child.kill(signal), finished);
  return { url, dataDir, output, pid: child.pid, stop };
}

/** `serve` as a process of its own on a free port, with a data folder of its own unless one is given. */
export async function startServe(args = [], options?) {
  const server = await startListening('serve', args, options);
  return { ...clientOf(server.url), ...server };
}

export const startStoreCommand = () => startListening('store', [], undefined);
