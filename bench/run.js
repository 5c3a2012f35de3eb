// npm run bench -- [--profiles FOLDER] [--hapi URL] [PART...]
// All load goes to servers on loopback. docs/performance.md says what each part measures.
import { cpus, totalmem } from 'node:os';
import { parseArgs } from 'node:util';
import { launchHapi } from '../test/interop/hapi/launch.js';
import { panel, report } from './reading.js';
import { load, size, start } from './scaling.js';
import { store } from './store.js';
import { submit } from './submitting.js';
import { validate } from './validating.js';

const PARTS = { report, panel, submit, validate, size, load, start, store };

const { values, positionals } = parseArgs({
  options: { profiles: { type: 'string' }, hapi: { type: 'string' } },
  allowPositionals: true,
});
const unknown = positionals.find((name) => !(name in PARTS));
if (unknown) throw new Error(`There is no part ${unknown}. Choose from ${Object.keys(PARTS).join(', ')}.`);
if (values.hapi && new URL(values.hapi).hostname !== '127.0.0.1') throw new Error('--hapi must be on 127.0.0.1.');

console.log(`${cpus().length} × ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GB, Node ${process.version}`);
// Pretty-printing is HAPI's default, and would flatter us.
const hapi = values.hapi
  ? { baseUrl: values.hapi }
  : await launchHapi({ prettyPrint: false, profiles: values.profiles });
try {
  for (const name of positionals.length > 0 ? positionals : Object.keys(PARTS))
    await PARTS[name](hapi, values.profiles);
} finally {
  await hapi.close?.();
}
