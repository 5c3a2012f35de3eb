import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

const FOLDERS = ['.', 'docs', 'examples/app', 'examples/dcd'];
const FENCE = /^( *)```(\w*).*\n([^]*?)^\1```/gm;

/** A page's code blocks, and its `prose` without them. */
export function readPage(path) {
  const text = readFileSync(join(ROOT, path), 'utf8').replaceAll('\r\n', '\n');
  const blocks = [...text.matchAll(FENCE)].map(({ 2: language, 3: code, index }) => {
    return { language, code, line: text.slice(0, index).split('\n').length };
  });
  return { path, blocks, prose: text.replace(FENCE, '') };
}

export const PAGES = FOLDERS.flatMap((folder) =>
  readdirSync(join(ROOT, folder))
    .filter((name) => name.endsWith('.md'))
    .map((name) => readPage(join(folder, name))),
);
