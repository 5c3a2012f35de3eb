import { SSIN } from '../../src/fhir/systems.js';
import {
  allergy,
  amount,
  documentOf,
  entry,
  goal,
  labResult,
  localId,
  patient,
  replacing,
  ssin,
  to,
} from '../support/documents.js';
import { startIssuer } from '../support/issuer.js';
import { errorCodes, issueCodes, useSystem } from '../support/system.js';
import { isWrite, listsOf, search } from './queries.js';

let issuer;
const system = useSystem(async (keep) => {
  issuer = keep(await startIssuer());
  return { ...issuer.settings, authIdentifierClaim: 'ssin', authIdentifierSystem: SSIN };
});

const SUBMIT = 'mutation ($bundle: FhirBundle) { submitDocument(input: {bundle: $bundle}) { status } }';
let staff, alice, bob;

async function enrol(name) {
  const subject = patient({ name: [{ family: name }], identifier: [ssin(), localId()] });
  const record = localId();
  const bundle = documentOf(subject, [
    goal(subject, `${name}'s goal`),
    labResult(subject, `${name}'s test`, { identifier: [record] }),
  ]);
  const written = await system.submit(bundle, undefined, staff);
  const [resultId] = await search(system, 'Observation', record);
  const [markId] = await search(system, 'DocumentReference', bundle.identifier);
  const scope = 'patient/*.cruds';
  return {
    subject,
    bundle,
    record,
    id: written.patient.id,
    ids: [
      written.patient.id,
      written.document.id,
      `${written.document.id}/entry/1`,
      `${written.document.id}/entry/3`,
      `Observation/${resultId}`,
      `DocumentReference/${markId}`,
    ],
    byId: await issuer.headers({ scope, patient: written.patient.id.slice('Patient/'.length) }),
    bySsin: await issuer.headers({ scope, ssin: subject.resource.identifier[0].value }),
    lists: { documents: 1, goals: [`${name}'s goal`], labResults: [`${name}'s test`], allergies: [] },
  };
}

beforeAll(async () => {
  staff = await issuer.headers({ scope: 'system/*.*' });
  [alice, bob] = [await enrol('Alice'), await enrol('Bob')];
});

