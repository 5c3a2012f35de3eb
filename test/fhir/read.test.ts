import { gzipSync } from 'node:zlib';
import iconv from 'iconv-lite';
import { stringifyJson } from '../../src/fhir/json.js';
import { readFhir } from '../../src/fhir/read.js';
import { DEFAULT_LIMITS } from '../../src/limits.js';

const read = (input, limits = {}, charset = undefined) => readFhir(input, { ...DEFAULT_LIMITS, ...limits }, charset);
const refusal = (code, words) => ({
  value: undefined,
  issues: [{ severity: 'error', code, message: expect.stringContaining(words) }],
});

const NAME = 'Lecœur-D’Haën €';
const PATIENT = { resourceType: 'Patient', name: [{ text: NAME }] };
const JSON_TEXT = JSON.stringify(PATIENT);
const XML = `<Patient xmlns="http://hl7.org/fhir">\n<name><text value="${NAME}"/></name></Patient>`;
const declared = (encoding) => `<?xml version="1.0" encoding="${encoding}"?>${XML}`;

describe('encodings', () => {
  test.each([
    ['a string with a byte-order mark', `\ufeff${JSON_TEXT}`],
    ['a string that declares an encoding', declared('ISO-8859-1')],
    ['windows-1252', iconv.encode(declared('windows-1252'), 'windows-1252')],
    ['windows-1252 that calls itself ISO-8859-1', iconv.encode(declared('iso-8859-1'), 'windows-1252')],
    ['UTF-8 that calls itself UTF-16', Buffer.from(declared('utf-16'))],
    ['a byte-order mark that contradicts the declaration', Buffer.from(`\ufeff${declared('ISO-8859-1')}`)],
    ['blank lines before the declaration', Buffer.from(`\n  ${declared('UTF-8')}`)],
    ['part of a larger buffer', new Uint8Array(Buffer.from(`xx${JSON_TEXT}`)).subarray(2)],
  ])('%s reads as the clean file does', async (_, input) => {
    expect(await read(input)).toEqual({ value: PATIENT, issues: [] });
  });

  test('a charset from the transport counts before the declaration', async () => {
    const bytes = iconv.encode(declared('UTF-8'), 'windows-1252');
    expect(await read(bytes, {}, 'windows-1252')).toEqual({ value: PATIENT, issues: [] });
  });

  test('UTF-8 under a legacy label is read as UTF-8, with a warning', async () => {
    expect(await read(Buffer.from(declared('ISO-8859-1')))).toMatchObject({
      value: PATIENT,
      issues: [{ severity: 'warning', code: 'encoding-mismatch' }],
    });
  });

  test.each([
    ['undeclared windows-1252', iconv.encode(XML, 'windows-1252'), 'line 2, column 23 are not UTF-8'],
    ['an accent in ASCII', iconv.encode(declared('US-ASCII'), 'windows-1252'), 'line 2, column 23 are not US-ASCII'],
    ['half a UTF-16 pair', Buffer.from('\ufeff{"a":"\ud83d"}', 'utf16le'), 'line 1, column 7 are not UTF-16LE'],
    ['UTF-16 that is cut off', Buffer.from('{"a":1} ', 'utf16le').subarray(0, -1), 'line 1, column 8'],
    ['an unknown encoding', Buffer.from(declared('klingon')), '"klingon" is not known'],
  ])('%s is refused, never guessed at', async (_, bytes, words) => {
    expect(await read(bytes)).toEqual(refusal('invalid-encoding', words));
  });
});

test.each([
  [' \n', 'is empty'],
  ['MSH|^~\\&|LAB', 'starts with "MSH|'],
  [Buffer.from('%PDF-1.7\n\xe2\xe3', 'latin1'), 'a PDF file'],
  [gzipSync(JSON_TEXT), 'a gzip archive'],
  ['<ClinicalDocument xmlns="urn:hl7-org:v3"/>', 'is in the namespace "urn:hl7-org:v3"'],
  ['<Bundle/>', 'has no namespace'],
])('what is not FHIR is named as such (%#)', async (input, words) => {
  expect(await read(input)).toEqual(refusal('unknown-format', words));
});

