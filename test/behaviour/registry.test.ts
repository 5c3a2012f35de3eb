import { randomUUID } from 'node:crypto';
import { join } from 'node:path';
import { hl7Codes, LOINC, NIHDI, SNOMED, UCUM } from '../../src/fhir/systems.js';
import { ROOT } from '../docs/pages.js';
import {
  allergy,
  composition,
  documentOf,
  entry,
  labResult,
  localId,
  patient,
  replacing,
  to,
} from '../support/documents.js';
import { startIssuer } from '../support/issuer.js';
import { clinicalStatus, medicine, problem } from '../support/records.js';
import { checkScenarios, describeShared } from '../support/shared.js';
import { backend, errorCodes, useSystem } from '../support/system.js';

const system = useSystem(async () => ({ profiles: [join(ROOT, 'examples/dcd/profiles')] }));
let issuer, guarded;
beforeAll(async () => (guarded = await system.anotherFacade((issuer = await startIssuer()).settings)));
afterAll(() => issuer?.close());

async function send(bundle) {
  const sent = await system.submit(bundle, 'DOCUMENT');
  expect(sent).toMatchObject({ status: 'CREATED' });
  return sent;
}

/** Follows a connection to its end. */
async function everything(field, args, fields, first = 50) {
  const nodes = [];
  for (let after = null, more = true; more;) {
    const page = `${field}(${args}, first: ${first}, after: ${JSON.stringify(after)})`;
    const { list } = await system.data(`{ list: ${page} { nodes { ${fields} } pageInfo { hasNextPage endCursor } } }`);
    nodes.push(...list.nodes);
    ({ endCursor: after, hasNextPage: more } = list.pageInfo);
  }
  return nodes;
}

