import { Validator } from '../dist/src/conformance/validator.js';
import { readFhir } from '../dist/src/fhir/read.js';
import { DEFAULT_LIMITS } from '../dist/src/limits.js';
import { median, medians, note, verdict } from './support/measure.js';
import { reportOf } from './support/reports.js';

/** Both start from the text, with the same profiles loaded, and are timed inside their own process. */
export async function validate(hapi, profiles) {
  console.log('Validating a report of 60 entries against the profiles');
  if (!profiles) return console.log('  Skipped: give --profiles, a folder with the healthdata.be profiles.');
  const bundle = reportOf(60);
  const validator = await Validator.load({ profiles: [profiles] });
  const check = async () => validator.validate((await readFhir(bundle, DEFAULT_LIMITS)).value, 'STRICT');
  if ((await check()).some(({ severity }) => severity === 'error')) throw new Error('The report is not valid.');

  const times = [];
  for (let run = 0; run < 60; run++) times.push((await hapi.validate(bundle)).milliseconds);
  const theirs = median(times.slice(40));
  const [ours] = await medians([check], { rounds: 200 });
  note('the façade, at STRICT', ours, 'ms');
  note("HAPI's validator", theirs, 'ms');
  verdict('HAPI against the façade', theirs / ours, '×', { atLeast: 20 });
}
