import fc from 'fast-check';
import { parseJson, stringifyJson } from '../../src/fhir/json.js';
import { LongTexts } from '../../src/fhir/long-texts.js';

test('decimals keep their written form', () => {
  const text = '{"a":4.10,"b":[1e8,2,"4.10 \\" 3.0"],"c":{"d":-0.0}}';
  expect(stringifyJson(parseJson(text))).toBe(text);
});

test('any number is printed as it was written', () => {
  const number = fc.stringMatching(/^-?(0|[1-9][09]{0,18})(\.[019]{1,18})?([eE][+-]?\d)?$/);
  const property = fc.property(number, (text) => stringifyJson(parseJson(`[${text}]`)) === `[${text}]`);
  fc.assert(property, { seed: 3, numRuns: 3000 });
});

test('a text that is printed in pieces is the same text', () => {
  const file = 'QUJD/+=='.repeat(40_000);
  const value = parseJson(`{"a":"${file}","b":[4.10,"${file}\\n","é${file}","${file}2"]}`);
  const long = new LongTexts();
  const pieces = long.restore(stringifyJson(value, undefined, long));
  expect([pieces.length, pieces.join('') === stringifyJson(value)]).toEqual([5, true]);
});