describe('documents across patients', () => {
  /** A type of report that no other test has. */
  function worklist() {
    const code = randomUUID();
    const type = { coding: [{ system: 'https://hospital.example/types', code }] };
    const filter = `type: { code: "${code}" }`;
    return {
      type,
      filter,
      report: (title, more = {}, subject = patient()) => documentOf(subject, [], { type, title, ...more }),
      titles: async (more = '', first?) =>
        (await everything('documents', `${filter} ${more}`, 'title', first)).map(({ title }) => title),
    };
  }

  test('come newest first, in pages, and by date', async () => {
    const { report, titles, filter } = worklist();
    for (const date of ['2026-02-01', '2026-03-01T09:00:00+01:00', '2025', '2026-03-01T08:30:00Z'])
      await send(report(date, { date }));
    const all = ['2026-03-01T08:30:00Z', '2026-03-01T09:00:00+01:00', '2026-02-01', '2025'];
    expect([await titles(), await titles('', 1)]).toEqual([all, all]);
    expect(await titles('from: "2026", to: "2026-02"')).toEqual(['2026-02-01']);
    expect((await system.data(`{ documents(${filter}) { totalCount } }`)).documents.totalCount).toBe(4);
  });

  test('are whole when more are of one day than a search page holds, and a first page does not read them all', async () => {
    const { type, titles, filter } = worklist();
    const subject = patient();
    const dateOf = (index) => (index < 150 ? '2020-01-01' : new Date(Date.UTC(2021, 0, index)).toISOString());
    const reports = Array.from({ length: 330 }, (_, index) =>
      composition(subject, subject, { type, title: `${index}`, date: dateOf(index) }),
    );
    await system.write(subject, reports);
    expect(new Set(await titles('', 40)).size).toBe(330);
    const firstPage = () => system.data(`{ documents(${filter}, first: 20) { nodes { title date } } }`);
    if (backend.sortsByDate && backend.maxPageSize >= 100)
      expect(await system.proxy.during(firstPage)).toEqual(['GET Composition']);
  });

  test('are right on a server that ignores every parameter but the page size', async () => {
    const { report, titles } = worklist();
    for (const date of ['2024', '2026', '2025']) await send(report(date, { date }));
    system.proxy.fault = ({ request: { url } }) =>
      ['type', 'date', '_sort'].forEach((name) => url.searchParams.delete(name));
    expect(await titles('', 2)).toEqual(['2026', '2025', '2024']);
  });

  test('are found by their author in any role, and by their custodian', async () => {
    const { report, titles } = worklist();
    const [doctor, hospital] = [{ system: NIHDI, value: randomUUID() }, localId()];
    const practitioner = entry({ resourceType: 'Practitioner', identifier: [doctor] });
    const organization = entry({ resourceType: 'Organization', identifier: [hospital] });
    const role = entry({
      resourceType: 'PractitionerRole',
      practitioner: to(practitioner),
      organization: to(organization),
    });
    const including = (bundle, ...entries) => ({ ...bundle, entry: [...bundle.entry, ...entries] });
    await send(report('direct', { author: practitioner }));
    await send(including(report('role', { author: role }), practitioner, organization));
    await send(including(report('kept', { custodian: to(organization) }), organization));
    const named = report('named');
    named.entry[0].resource.author.push({ identifier: doctor });
    await send(named);

    const by = async (argument, { system, value }) =>
      (await titles(`${argument}: { identifier: { system: "${system}", value: "${value}" } }`)).sort();
    expect(await by('author', doctor)).toEqual(['direct', 'named', 'role']);
    expect(await by('author', hospital)).toEqual(['role']);
    expect(await by('custodian', hospital)).toEqual(['kept']);
  });

  test('are found by their DCD', async () => {
    const { type, titles } = worklist();
    const [{ url, name }] = (await system.data('{ dcds { url name } }')).dcds;
    const subject = patient();
    const report = (more) => composition(subject, subject, { type, ...more });
    await system.write(
      subject,
      report({ title: 'declared', meta: { profile: [`${url}|1`] } }),
      report({ title: name }),
      report({}),
    );
    for (const dcd of [url, name]) expect((await titles(`dcd: "${dcd}"`)).sort()).toEqual([name, 'declared'].sort());
  });

  test('are found by their arrival and status, and a withdrawal does not make one arrive again', async () => {
    const { report, titles } = worklist();
    const lotte = patient();
    const [first, second] = [report('first', {}, lotte), report('second', {}, lotte)];
    await send(first);
    await send(second);
    const { document } = await send(report('correction', { ...replacing(first), date: '2026-03-02' }, lotte));
    await send(report('withdrawal', { ...replacing(second), date: '2026-03-03', status: 'entered-in-error' }, lotte));
    const { receivedAt } = (await system.data(`{ document(id: "${document.id}") { receivedAt } }`)).document;

    expect(await titles()).toEqual(['correction', 'first']);
    expect(await titles('status: CURRENT')).toEqual(['correction']);
    expect(await titles('status: WITHDRAWN')).toEqual(['second']);
    expect(await titles(`receivedFrom: "${receivedAt}", includeEnteredInError: true`)).toEqual([
      'withdrawal',
      'correction',
    ]);
    expect((await titles(`receivedTo: "${receivedAt}", includeEnteredInError: true`)).sort()).toEqual([
      'correction',
      'first',
      'second',
    ]);
  });

  test("are a patient's own for their token, and an error without the scope", async () => {
    const { report, filter } = worklist();
    const own = await send(report('own'));
    await send(report('other'));
    const ask = async (claims) =>
      guarded.query(`{ documents(${filter}) { totalCount nodes { title } } }`, {}, await issuer.headers(claims));
    expect((await ask({ scope: 'patient/*.rs', patient: own.patient.id })).data.documents).toEqual({
      totalCount: 1,
      nodes: [{ title: 'own' }],
    });
    expect(errorCodes(await ask({ scope: 'user/Patient.rs' }))).toEqual(['FORBIDDEN']);
  });

  test.each([
    'dcd: "unknown"',
    'author: {}',
    'author: { id: "Bundle/x/entry/2" }',
    'receivedFrom: "2026-02-30"',
    'after: "x"',
  ])('refuse %s', async (args) =>
    expect((await system.query(`{ documents(${args}) { nodes { id } } }`)).errors).toHaveLength(1),
  );
});