describe.each(['byId', 'bySsin'])("a patient's token, %s", (kind) => {
  const asAlice = (query, variables?) => system.query(query, variables, alice[kind]);

  test('reads its own patient, with no argument too', async () => {
    expect((await asAlice('{ patient { id } patients { totalCount nodes { id } } }')).data).toEqual({
      patient: { id: alice.id },
      patients: { totalCount: 1, nodes: [{ id: alice.id }] },
    });
    expect(await listsOf(system, alice.subject, alice[kind])).toEqual(alice.lists);
    for (const id of alice.ids)
      expect((await asAlice('query ($id: ID!) { node(id: $id) { id } }', { id })).data.node).toEqual({ id });
  });

  test("finds another patient's records exactly as missing as those that never were, cached or not", async () => {
    const byId = 'query ($id: ID!) { node(id: $id) { id } patient(id: $id) { id } document(id: $id) { id } }';
    const byIdentifier = `query ($identifier: IdentifierInput) { patient(identifier: $identifier) { id }
      document(identifier: $identifier) { id } patients(identifier: $identifier) { totalCount } }`;
    for (const id of bob.ids) {
      expect((await system.data(byId, { id }, bob[kind])).node).toEqual({ id });
      expect(await asAlice(byId, { id })).toEqual({ data: { node: null, patient: null, document: null } });
    }
    for (const identifier of [...bob.subject.resource.identifier, bob.bundle.identifier, localId()]) {
      expect(await asAlice(byIdentifier, { identifier })).toEqual({
        data: { patient: null, document: null, patients: { totalCount: 0 } },
      });
    }
    expect((await asAlice('{ patients(name: "Bob") { totalCount nodes { id } } }')).data.patients).toEqual({
      totalCount: 0,
      nodes: [],
    });
  });

  test('sees no more when the server answers every search with everybody', async () => {
    system.proxy.fault = ({ request: { url } }) => {
      if (url.searchParams.has('patient')) url.searchParams.set('patient', `${alice.id},${bob.id}`);
      if (url.pathname.endsWith('/Patient')) url.search = `_id=${alice.id.slice(8)},${bob.id.slice(8)}`;
    };
    expect(await listsOf(system, alice.subject, alice[kind])).toEqual(alice.lists);
    expect(await listsOf(system, bob.subject, alice[kind])).toBeNull();
    const { data } = await asAlice('{ patient { id goals { totalCount } documents { totalCount } } }');
    expect(data.patient).toEqual({ id: alice.id, goals: { totalCount: 1 }, documents: { totalCount: 1 } });
  });

  test('cannot write for another patient, and is told the same whether they exist or not', async () => {
    const both = patient({ identifier: [...alice.subject.resource.identifier, ...bob.subject.resource.identifier] });
    const answers = [];
    const requests = await system.proxy.during(async () => {
      for (const subject of [bob.subject, patient(), both])
        answers.push(await asAlice(SUBMIT, { bundle: documentOf(subject, [goal(subject, 'Planted')]) }));
      answers.push(await asAlice(SUBMIT, { bundle: bob.bundle }));
    });
    expect(errorCodes(answers[0])).toEqual(['FORBIDDEN']);
    expect(answers).toEqual(answers.map(() => answers[0]));
    expect(requests.filter(isWrite)).toEqual([]);
    const posted = await fetch(`${system.origin}/fhir/Bundle`, {
      method: 'POST',
      headers: { ...alice[kind], 'content-type': 'application/fhir+json' },
      body: JSON.stringify(bob.bundle),
    });
    expect(posted.status).toBe(403);
    expect((await fetch(`${system.origin}/fhir/${bob.ids[1]}`, { headers: alice[kind] })).status).toBe(404);
  });

  test("cannot match, replace or take over another patient's records", async () => {
    const eve = await enrol('Eve');
    const bobsNumber = bob.subject.resource.identifier[1];
    const greedy = patient({ identifier: [eve.subject.resource.identifier[0], bobsNumber] });
    const records = [labResult(greedy, 'Planted', { identifier: [bob.record], ...amount(1) })];
    const result = await system.submit(
      documentOf(greedy, records, { ...replacing(bob.bundle), date: '2026-09-01' }),
      undefined,
      eve[kind],
    );
    expect(result).toMatchObject({ status: 'CREATED', patient: { id: eve.id } });
    expect(issueCodes(result, 'WARNING')).toContain('replaced-document-unknown');
    const reused = await system.submit(
      { ...documentOf(greedy, records), identifier: bob.bundle.identifier },
      undefined,
      eve[kind],
    );
    expect(reused).toMatchObject({ status: 'REJECTED', document: null, patient: null });

    expect(await listsOf(system, bob.subject, staff)).toEqual(bob.lists);
    expect(await search(system, 'Patient', bobsNumber)).toEqual([bob.id.slice('Patient/'.length)]);
  });
});

test('a first submission works with the national number alone', async () => {
  const carla = patient();
  const headers = await issuer.headers({
    scope: 'patient/*.read patient/*.write',
    ssin: carla.resource.identifier[0].value,
  });
  expect(await system.data('{ patient { id } }', {}, headers)).toEqual({ patient: null });
  const result = await system.submit(documentOf(carla, [goal(carla, 'Walk')]), undefined, headers);
  expect(result).toMatchObject({ status: 'CREATED', document: { id: expect.any(String) } });
  expect(await system.data('{ patient { id } }', {}, headers)).toEqual({ patient: { id: result.patient.id } });
});

test("a document cannot forge a commit mark to claim another's Bundle", async () => {
  const eve = await enrol('Eve');
  const { id, meta, masterIdentifier, context, ...bobsMark } = (await system.fhir.get(bob.ids[5])).body;
  const forged = entry({ ...bobsMark, subject: to(eve.subject) });
  expect((await system.submit(documentOf(eve.subject, [forged]), 'DOCUMENT', eve.byId)).status).toBe('CREATED');
  expect(await search(system, 'DocumentReference', bobsMark.identifier[0])).toEqual([id]);
});

