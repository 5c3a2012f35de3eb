import { enumerations } from '../../schema/core/enumeration.js';
import { readFhir } from '../../src/fhir/read.js';
import { DEFAULT_LIMITS } from '../../src/limits.js';
import { describeShared, readShared, sharedFiles } from '../support/shared.js';
import { everyField, NO_LIMITS } from './every-field.js';
import { bundleOf, useReader } from './support.js';

const parse = async (path) => (await readFhir(readShared(path), DEFAULT_LIMITS)).value;

describeShared('published data, under a query that selects every field', () => {
  const { put, submit, facade } = useReader(NO_LIMITS);
  const inDocument = `query ($id: ID) { document(id: $id) { resources { ...Everything } } }`;
  let fragments, examples;

  beforeAll(async () => {
    fragments = everyField();
    examples = await Promise.all([...sharedFiles('cbb/examples'), ...sharedFiles('wound/examples')].map(parse));
  });

  test('the official examples and the wound example read live', async () => {
    expect(examples).toHaveLength(74 + 10);
    for (const id of await put(examples)) {
      const { node } = await facade().data(`query ($id: ID!) { node(id: $id) { ...Everything } } ${fragments}`, { id });
      expect(node.id).toBe(id);
    }
  });

  test('they read inside a document, and the CRR building blocks among them get a type of their own', async () => {
    // They are about several patients, which no submission may be. Another system can store such a Bundle.
    const subject = { reference: 'Patient/HdBe-Patient-01' };
    const [id] = await put([{ ...bundleOf(examples, { subject }), id: 'all-examples' }]);
    const { resources } = (await facade().data(`${inDocument} ${fragments}`, { id })).document;
    expect(resources).toHaveLength(examples.length + 1);
    const untyped = resources.filter(({ __typename }) => __typename === 'OtherResource');
    expect(new Set(untyped.map(({ resourceType }) => resourceType))).toEqual(
      new Set(['CarePlan', 'Consent', 'Coverage', 'Flag', 'NutritionOrder']),
    );
  });

  test.each(['crr', 'laboratory', 'summaries'].flatMap((folder) => sharedFiles(`documents/${folder}`)))(
    '%s reads',
    async (path) => {
      const id = await submit(readShared(path));
      const { resources } = (await facade().data(`${inDocument} ${fragments}`, { id })).document;
      expect(resources).toHaveLength((await parse(path)).entry.filter(({ resource }) => resource).length);
    },
  );

  test('at least 90% of the values of a full report can be had without `fhir` or `extensions`', async () => {
    const path = 'documents/crr/all-sections.json';
    const typedOnly = everyField({ without: ['fhir', 'extensions'] });
    const { document } = await facade().data(`${inDocument} ${typedOnly}`, { id: await submit(readShared(path)) });
    const { entry } = await parse(path);
    const idOf = (reference) => {
      const index = entry.findIndex(({ fullUrl }) => fullUrl === reference || fullUrl.endsWith(`/${reference}`));
      return document.resources[index]?.id;
    };

    const values = entry.flatMap(({ resource }, index) => {
      // A value counts only if the answer for its own record has it, and each place in the answer counts once.
      const answered = leavesOf(document.resources[index]).map(({ value }) => value);
      return leavesOf(resource).map(({ path, value }) => {
        const forms = path.endsWith('.reference') ? [idOf(value)] : [value, ...enumNamesOf(value)];
        const at = answered.findIndex((each) => forms.includes(each));
        if (at !== -1) answered.splice(at, 1);
        return { path: resource.resourceType + path, had: at !== -1 };
      });
    });

    const had = values.filter((value) => value.had).length;
    expect(values.length).toBeGreaterThan(1000);
    expect(had / values.length).toBeGreaterThanOrEqual(0.9);
  });
});

/** The URL of an extension is the name of an element, as a JSON key is, and not a value. */
function leavesOf(value, path = '') {
  if (value === null || /xtension\.url$/.test(path)) return [];
  if (typeof value !== 'object') return [{ path, value }];
  return Object.entries(value).flatMap(([key, child]) =>
    leavesOf(child, Array.isArray(value) ? path : `${path}.${key}`),
  );
}

function enumNamesOf(code) {
  return [...enumerations.values()].flatMap((values) => Object.keys(values).filter((name) => values[name] === code));
}