describe('a cohort', () => {
  const named = (family, more = {}) => patient({ name: [{ family }], ...more });
  const families = async (args, first?) =>
    (await everything('patients', args, 'label', first)).map(({ label }) => label);
  const enrol = (family, records, more?) => {
    const subject = named(family, more);
    return send(documentOf(subject, records(subject)));
  };

  test('by problem has those who have it now, once each, by name', async () => {
    const code = randomUUID();
    const refuted = { verificationStatus: { coding: [{ system: hl7Codes('condition-ver-status'), code: 'refuted' }] } };
    await enrol('Wouters', (one) => [problem(one, code), problem(one, code, { onsetDateTime: '2020' })]);
    await enrol('Aerts', (one) => [problem(one, code, { clinicalStatus: undefined })]);
    await enrol('Cured', (one) => [problem(one, code, clinicalStatus('resolved'))]);
    await enrol('Refuted', (one) => [problem(one, code, refuted)]);
    await enrol('Other', (one) => [problem(one, randomUUID())]);
    const filter = `problem: { code: "${code}" }`;
    expect([await families(filter), await families(filter, 1)]).toEqual([
      ['Aerts', 'Wouters'],
      ['Aerts', 'Wouters'],
    ]);
    expect(await families(`${filter}, problemStatus: RESOLVED`)).toEqual(['Cured']);
    expect(await families(`${filter}, name: "wou"`)).toEqual(['Wouters']);
    expect(await families(`problem: { system: "${LOINC}", code: "${code}" }`)).toEqual([]);
  });

  test('leaves out a problem that a later report has outdated', async () => {
    const code = randomUUID();
    const lotte = named('Recovered');
    await send(documentOf(lotte, [problem(lotte, code)]));
    expect(await families(`problem: { code: "${code}" }`)).toEqual(['Recovered']);
    await send(documentOf(lotte, [problem(lotte, code, clinicalStatus('resolved'))], { date: '2026-04-01' }));
    expect(await families(`problem: { code: "${code}" }`)).toEqual([]);
  });

  test('by medicine finds the code on the record, on its product and on a contained one', async () => {
    const code = randomUUID();
    const concept = { coding: [{ system: SNOMED, code }] };
    const pointing = (one, reference, more = {}) =>
      medicine(one, '', { medicationCodeableConcept: undefined, medicationReference: reference, ...more });
    const product = entry({ resourceType: 'Medication', code: concept });
    await enrol('Coded', (one) => [medicine(one, '', { medicationCodeableConcept: concept })]);
    await enrol('Product', (one) => [pointing(one, to(product)), product]);
    await enrol('Inside', (one) => [pointing(one, to('#m'), { contained: [{ ...product.resource, id: 'm' }] })]);
    await enrol('Stopped', (one) => [medicine(one, '', { medicationCodeableConcept: concept, status: 'stopped' })]);
    await enrol('Never', (one) => [
      medicine(one, '', {
        resourceType: 'MedicationRequest',
        intent: 'order',
        doNotPerform: true,
        medicationCodeableConcept: concept,
      }),
    ]);
    expect(await families(`medicine: { code: "${code}" }`)).toEqual(['Coded', 'Inside', 'Product']);
    expect(await families(`medicine: { code: "${code}" }, medicineStatus: STOPPED`)).toEqual(['Stopped']);
  });

  test('by lab value goes by the newest result, converts, and never guesses', async () => {
    const code = randomUUID();
    const result = (one, effectiveDateTime, value, unit, comparator?) =>
      labResult(one, 'Glucose', {
        code: { coding: [{ system: LOINC, code }] },
        effectiveDateTime,
        valueQuantity: { value, comparator, system: UCUM, code: unit },
      });
    await enrol('Better', (one) => [result(one, '2025', 200, 'mg/dL'), result(one, '2026', 90, 'mg/dL')]);
    await enrol('Edge', (one) => [result(one, '2026', 1.26, 'g/L')]);
    await enrol('High', (one) => [result(one, '2026', 600, 'mg/dL', '>')]);
    const filter = (more) => `labValue: { code: { code: "${code}" }, unit: "mg/dL", ${more} }`;
    expect(await families(filter('atLeast: 126'))).toEqual(['Edge', 'High']);
    expect(await families(filter('above: 126'))).toEqual(['High']);
    expect(await families(filter('above: 126, anyResult: true'))).toEqual(['Better', 'High']);
    expect(await families(filter('above: 126, to: "2025"'))).toEqual(['Better']);
    expect(await families(filter('below: 126'))).toEqual(['Better']);

    const failure = async (more) => errorCodes(await system.query(`{ patients(${filter(more)}) { nodes { id } } }`));
    expect(await failure('above: 700')).toEqual(['BAD_USER_INPUT']);
    await enrol('Molar', (one) => [result(one, '2026', 11, 'mmol/L')]);
    expect(await failure('above: 126')).toEqual(['BAD_USER_INPUT']);
    expect(await families(filter('above: 126, ifIncomparable: INCLUDE'))).toEqual(['High', 'Molar']);
    expect(await families(filter('above: 126, ifIncomparable: EXCLUDE'))).toEqual(['High']);
  });

  test("by lab value finds a result that is contained in another system's report", async () => {
    const code = randomUUID();
    const reportOf = (one, testCode) => {
      const { resource } = labResult(one, 'Glucose', {
        id: 'r',
        valueQuantity: { value: 5 },
        code: { coding: [{ system: LOINC, code: testCode }] },
      });
      const elements = { status: 'final', code: { text: 'Chemistry' }, category: resource.category, subject: to(one) };
      return entry({ resourceType: 'DiagnosticReport', ...elements, contained: [resource], result: [to('#r')] });
    };
    const [inside, other] = [named('Inside'), named('Other')];
    await system.write(inside, other, reportOf(inside, code), reportOf(other, randomUUID()));
    const filter = `labValue: { code: { code: "${code}" } }`;
    expect(await families(filter)).toEqual(['Inside']);
    expect((await system.data(`{ patients(${filter}) { totalCount } }`)).patients.totalCount).toBe(1);
  });

  test('by sex and age counts whole years, up to a death', async () => {
    const code = randomUUID();
    const year = new Date().getFullYear();
    const born = (family, more) => enrol(family, (one) => [problem(one, code)], { identifier: [localId()], ...more });
    await born('Forty', { gender: 'female', birthDate: `${year - 40}-01-01` });
    await born('Died', { gender: 'male', birthDate: '1930-06-15', deceasedDateTime: '1970-06-14' });
    await born('Unknown', {});
    const among = (more) => families(`problem: { code: "${code}" }, ${more}`);
    expect([await among('minAge: 40, maxAge: 40'), await among('maxAge: 39'), await among('minAge: 41')]).toEqual([
      ['Forty'],
      ['Died'],
      [],
    ]);
    expect(await among('gender: [MALE, UNKNOWN]')).toEqual(['Died', 'Unknown']);
    expect(await families('name: "Died", gender: MALE, maxAge: 39')).toContain('Died');
  });

  test('of a common problem is whole, and its first page does not look at everyone', async () => {
    const code = randomUUID();
    const people = Array.from({ length: 400 }, (_, index) => named(`Aa${String(index).padStart(3, '0')}`));
    const isIll = (_, index) => index % 4 > 0;
    await system.write(
      people,
      people.filter(isIll).map((one) => problem(one, code)),
    );
    const filter = `problem: { code: "${code}" }`;
    expect(await families(filter, 70)).toEqual(people.filter(isIll).map(({ resource }) => resource.name[0].family));
    expect((await system.data(`{ patients(${filter}) { totalCount } }`)).patients.totalCount).toBe(300);

    const start = system.proxy.requests.length;
    await system.data(`{ patients(${filter}, first: 10) { nodes { id } } }`);
    const lookedAt = system.proxy.requests
      .slice(start)
      .filter(({ path }) => path === 'Condition')
      .flatMap(({ url }) => url.searchParams.get('patient')?.split(',') ?? []);
    expect(lookedAt.length).toBeLessThanOrEqual(100);
  });

  test("holds a patient's token to that patient, and needs the scope of what it asks about", async () => {
    const code = randomUUID();
    const own = await enrol('Own', (one) => [problem(one, code)]);
    await enrol('Other', (one) => [problem(one, code)]);
    const query = `{ patients(problem: { code: "${code}" }) { totalCount nodes { label } } }`;
    const ask = async (scope) => guarded.query(query, {}, await issuer.headers({ scope, patient: own.patient.id }));
    expect((await ask('patient/*.rs')).data.patients).toEqual({ totalCount: 1, nodes: [{ label: 'Own' }] });
    for (const scope of ['user/Patient.rs', 'user/Patient.rs patient/Condition.rs'])
      expect(errorCodes(await ask(scope))).toEqual(['FORBIDDEN']);
  });

  test.each([
    'minAge: -1',
    'minAge: 5, maxAge: 4',
    'problemStatus: ACTIVE',
    'problem: { code: "" }',
    'problem: { code: "1" }, problemStatus: CURRENT',
    'labValue: { code: [] }',
    'labValue: { code: { code: "1" }, above: 1 }',
    'labValue: { code: { code: "1" }, above: 1, unit: "grams" }',
    'labValue: { code: { code: "1" }, above: 1, atMost: 1, unit: "g" }',
  ])('refuses %s', async (args) => {
    expect(errorCodes(await system.query(`{ patients(${args}) { nodes { id } } }`))).toEqual(['BAD_USER_INPUT']);
  });
});

