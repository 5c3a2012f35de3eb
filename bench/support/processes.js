import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const BIN = fileURLToPath(new URL('../../dist/src/cli/main.js', import.meta.url));

/** Runs `work` against `serve` or `store` as a process of its own, with its usual settings and logging. */
export async function withProcess([command, ...args], work) {
  const dataDir = mkdtempSync(join(tmpdir(), 'crr-bench-'));
  const flags = process.env.BENCH_NODE_FLAGS?.split(' ') ?? [];
  const started = performance.now();
  const child = spawn(process.execPath, [...flags, BIN, command, '--port', '0', '--data-dir', dataDir, ...args]);
  const ended = once(child, 'close');
  try {
    const url = await new Promise((resolve, reject) => {
      let output = '';
      const listen = (chunk) => {
        const found = /ready at (\S+)\n/.exec((output += chunk));
        if (!found) return;
        for (const stream of [child.stdout, child.stderr]) stream.off('data', listen).resume();
        resolve(found[1]);
      };
      child.stdout.on('data', listen);
      child.stderr.on('data', listen);
      ended.then(() => reject(new Error(`${command} ended: ${output}`)));
    });
    /** From Linux's own account of the process: `VmRSS` is now, and `VmHWM` the most so far. */
    const megabytes = (name) =>
      new RegExp(`${name}:\\s+(\\d+)`).exec(readFileSync(`/proc/${child.pid}/status`, 'utf8'))[1] / 1024;
    return await work({ url, origin: new URL(url).origin, readyMs: performance.now() - started, megabytes });
  } finally {
    child.kill();
    await ended;
    rmSync(dataDir, { recursive: true, force: true });
  }
}
