import fc from 'fast-check';
import { join } from 'node:path';
import { Validator } from '../../src/conformance/validator.js';
import { errorsOfResource, officialExamples } from '../conformance/examples.js';
import { FAULTS, variationsOf } from '../conformance/variations.js';
import { describeShared, SHARED } from '../support/shared.js';
import { launchValidator } from './hapi/launch.js';

const SEED = Number(process.env.REFEREE_SEED ?? 1);
const PER_FAULT = 20;

const errorsIn = ({ issues }) => issues.filter(({ severity }) => severity === 'error' || severity === 'fatal');

/** Leaves out what HAPI says of a code only because it has no terminology server. */
function withoutOfflineTerminology(errors) {
  const isOffline = ({ message }) => /Unable to expand ValueSet|CodeSystem is unknown/.test(message);
  const paths = new Set(errors.filter(isOffline).map(({ path }) => path));
  return errors.filter(({ id, path }) => !(id?.startsWith('Terminology_') && paths.has(path)));
}

describeShared('HAPI’s validator as the referee', () => {
  const profiles = join(SHARED, 'cbb');
  let hapi, validator;
  beforeAll(async () => {
    hapi = await launchValidator({ profiles, javaOptions: ['-XX:TieredStopAtLevel=1'] });
    validator = await Validator.load({ profiles: [profiles] });
  });
  afterAll(() => hapi?.close());

  test('our verdict on examples with one fault agrees in 98% or more, and never refuses what HAPI accepts', async () => {
    const variations = [];
    for (const example of await officialExamples()) {
      // What HAPI says of the example as published is no verdict on the fault.
      const before = new Set(errorsIn(await hapi.validate(example)).map(({ message }) => message));
      variations.push(...variationsOf(example).map((variation) => ({ ...variation, id: example.id, before })));
    }
    const drawn = Object.keys(FAULTS).flatMap((kind) => {
      const fitting = variations.filter(({ fault }) => fault === kind);
      const size = Math.min(PER_FAULT, fitting.length);
      return fc.sample(fc.shuffledSubarray(fitting, { minLength: size, maxLength: size }), {
        seed: SEED,
        numRuns: 1,
      })[0];
    });

    const tally = { refused: [], accepted: [], undecided: [], missed: [], falselyRefused: [] };
    for (const { id, fault, path, make, before } of drawn) {
      const errors = errorsIn(await hapi.validate(make()));
      const isNew = ({ message }) => !before.has(message);
      const theirs = withoutOfflineTerminology(errors).find(isNew);
      const [ours] = await errorsOfResource(validator, make());
      let outcome = ours ? 'falselyRefused' : 'accepted';
      if (theirs) outcome = ours ? 'refused' : 'missed';
      else if (errors.some(isNew)) outcome = 'undecided';
      tally[outcome].push(`${id}, ${fault} at ${path}: ${(theirs ?? ours)?.message.slice(0, 160)}`);
    }

    const decided = drawn.length - tally.undecided.length;
    const counts = Object.entries(tally).map(([outcome, cases]) => `${cases.length} ${outcome}`);
    console.log([`${drawn.length} variations: ${counts.join(', ')}. Missed:`, ...tally.missed].join('\n'));
    expect(tally.falselyRefused).toEqual([]);
    expect(decided).toBeGreaterThanOrEqual(300);
    expect(tally.missed.length / decided).toBeLessThanOrEqual(0.02);
  });
});