describe('the changes of a document', () => {
  const potassium = (one, value, more = {}) => labResult(one, 'Potassium', { valueQuantity: { value }, ...more });
  const FIELDS = '{ kind before { label } after { label } }';
  const ask = ({ document }, args = '') =>
    system.query(`{ document(id: "${document.id}") { changes${args} ${FIELDS} } }`);
  async function changesOf(sent, args?) {
    const { data, errors } = await ask(sent, args);
    expect(errors).toBeUndefined();
    return data.document.changes?.map(({ kind, before, after }) => `${kind} ${(after ?? before).label}`) ?? null;
  }
  async function corrected(before, after, more = {}) {
    const lotte = patient();
    const first = documentOf(lotte, before(lotte));
    await send(first);
    return changesOf(await send(documentOf(lotte, after(lotte), { ...replacing(first), date: '2026-03-02', ...more })));
  }

  const panel = (one, value) => {
    const member = potassium(one, value);
    return [labResult(one, 'Panel', { code: { text: 'Panel' }, hasMember: [to(member)] }), member];
  };
  const withProduct = (one, form) => {
    const product = entry({ resourceType: 'Medication', code: { text: 'Warfarin' }, form: { text: form } });
    return [medicine(one, '', { medicationCodeableConcept: undefined, medicationReference: to(product) }), product];
  };
  const day = (date) => ({ effectiveDateTime: date });
  const identifier = [localId()];

  test.each([
    ['nothing for new ids and another order', (one) => panel(one, 4), (one) => panel(one, 4).reverse(), []],
    ['a test, and not its panel', (one) => panel(one, 4), (one) => panel(one, 5), ['CHANGED Potassium']],
    [
      'a medicine whose product differs',
      (one) => withProduct(one, 'tablet'),
      (one) => withProduct(one, 'syrup'),
      ['CHANGED Warfarin'],
    ],
    [
      'one of two equal records',
      (one) => [potassium(one, 4), potassium(one, 4)],
      (one) => [potassium(one, 4)],
      ['REMOVED Potassium'],
    ],
    [
      'a corrected date',
      (one) => [potassium(one, 4, day('2025'))],
      (one) => [potassium(one, 4, day('2026'))],
      ['CHANGED Potassium'],
    ],
    [
      'the results of a series by their dates',
      (one) => [potassium(one, 4, day('2024')), potassium(one, 5, day('2025'))],
      (one) => [potassium(one, 6, day('2026')), potassium(one, 3, day('2025')), potassium(one, 4, day('2024'))],
      ['ADDED Potassium', 'CHANGED Potassium'],
    ],
    [
      'a corrected code under one identifier',
      (one) => [problem(one, 'wrong', { identifier })],
      (one) => [problem(one, 'right', { identifier })],
      ['CHANGED Illness right'],
    ],
    [
      'another thing as no change of the first',
      (one) => [problem(one, 'a')],
      (one) => [problem(one, 'b')],
      ['ADDED Illness b', 'REMOVED Illness a'],
    ],
  ])('tell %s', async (_title, before, after, expected) => expect(await corrected(before, after)).toEqual(expected));

  test('of a withdrawal remove everything', async () => {
    const records = (one) => [allergy(one, 'Penicillin')];
    expect(await corrected(records, records, { status: 'entered-in-error' })).toEqual(['REMOVED Penicillin']);
  });

  test('go by the identifier that versions share, and tell of the patient too', async () => {
    const lotte = patient();
    const series = { identifier: localId() };
    const version = (date, subject, value) =>
      send(documentOf(subject, [potassium(subject, value)], { ...series, date }));
    await version('2026-03-01', lotte, 3);
    await version('2026-03-02', lotte, 4);
    const third = await version(
      '2026-03-03',
      { ...lotte, resource: { ...lotte.resource, telecom: [{ system: 'phone', value: '1' }] } },
      4,
    );
    expect(await changesOf(third)).toEqual(['CHANGED Lotte Verbeeck']);
  });

  test("are null for a first version, and can be asked since another of the patient's, but no one else's", async () => {
    const [lotte, other] = [patient(), patient()];
    const first = await send(documentOf(lotte, [potassium(lotte, 4)]));
    const second = await send(documentOf(lotte, [potassium(lotte, 4), allergy(lotte, 'Penicillin')]));
    const strangers = await send(documentOf(other, []));
    expect([await changesOf(second), await changesOf(second, `(since: "${first.document.id}")`)]).toEqual([
      null,
      ['ADDED Penicillin'],
    ]);
    for (const id of [strangers.document.id, 'Bundle/none'])
      expect(errorCodes(await ask(second, `(since: "${id}")`))).toEqual(['BAD_USER_INPUT']);

    const query = `{ document(id: "${second.document.id}") { changes(since: "${first.document.id}") { kind } } }`;
    const partial = await issuer.headers({ scope: 'user/Composition.rs user/Patient.rs user/Observation.rs' });
    expect(errorCodes(await guarded.query(query, {}, partial))).toEqual(['FORBIDDEN']);
  });
});