describe('JSON', () => {
  test.each([
    ['{\r\n "a": 1.0,\r\n "b": 2,\r\n}', 'line 4, column 1, at "}": a property name is missing'],
    ['{\n "a": 1\n "b": 2}', 'line 3, column 2, at "b": a comma is missing'],
    ['{\n “a”: 1}', 'straight double quotes'],
    ['// export\n{}', 'line 1, column 1, at "// export": JSON has no comments'],
    ['{"a": [{"b": "cut', 'ends before it is complete'],
    ['{"a": [{"b": 1}', 'ends before it is complete'],
    ['{"a": 01.0}', 'line 1, column 8'],
    ['{1.0: 2}', 'line 1, column 2'],
    ['{}\n{}', 'line 2, column 1, at "{": more follows'],
  ])('broken syntax names its place: %j', async (text, words) => {
    expect(await read(text)).toEqual(refusal('json-syntax', words));
  });

  test('a key that comes twice is an error, however it is spelt', async () => {
    const { issues } = await read('{"resourceType":"Bundle","entry":[{},{"id":"a:b",\n"\\u0069d":"c"}]}');
    expect(issues).toMatchObject([
      { code: 'json-duplicate-key', path: 'Bundle.entry[1].id', message: expect.stringContaining('line 2, column 1') },
    ]);
  });

  test.each(['{"__proto__":{"polluted":1.0}}', '{"__proto__":null}', '{"a":1e999,"b":[-1E999,1e-999,-0]}'])(
    '%s is kept as data',
    async (text) => {
      const { value, issues } = await read(text);
      expect([stringifyJson(value), issues, value.polluted, {}.polluted]).toEqual([text, [], undefined, undefined]);
    },
  );

  test('an object with a number that JSON cannot hold is an error', async () => {
    const { issues } = await read({ resourceType: 'Observation', valueQuantity: { value: Infinity } });
    expect(issues).toMatchObject([{ code: 'json-number', path: 'Observation.valueQuantity.value' }]);
  });
});

describe('limits', () => {
  const object = { resourceType: 'Bundle', entry: [{ id: 'a' }, { id: 'b' }, { request: { url: 'é' } }] };
  const xml = `<Bundle xmlns="http://hl7.org/fhir"><entry/><entry/><entry><request><url value="é"/></request></entry></Bundle>`;
  const json = JSON.stringify(object);

  test.each([
    ['maxEntries', 3, [object, json, xml]],
    ['maxNesting', 4, [object, json, xml]],
    ['maxElements', 9, [object, json]],
    ['maxElements', 6, [xml]],
    ['maxBodyBytes', json.length + 1, [json, Buffer.from(json)]],
  ])('%s lets in %d and no more', async (limit, size, inputs) => {
    for (const input of inputs) {
      expect((await read(input, { [limit]: size })).issues).toEqual([]);
      await expect(read(input, { [limit]: size - 1 })).rejects.toMatchObject({ extensions: { limit } });
    }
  });

  test('a decimal that keeps its written form counts for the memory that it takes', async () => {
    expect((await read('[1.5, 2.5]', { maxElements: 10 })).value).toEqual([1.5, 2.5]);
    await expect(read('[1.50, 2.5]', { maxElements: 10 })).rejects.toThrow('--max-elements');
  });

  test('other work gets its turn while a large document is read', async () => {
    let turns = 0;
    const timer = setInterval(() => turns++, 1);
    const { value } = await read(XML.replace('<name>', `${'<name><text value="a"/></name>'.repeat(100_000)}<name>`));
    clearInterval(timer);
    expect(value.name).toHaveLength(100_001);
    expect(turns).toBeGreaterThan(0);
  });
});
