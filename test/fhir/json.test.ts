import { parseJson, stringifyJson } from '../../src/fhir/json.js';

test('decimals keep their written form', () => {
  const text = '{"a":4.10,"b":[1e8,2,"4.10 \\" 3.0"],"c":{"d":-0.0}}';
  expect(stringifyJson(parseJson(text))).toBe(text);
});
