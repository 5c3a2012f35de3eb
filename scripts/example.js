// `npm run example`: from a fresh clone to the example app. Flags after `--` go to `serve`.
import { build } from './checkout/build.js';
import { install } from './checkout/install.js';

install();
build();
await import('../examples/app/serve.js');
