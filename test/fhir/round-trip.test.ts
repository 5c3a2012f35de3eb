import fc from 'fast-check';
import iconv from 'iconv-lite';
import { resourceDefinition } from '../../src/fhir/definitions.js';
import { stringifyJson } from '../../src/fhir/json.js';
import { readFhir } from '../../src/fhir/read.js';
import { tidy } from '../../src/fhir/tidy.js';
import { writeXml } from '../../src/fhir/xml/write.js';
import { DEFAULT_LIMITS } from '../../src/limits.js';
import { resourceJson } from './arbitrary.js';

const RUNS = { seed: 4, numRuns: 200, endOnFailure: true };

async function read(input) {
  const { value, issues } = await readFhir(input, DEFAULT_LIMITS);
  expect(issues).toEqual([]);
  return value;
}

test('JSON is written as it was read, character for character', async () => {
  await fc.assert(
    fc.asyncProperty(resourceJson, async (json) => {
      expect(stringifyJson(await read(json))).toBe(json);
    }),
    RUNS,
  );
});

test('a resource comes back from XML as it was, with its decimals and narrative', async () => {
  await fc.assert(
    fc.asyncProperty(resourceJson, async (json) => {
      const resource = await read(json);
      expect(await read(writeXml(resource))).toEqual(resource);
    }),
    RUNS,
  );
});

test('either format reads the same from any Unicode encoding', async () => {
  const encoding = fc.constantFrom('utf8', 'utf16le', 'utf16be', 'utf32le', 'utf32be');
  await fc.assert(
    fc.asyncProperty(resourceJson, encoding, fc.boolean(), async (json, name, addBOM) => {
      const resource = await read(json);
      expect(await read(iconv.encode(json, name, { addBOM }))).toEqual(resource);
      expect(await read(iconv.encode(writeXml(resource).replaceAll('\n', '\r\n'), name, { addBOM }))).toEqual(resource);
    }),
    { ...RUNS, numRuns: 60 },
  );
});

function expectTyped(object, type) {
  for (const [key, value] of Object.entries(object)) {
    const property = type.properties.get(key.replace(/^_/, ''));
    if (!property) continue;
    const isValue = property.type.kind === 'primitive' && key === property.name;
    expect(Array.isArray(value)).toBe(property.element.list);
    (property.element.list ? value : [value]).forEach((item, index) => {
      if (item === null && isValue) return expect(object[`_${key}`][index]).toBeTruthy();
      if (item === null) return expect(key.startsWith('_') && property.element.list).toBe(true);
      expect(Array.isArray(item) ? 'list' : typeof item).toBe(isValue ? property.type.json : 'object');
      if (!isValue) expectTyped(item, resourceDefinition(item.resourceType) ?? property.type);
    });
  }
}

const slotsOf = (holder) =>
  Object.entries(holder).flatMap(([key, value]) => [
    ...(key === 'resourceType' ? [] : [[holder, key]]),
    ...(typeof value === 'object' && value !== null ? slotsOf(value) : []),
  ]);

test('tidy leaves a sound resource alone, and gives a spoilt one its types without changing the original', async () => {
  const spoil = fc.constantFrom(
    ...[null, 'text', 7, true].map((junk) => () => junk),
    () => ({}),
    (value) => [value],
    (value) => [null, [value, 3]],
    (value) => (Array.isArray(value) ? value[0] : { value }),
  );
  await fc.assert(
    fc.asyncProperty(resourceJson, fc.array(fc.tuple(fc.nat(), spoil), { minLength: 1 }), async (json, faults) => {
      const resource = await read(json);
      expect(tidy(resource)).toBe(resource);

      const slots = slotsOf(resource);
      for (const [pick, change] of faults) {
        const [holder, key] = slots[pick % slots.length];
        holder[key] = change(holder[key]);
      }
      const before = stringifyJson(resource);
      const tidied = tidy(resource);
      expectTyped(tidied, resourceDefinition(resource.resourceType));
      expect(tidy(tidied)).toBe(tidied);
      expect(stringifyJson(resource)).toBe(before);
      expect((await readFhir(writeXml(resource), DEFAULT_LIMITS)).value.resourceType).toBe(resource.resourceType);
    }),
    RUNS,
  );
});
