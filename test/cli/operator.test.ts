import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { listsOf } from '../behaviour/queries.js';
import { letter } from '../behaviour/record-support.js';
import { clientOf, temporaryDirectories } from '../store/client.js';
import { runCommand, startServe, startStoreCommand } from '../support/command.js';
import { entry, goal, labResult, localId, patient, replacing, to } from '../support/documents.js';
import { startFacade } from '../support/facade.js';
import { startProxy } from '../support/proxy.js';

const directory = temporaryDirectories();

describe('beside a running server on the embedded store', () => {
  let serve;
  beforeAll(async () => (serve = await startServe()));
  afterAll(() => serve.stop());
  const run = (...args) => runCommand([...args, '--data-dir', serve.dataDir]);
  const enrol = async (subject, text) => (await serve.submit(letter(subject, 1, [goal(subject, text)]))).patient.id;
  const inFiles = (text) =>
    readdirSync(serve.dataDir).filter((name) =>
      readFileSync(join(serve.dataDir, name), 'latin1').toLowerCase().includes(text.toLowerCase()),
    );

  test('merge and unmerge take effect at once, and each leaves an audit line', async () => {
    const [first, second] = [patient(), patient()];
    const [from, into] = [await enrol(first, 'Walk'), await enrol(second, 'Swim')];
    const merged = await run('merge', from, into);
    expect(merged).toMatchObject({ code: 0, stdout: expect.stringContaining(`Merged into ${into}`) });
    expect(JSON.parse(merged.stderr)).toMatchObject({
      msg: 'audit',
      operation: 'merge',
      written: expect.arrayContaining([from, into]),
    });
    expect((await listsOf(serve, second)).goals).toEqual(['Swim', 'Walk']);
    expect((await run('unmerge', from)).code).toBe(0);
    expect((await listsOf(serve, second)).goals).toEqual(['Swim']);
    expect(await run('merge', from, 'nobody')).toMatchObject({
      code: 2,
      stderr: 'error: `into` is not the id of a patient.\n',
    });
  });

  test('a cached document is confirmed with no request, and only until anything is written', async () => {
    const subject = patient();
    const { document } = await serve.submit(letter(subject, 1, [goal(subject, 'Cycle')]));
    const requests = async () => {
      const metrics = await (await fetch(`${serve.origin}/metrics`)).text();
      return Number(/upstream\w*_count\{method="GET",status="200"\} (\d+)/.exec(metrics)[1]);
    };
    const requestsOfRead = async () => {
      const before = await requests();
      await serve.data('query ($id: ID) { document(id: $id) { id } }', document);
      return (await requests()) - before;
    };
    expect([await requestsOfRead(), await requestsOfRead(), await requestsOfRead()]).toEqual([1, 1, 0]);
    await enrol(patient(), 'Run');
    expect([await requestsOfRead(), await requestsOfRead()]).toEqual([1, 0]);
  });

  test("erase leaves no remnant in the store's files", async () => {
    const [subject, neighbour] = [
      patient({ name: [{ family: 'Quaghebeur' }] }),
      patient({ name: [{ family: 'Neighbour' }] }),
    ];
    const data = Buffer.from('scan of Quaghebeur '.repeat(20_000)).toString('base64');
    const scan = entry({
      resourceType: 'Media',
      status: 'completed',
      subject: to(subject),
      content: { contentType: 'text/plain', data },
    });
    const original = letter(subject, 1, [goal(subject, 'Forgotten goal'), scan]);
    const { patient: live, document } = await serve.submit(original, 'DOCUMENT');
    await enrol(neighbour, 'Stay');
    await serve.submit(letter(subject, 2, [labResult(subject, 'Rare assay')], replacing(original)));
    const ids = [live.id, document.id].map((address) => address.split('/')[1]);
    const traces = [
      'Quaghebeur',
      'Forgotten goal',
      'Rare assay',
      data.slice(0, 60),
      subject.resource.identifier[0].value,
      original.identifier.value,
      ...ids,
    ];

    // From the third time on, this comes from the cache with no request to the store.
    const read = async () => (await serve.data('query ($id: ID) { document(id: $id) { id } }', document)).document;
    for (let time = 0; time < 3; time++) expect(await read()).toEqual(document);

    const dryRun = await run('erase', live.id, '--dry-run');
    expect(dryRun).toMatchObject({
      code: 0,
      stderr: '',
      stdout: expect.stringMatching(/Would erase.*2 Bundle.*Nothing was changed/s),
    });
    expect(traces.filter((trace) => inFiles(trace).length === 0)).toEqual([]);
    expect(await run('erase', live.id)).toMatchObject({
      code: 0,
      stdout: expect.stringContaining('Nothing of the patient is left'),
    });
    expect(traces.flatMap(inFiles)).toEqual([]);
    expect(await read()).toBeNull();
    expect(await listsOf(serve, subject)).toBeNull();
    expect((await listsOf(serve, neighbour)).goals).toEqual(['Stay']);
    expect((await run('erase', live.id)).code).toBe(1);
  });

  test('submit --confirm-patient overrules a mismatch', async () => {
    const identifier = [localId()];
    await enrol(patient({ identifier, gender: 'female', birthDate: '1961' }), 'Walk');
    const other = patient({ identifier, gender: 'male', birthDate: '1940' });
    const file = join(directory(), 'report.json');
    writeFileSync(file, JSON.stringify(letter(other, 2, [goal(other, 'Swim')])));
    const submit = (...flags) => runCommand(['submit', file, '--url', serve.url, ...flags]);
    expect(await submit()).toMatchObject({ code: 1, stdout: expect.stringContaining('patient-mismatch') });
    expect((await submit('--confirm-patient')).code).toBe(0);
  });
});

