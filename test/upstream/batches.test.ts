import { allergy, entry, goal, labResult, patient, to } from '../support/documents.js';
import { batchIn } from '../support/proxy.js';
import { answersBatches, takesOffsetZero } from '../support/quirks/batches.js';
import { callsItself, writesAbsoluteReferences } from '../support/quirks/content.js';
import { edited, getOf, parametersOf, refusal } from '../support/quirks/server.js';
import { medicine, problem } from '../support/records.js';
import { errorCodes, useSystem } from '../support/system.js';

const system = useSystem(undefined, []);
const times = (count, make) => Array.from({ length: count }, (_, n) => make(n));

const LISTS = ['allergies', 'goals', 'problems', 'vaccinations', 'labResults'];
const CHART = `query ($id: ID) { patient(id: $id) { ${LISTS.map((list) => `${list} { nodes { id } }`)} } }`;
let id, expected, sent;

beforeAll(async () => {
  const lotte = patient();
  [id] = await system.write(
    lotte,
    times(5, (n) => allergy(lotte, `Allergy ${n}`)),
    times(3, (n) => goal(lotte, `Goal ${n}`)),
    times(8, (n) => labResult(lotte, `Test ${n}`)),
    problem(lotte, '44054006'),
  );
  expected = await system.data(CHART, { id });
  expect(LISTS.map((list) => expected.patient[list].nodes.length)).toEqual([5, 3, 1, 0, 8]);
});

/** A new façade before an imitation of HAPI, past the proxy that would take its batches apart. */
function onHapi(quirks, inner = []) {
  sent = [];
  const note = (request, next) => (
    sent.push(batchIn(request) ? 'batch' : request.path.replace(/\/.*/, '')),
    next(request)
  );
  system.server.quirks = [note, callsItself('HAPI FHIR Server'), ...quirks, takesOffsetZero(), ...inner];
  return system.anotherFacade({ fhirBaseUrl: system.server.baseUrl, fhirRetries: 0 });
}

async function requestsForChart(facade) {
  sent = [];
  expect(await facade.data(CHART, { id })).toEqual(expected);
  return sent;
}

test('the lists of a chart go to HAPI as one batch', async () => {
  expect(await requestsForChart(await onHapi([answersBatches()]))).toEqual(['Patient', 'Patient', 'batch']);
});

test('references under the public name of the server are understood in a batch', async () => {
  const facade = await onHapi([answersBatches()], [writesAbsoluteReferences()]);
  expect(await requestsForChart(facade)).toContain('batch');
});

test.each([1, 3, 4, 5, 7])('no list is short where a search in a batch stops at %i without saying so', async (most) => {
  const facade = await onHapi([answersBatches({ most })]);
  await requestsForChart(facade);
  expect(await requestsForChart(facade)).toContain('batch');
});

test.each([400, 403, 405, 500])(
  'a server that answers a batch with %i gets plain searches from then on',
  async (status) => {
    const facade = await onHapi([
      (request, next) => (batchIn(request) ? refusal(status, 'processing', 'No') : next(request)),
    ]);
    expect(await requestsForChart(facade)).toEqual(expect.arrayContaining(['batch', 'Goal']));
    expect(await requestsForChart(facade)).not.toContain('batch');
  },
);

test('a search that fails in a batch is an error of its own list', async () => {
  const failsGoals = (request, next) => (request.path === 'Goal' ? refusal(500, 'exception', 'No') : next(request));
  const result = await (await onHapi([answersBatches(), failsGoals])).query(CHART, { id });
  expect(errorCodes(result)).toEqual(['UPSTREAM_ERROR']);
  expect(result.errors[0].path.slice(0, 2)).toEqual(['patient', 'goals']);
});

test('Observations go beside the batch, once it has shown that it takes a long page', async () => {
  const other = patient();
  const [long] = await system.write(
    other,
    times(20, (n) => labResult(other, `Test ${n}`)),
  );
  const facade = await onHapi([answersBatches()]);
  expect((await facade.data(CHART, { id: long })).patient.labResults.nodes).toHaveLength(20);
  expect((await requestsForChart(facade)).sort()).toEqual(['Observation', 'Patient', 'Patient', 'batch']);
});

describe("a medicine's product", () => {
  const QUERY = 'query ($id: ID) { patient(id: $id) { medications { nodes { label } } } }';
  let taker, product;
  beforeAll(async () => {
    const [subject, pill] = [patient(), entry({ resourceType: 'Medication', code: { text: 'Metformin' } })];
    const use = medicine(subject, '', { medicationCodeableConcept: undefined, medicationReference: to(pill) });
    [taker, product] = await system.write(subject, pill, use);
  });
  const includes = (isGiven) => async (request, next) => {
    const parameters = parametersOf(request);
    if (request.method !== 'GET' || !parameters.has('_include')) return next(request);
    parameters.delete('_include');
    const resource = JSON.parse((await next(getOf(request, product))).body);
    return edited(await next(getOf(request, request.path, parameters)), (page) => {
      if (isGiven) page.entry?.push({ resource, search: { mode: 'include' } });
    });
  };

  test.each([
    ['comes along with the list', [includes(true)], false],
    ['is read where the server leaves it out', [includes(false)], true],
    ['is read where the server refuses to include it', [], true],
  ])('%s', async (_, quirks, isRead) => {
    const facade = await onHapi([answersBatches(), ...quirks]);
    expect((await facade.data(QUERY, { id: taker })).patient.medications.nodes).toEqual([{ label: 'Metformin' }]);
    expect(sent.includes('Medication')).toBe(isRead);
  });
});
