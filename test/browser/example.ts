import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { clientOf } from '../support/facade.js';

const SERVE = fileURLToPath(new URL('../../examples/app/serve.js', import.meta.url));

/** What `npm run example` starts once it has built, with a data folder of its own. */
export async function startExample(flags = []) {
  const dataDir = mkdtempSync(join(tmpdir(), 'crr-graphql-'));
  const child = spawn(process.execPath, [SERVE, '--data-dir', dataDir, ...flags], { env: {} });
  const ended = once(child, 'close').finally(() => rmSync(dataDir, { recursive: true, force: true }));
  let errors = '';
  child.stderr.on('data', (text) => (errors += text));
  let api;
  for await (const line of createInterface(child.stdout)) {
    api ??= /ready at (\S+)/.exec(line)?.[1];
    const url = /app is at (\S+)/.exec(line)?.[1];
    if (url) return { url, api: clientOf(api), close: () => (child.kill(), ended) };
  }
  await ended;
  throw new Error(`The example ended: ${errors}`);
}

export const card = (page, name) => page.getByRole('region', { name, exact: true });

/** The text of `locator`, once it holds `text`. */
export async function textWith(locator, text) {
  await locator.getByText(text).first().waitFor();
  return (await locator.innerText()).replace(/\s+/g, ' ');
}