test('a rebuild mends what was deleted on the server, also after one that was cut off', async () => {
  const store = await startStoreCommand();
  const [facade, proxy] = [await startFacade({ fhirBaseUrl: store.url }), await startProxy(store.url)];
  try {
    const [fhir, people] = [clientOf(store.url), [1, 2, 3, 4, 5, 6].map(() => patient())];
    for (const one of people) await facade.submit(letter(one, 1, [goal(one, 'Walk')]));
    for (const id of await fhir.ids('Goal')) await fhir.send('DELETE', `Goal/${id}`);
    const rebuild = () => runCommand(['rebuild', '--all', '--fhir-base-url', proxy.baseUrl, '--log-level', 'silent']);
    const goals = async () =>
      (await Promise.all(people.map((one) => listsOf(facade, one)))).flatMap((lists) => lists.goals);

    let allowed = 2;
    proxy.fault = ({ request, reply }) =>
      request.body.includes('"Goal"') && allowed-- <= 0 ? reply({ status: 500 }) : undefined;
    expect(await rebuild()).toMatchObject({ code: 1, stderr: expect.stringContaining('6 patients: 2 changed') });
    expect(await goals()).toHaveLength(2);
    proxy.fault = undefined;
    const second = await rebuild();
    expect(second).toMatchObject({
      code: 0,
      stderr: expect.stringMatching(/Rebuilt \d of 6 patients\n.*6 patients: 4 changed/s),
    });
    expect(second.stdout.match(/added Goal/g)).toHaveLength(4);
    expect(await goals()).toHaveLength(6);
  } finally {
    await Promise.all([facade.close(), proxy.close()]).finally(store.stop);
  }
});

test('a folder with no store, and a rebuild of nobody in particular, are wrong calls', async () => {
  const empty = directory();
  expect(await runCommand(['rebuild', '--all', '--data-dir', empty])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('There is no store in'),
  });
  expect(readdirSync(empty)).toEqual([]);
  expect(await runCommand(['rebuild'])).toMatchObject({ code: 2, stderr: expect.stringContaining('--due or --all') });
});