test("what another system's records say of another patient is withheld", async () => {
  const eve = await enrol('Eve');
  const contained = [
    { resourceType: 'Observation', id: 'o', status: 'final', code: { text: "Bob's secret" }, subject: to(bob.id) },
    { resourceType: 'Patient', id: 'p', name: [{ family: "Bob's secret" }] },
  ];
  const panel = labResult(eve.id, 'Panel', { contained, hasMember: [to(bob.ids[4]), to('#o')], focus: [to('#p')] });
  const [id] = await system.write(panel);
  const query =
    'query ($id: ID!) { node(id: $id) { ... on Resource { fhir } ... on LabResult { members { label } } } }';
  expect((await system.data(query, { id }, staff)).node.members).toHaveLength(2);
  const { node } = await system.data(query, { id }, eve.byId);
  expect(node.members).toEqual([]);
  expect(JSON.stringify(node)).not.toContain('Bob');
  expect((await system.data(query, { id: `${id}#o` }, eve.byId)).node).toBeNull();

  const allergies = [allergy(eve.subject, 'Latex'), allergy(bob.subject, "Bob's secret")];
  const sections = ['Latex', "Bob's secret"].map((text, n) => ({
    text: { status: 'generated', div: `<div xmlns="http://www.w3.org/1999/xhtml">Told of ${text}</div>` },
    entry: [to(allergies[n])],
  }));
  const byNumber = allergy(eve.subject, 'Nuts', { patient: { identifier: eve.subject.resource.identifier[0] } });
  const mixed = documentOf(eve.subject, [...allergies, byNumber, bob.subject], { section: sections });
  const { body } = await system.fhir.post(mixed);
  const whole = 'query ($id: ID) { document(id: $id) { allergies { label } resources { fhir } source } }';
  const { document } = await system.data(whole, body, eve.byId);
  expect(document.allergies).toEqual([{ label: 'Latex' }, { label: 'Nuts' }]);
  expect(document.source).toContain('Told of Latex');
  expect(JSON.stringify(document)).not.toContain('Bob');
  expect(await system.data(whole, body, bob.byId)).toEqual({ document: null });
});

test('a practitioner whom two patients share tells nothing of the one who named them first', async () => {
  const [carla, identifier] = [patient(), [localId()]];
  const extension = [{ url: 'https://hospital.example/seen-for', valueReference: to(carla) }];
  const author = entry({ resourceType: 'Practitioner', identifier, extension });
  const first = await system.submit(documentOf(carla, [goal(carla, 'Walk')], { author }), undefined, staff);
  const id = `Practitioner/${(await search(system, 'Practitioner', identifier[0]))[0]}`;
  const { node } = await system.data(
    'query ($id: ID!) { node(id: $id) { ... on Resource { fhir } } }',
    { id },
    alice.byId,
  );
  expect(node.fhir.identifier).toEqual(identifier);
  for (const told of [first.document.id, first.patient.id, '2026-03-01'])
    expect(JSON.stringify(node)).not.toContain(told);
});

test("a report's file is read through the report, and a sender cannot name another's", async () => {
  const [eve, mia] = [await enrol('Eve'), await enrol('Mia')];
  const code = { coding: [{ system: 'http://loinc.org', code: '11502-2' }] };
  const reportWith = ({ subject }, ...urls) =>
    entry({
      resourceType: 'DiagnosticReport',
      status: 'final',
      code,
      subject: to(subject),
      presentedForm: urls.map((url) => ({ url })),
    });
  const filesOf = async ({ byId }) =>
    (await system.data('{ patient { labReports { nodes { fhir attachments { data } } } } }', {}, byId)).patient
      .labReports.nodes[0];

  const pdf = entry({ resourceType: 'Binary', contentType: 'application/pdf', data: 'JVBERg==' });
  await system.submit(documentOf(mia.subject, [reportWith(mia, pdf.fullUrl), pdf]), 'DOCUMENT', mia.byId);
  const { fhir, attachments } = await filesOf(mia);
  expect(attachments).toEqual([{ data: 'JVBERg==' }]);

  const [{ url }] = fhir.presentedForm;
  await system.submit(
    documentOf(eve.subject, [reportWith(eve, url, `${system.proxy.baseUrl}/${url}`)]),
    'DOCUMENT',
    eve.byId,
  );
  expect((await filesOf(eve)).attachments).toEqual([{ data: null }, { data: null }]);
  expect(await system.data('query ($url: ID!) { node(id: $url) { id } }', { url }, eve.byId)).toEqual({ node: null });
});
