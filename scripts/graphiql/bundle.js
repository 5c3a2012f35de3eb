// Bundles the GraphiQL page into dist/graphiql, unless that was made from these very sources.
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { fingerprint } from '../checkout/build.js';
import { ROOT } from '../checkout/npm.js';
import { licenceNotices } from './licences.js';

const OUT = join(ROOT, 'dist/graphiql');
const STAMP = join(OUT, '.fingerprint');
const sources = fingerprint(['src/server/graphiql/page', 'operations/tabs', 'scripts/graphiql', 'package-lock.json']);

/** GraphiQL's style sheet embeds some thirty fonts. The page uses the machine's own. */
const withoutFonts = {
  name: 'without-fonts',
  setup: (bundler) =>
    bundler.onLoad({ filter: /graphiql.dist.style\.css$/ }, ({ path }) => ({
      contents: readFileSync(path, 'utf8').replace(/@font-face\s*{[^}]*url\("?data:[^}]*}/g, ''),
      loader: 'css',
    })),
};

if (!existsSync(STAMP) || readFileSync(STAMP, 'utf8') !== sources) {
  rmSync(OUT, { recursive: true, force: true });
  const { metafile } = await build({
    absWorkingDir: ROOT,
    entryPoints: {
      main: 'src/server/graphiql/page/main.tsx',
      'editor.worker': 'monaco-editor/esm/vs/editor/editor.worker.js',
      'json.worker': 'monaco-editor/esm/vs/language/json/json.worker.js',
      'graphql.worker': 'monaco-graphql/esm/graphql.worker.js',
    },
    outdir: OUT,
    bundle: true,
    splitting: true,
    format: 'esm',
    minify: true,
    metafile: true,
    loader: { '.graphql': 'text', '.ttf': 'file' },
    plugins: [withoutFonts],
    logLevel: 'error',
  });
  // main.css has the styles of the chunks too, and no page loads theirs.
  for (const path of Object.keys(metafile.outputs)) if (/(?<!\/main)\.css$/.test(path)) rmSync(join(ROOT, path));
  writeFileSync(join(OUT, 'THIRD-PARTY-NOTICES.txt'), licenceNotices(Object.keys(metafile.inputs)));
  writeFileSync(STAMP, sources);
}
