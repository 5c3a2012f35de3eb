// `npm test`: from a fresh clone to a test run. Flags after `--` go to Jest. Some tests run the built command.
import { build } from './checkout/build.js';
import { install } from './checkout/install.js';
import { npm } from './checkout/npm.js';

install();
build();
npm('run', '--silent', 'jest', '--', ...process.argv.slice(2));
