// tsc leaves the output of deleted sources behind, and `npm pack` would ship it.
import { rmSync } from 'node:fs';

for (const folder of ['src', 'schema', 'resolvers']) {
  rmSync(new URL(`../dist/${folder}`, import.meta.url), { recursive: true, force: true });
}
