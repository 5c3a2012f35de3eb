// `npm run schema`: writes the SDL that is committed and shipped.
import { writeFileSync } from 'node:fs';
import { build, stamp } from './checkout/build.js';

build();
const { facadeSdl } = await import('../dist/src/server/graphql/schema.js');
writeFileSync(new URL('../schema/schema.graphql', import.meta.url), facadeSdl());
stamp();
