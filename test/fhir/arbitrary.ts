import fc from 'fast-check';
import { resourceDefinition, resourceTypeNames } from '../../src/fhir/definitions.js';
import { escapeXhtml } from '../../src/fhir/narrative.js';

// Resources are generated as JSON text, so that a decimal's written form owes nothing to the code under test.

const character = fc.constantFrom(...'aZ09 \t\n\r<>&"\'\\/]:,{[éœ€\u00a0\u2028😀');
const text = fc.string({ unit: character, minLength: 1, maxLength: 8 });
const div = text.map((words) => {
  const escaped = escapeXhtml(words.replace(/[\r\t\n"]/g, ' '));
  return `<div xmlns="http://www.w3.org/1999/xhtml">\n <p title="${escaped}"><b>a</b> <i>${escaped}</i><br/></p></div>`;
});
const decimal = fc.stringMatching(/^-?(0|[1-9]\d{0,20})(\.\d{1,4}0?)?([eE][+-]?\d{1,3})?$/);

function primitive(draw, type) {
  if (type.json === 'boolean') return String(draw(fc.boolean));
  if (type.json === 'number') return type.name === 'decimal' ? draw(() => decimal) : String(draw(fc.integer));
  return JSON.stringify(draw(() => (type.name === 'xhtml' ? div : text)));
}

function members(draw, { name, type, element }, depth) {
  const items = Array.from({ length: element.list ? draw(fc.integer, { min: 1, max: 3 }) : 1 });
  const member = (key, values) =>
    values.every((value) => value === 'null') ? [] : [`"${key}":${element.list ? `[${values}]` : values[0]}`];
  if (type.kind === 'resource')
    return member(
      name,
      items.map(() => resource(draw, depth - 1)),
    );
  if (type.kind !== 'primitive')
    return member(
      name,
      items.map(() => `{${object(draw, type, depth - 1)}}`),
    );

  const plain = element.attribute || type.name === 'xhtml';
  const shapes = items.map(() => (plain ? 'value' : draw(fc.constantFrom, 'value', 'value', 'both', 'extras')));
  return [
    ...member(
      name,
      shapes.map((shape) => (shape === 'extras' ? 'null' : primitive(draw, type))),
    ),
    ...member(
      `_${name}`,
      shapes.map((shape) => (shape === 'value' ? 'null' : `{${object(draw, type, depth - 1)}}`)),
    ),
  ];
}

function object(draw, type, depth) {
  if (depth <= 0) return ['"id":"leaf"'];
  const elements = draw(fc.shuffledSubarray, [...type.elements], {
    minLength: 1,
    maxLength: Math.min(4, type.elements.length),
  });
  return elements.flatMap((element) => {
    const choices = [...type.properties.values()].filter((property) => property.element.name === element.name);
    return members(draw, choices[draw(fc.nat, choices.length - 1)], depth);
  });
}

const NAMES = resourceTypeNames();

function resource(draw, depth) {
  const name = NAMES[draw(fc.nat, NAMES.length - 1)];
  return `{"resourceType":"${name}",${object(draw, resourceDefinition(name), depth)}}`;
}

/** Compact JSON of any resource type, with any of its elements in any order. */
export const resourceJson = fc.gen().map((draw) => resource(draw, 4));
