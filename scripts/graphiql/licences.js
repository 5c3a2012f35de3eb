import { readdirSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { ROOT } from '../checkout/npm.js';

const PACKAGE_FOLDER = /^.*node_modules\/(@[^/]+\/)?[^/]+/;
const NOTICE_FILE = /^(licen[cs]e|notice|third-?party-?notices)/i;
/** monaco-editor carries this font without naming its licence. */
const ICON_FONT =
  'Codicons (codicon.ttf)\nCC-BY-4.0\nMicrosoft Corporation\nhttps://github.com/microsoft/vscode-codicons';

/** The licence of every package that one of these files belongs to. */
export function licenceNotices(paths) {
  const folders = new Set(paths.flatMap((path) => PACKAGE_FOLDER.exec(path)?.[0] ?? []));
  const notices = [...folders].sort().map((folder) => {
    const read = (file) => readFileSync(resolve(ROOT, folder, file), 'utf8').trim();
    const { name, version, license, author, repository } = JSON.parse(read('package.json'));
    const texts = readdirSync(resolve(ROOT, folder)).filter((file) => NOTICE_FILE.test(file));
    if (!license && texts.length === 0) throw new Error(`${name} is bundled, but states no licence.`);
    const facts = [`${name} ${version}`, license, author?.name ?? author, repository?.url ?? repository];
    return [facts.filter(Boolean).join('\n'), ...texts.map(read)].join('\n\n');
  });
  return (
    ['The files in this folder contain the following software.', ...notices, ICON_FONT].join(
      `\n\n${'='.repeat(80)}\n`,
    ) + '\n'
  );
}
