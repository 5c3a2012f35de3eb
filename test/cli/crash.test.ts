import { setTimeout as sleep } from 'node:timers/promises';
import fc from 'fast-check';
import { temporaryDirectories } from '../store/client.js';
import { startServe } from '../support/command.js';
import { documentOf, goal, labResult, localId, patient } from '../support/documents.js';

const directory = temporaryDirectories();

const STATE = `query ($patient: IdentifierInput, $document: IdentifierInput) {
  document(identifier: $document) { resources { id } }
  patient(identifier: $patient) { documents { totalCount } goals { totalCount } labResults { totalCount } }
}`;
const NOTHING = { document: null, patient: null };
const WHOLE = {
  document: { resources: { length: 44 } },
  patient: { documents: { totalCount: 1 }, goals: { totalCount: 1 }, labResults: { totalCount: 40 } },
};

function newDocument() {
  const subject = patient();
  const tests = Array.from({ length: 40 }, (_, n) => labResult(subject, `Test ${n}`, { identifier: [localId()] }));
  const bundle = documentOf(subject, [goal(subject, 'Walk'), ...tests]);
  return {
    bundle,
    keys: { patient: subject.resource.identifier[0], document: bundle.identifier },
    isAcknowledged: false,
  };
}

test('kill -9 during a stream of submissions loses no acknowledged document and shows no half one', async () => {
  const args = ['--data-dir', directory()];
  const sent = [];
  for (const delay of fc.sample(fc.integer({ min: 0, max: 120 }), { seed: 5, numRuns: 4 })) {
    const server = await startServe(args);
    let onAnswer;
    const firstAnswer = new Promise((resolve) => (onAnswer = resolve));
    const stream = async () => {
      for (let count = 0; count < 100; count++) {
        const document = newDocument();
        sent.push(document);
        document.isAcknowledged = (await server.submit(document.bundle)).status === 'CREATED';
        onAnswer();
      }
    };
    const streams = Promise.allSettled([stream(), stream(), stream()]);
    await Promise.race([firstAnswer, streams]);
    await sleep(delay);
    await server.stop('SIGKILL');
    await streams;
  }
  expect(new Set(sent.map(({ isAcknowledged }) => isAcknowledged))).toEqual(new Set([true, false]));

  const server = await startServe(args);
  try {
    for (const { bundle, keys, isAcknowledged } of sent) {
      const state = await server.data(STATE, keys);
      expect(state).toMatchObject(isAcknowledged || state.patient ? WHOLE : NOTHING);
      expect((await server.submit(bundle)).status).toBe(state.patient ? 'DUPLICATE' : 'CREATED');
      expect(await server.data(STATE, keys)).toMatchObject(WHOLE);
    }
  } finally {
    await server.stop();
  }
}, 120_000);