test('the documents and records of a patient who was merged away count for the survivor', async () => {
  const code = randomUUID();
  const type = { coding: [{ system: 'https://hospital.example/types', code }] };
  const [twin, lotte] = [patient({ identifier: [localId()] }), patient()];
  const old = await send(documentOf(twin, [problem(twin, code)], { type, title: 'old' }));
  const own = await send(documentOf(lotte, [], { type, title: 'own', date: '2026-03-02' }));
  await system.data(`mutation { mergePatients(from: "${old.patient.id}", into: "${own.patient.id}") { id } }`);

  const query = `{
    patients(problem: { code: "${code}" }) { totalCount nodes { id } }
    documents(type: { code: "${code}" }) { nodes { title } }
    document(id: "${own.document.id}") { changes(since: "${old.document.id}") { kind } }
  }`;
  for (const claims of [{ scope: 'user/*.rs' }, { scope: 'patient/*.rs', patient: old.patient.id }]) {
    expect(await guarded.data(query, {}, await issuer.headers(claims))).toEqual({
      patients: { totalCount: 1, nodes: [own.patient] },
      documents: { nodes: [{ title: 'own' }, { title: 'old' }] },
      document: { changes: [{ kind: 'CHANGED' }, { kind: 'REMOVED' }] },
    });
  }
});

describeShared('the shared scenarios', () => {
  test('of the common screens pass', async () => {
    expect(await checkScenarios(system.url, 'screens')).toBe('scenarios: 6 passed, 0 failed\n');
  });
});
