import fc from 'fast-check';

/**
 * A shape describes one input field: how to make up a value (`arbitrary`), which output field gives it back (`from`,
 * if that has another name), what to select of that (`select`), and what the answer must be (`expected`).
 */
export const plain = (arbitrary, expected = (value) => value) => ({ arbitrary, select: '', expected });
export const oneOf = (...values) => plain(fc.constantFrom(...values));
export const names = (text) => oneOf(...text.split(' '));
export const from = (name, shape) => ({ ...shape, from: name });
/** For one value that comes back as a list of one. */
export const among = (name, shape) => ({ ...shape, from: name, expected: (value) => [shape.expected(value)] });

export const list = (shape, maxLength = 2) => ({
  ...shape,
  arbitrary: fc.array(shape.arbitrary, { minLength: 1, maxLength }),
  expected: (values) => values.map((value) => shape.expected(value)),
});

/** `either` lists fields that exclude each other, and `needs` the fields that come only with another. */
export function object(required, optional = {}, { either = [], needs = {} } = {}) {
  const fields = { ...required, ...optional };
  const maybe = (shape) => fc.option(shape.arbitrary, { nil: undefined, freq: 3 });
  const model = Object.entries(fields).map(([name, shape]) => [
    name,
    name in required ? shape.arbitrary : maybe(shape),
  ]);
  const arbitrary = fc.tuple(fc.record(Object.fromEntries(model)), fc.nat()).map(([made, choice]) => {
    const present = (name) => made[name] !== undefined;
    const dropped = either.flatMap((group) => group.filter(present).filter((_, at, all) => at !== choice % all.length));
    const kept = (name) => present(name) && !dropped.includes(name) && (!needs[name] || kept(needs[name]));
    return Object.fromEntries(Object.entries(made).filter(([name]) => kept(name)));
  });
  const read = Object.entries(fields);
  return {
    arbitrary: arbitrary.filter((made) => Object.keys(made).length > 0),
    select: `{ ${read.map(([name, shape]) => `${name}: ${shape.from ?? name} ${shape.select}`).join(' ')} }`,
    expected: (value) =>
      Object.fromEntries(
        read.filter(([name]) => name in value).map(([name, shape]) => [name, shape.expected(value[name])]),
      ),
  };
}

const PIECES = ['a', 'Zoë', ' ', '<b>', '</div>', '&amp;', '"', "'", '\\', ']]>', '€', '😀', '%', '|', '0', '<!--'];
const string = fc.array(fc.constantFrom(...PIECES), { maxLength: 4 }).map((pieces) => `${pieces.join('')}x`.trim());

export const text = plain(string);
export const word = plain(fc.stringMatching(/^[A-Zé][a-zë']{1,8}$/));
export const flag = plain(fc.boolean());
export const count = (min, max) => plain(fc.integer({ min, max }));

const moment = (year) =>
  fc
    .date({ min: new Date(`${year}-01-01`), max: new Date(`${year}-12-31`), noInvalidDate: true })
    .map((date) => date.toISOString());
const cut = (year, ...lengths) =>
  fc
    .tuple(moment(year), fc.constantFrom(...lengths), fc.constantFrom('Z', '+02:00'))
    .map(([iso, length, zone]) => iso.slice(0, length) + (length > 10 ? zone : ''));

export const day = plain(cut(2020, 4, 7, 10));
export const early = plain(cut(2020, 4, 7, 10, 19));
export const late = plain(cut(2022, 4, 7, 10, 19, 23));
export const exactDate = plain(cut(2021, 10, 19));
export const time = oneOf('08:00:00', '22:30:15');

const written = (min, max) =>
  fc.tuple(fc.integer({ min, max }), fc.constantFrom('', '.0', '.10', '.500', '.25')).map((parts) => parts.join(''));
export const decimal = (min = 1, max = 500) => from('valueText', plain(written(min, max)));
export const float = (min, max) => plain(written(min, max), Number);

export const inUnit = (unit, min?, max?) => object({ value: decimal(min, max), unit: oneOf(unit) });
export const quantity = object({ value: decimal(), code: oneOf('mg', 'mL', '{tbl}') }, { unit: text });
export const result = object(
  { value: decimal(-9, 900) },
  {
    comparator: names('LESS_THAN AT_MOST AT_LEAST GREATER_THAN'),
    unit: text,
    code: oneOf('mmol/L', '10*9/L'),
    system: oneOf('http://unitsofmeasure.org'),
  },
  { needs: { system: 'code' } },
);
export const limits = { low: inUnit('mg', 1, 9), high: inUnit('mg', 10, 99) };
export const range = object({}, limits);
export const ratio = object({ numerator: quantity, denominator: quantity });
const timeUnit = plain(fc.constantFrom('HOUR', 'DAY', 'WEEK'), (unit) => ({ HOUR: 'h', DAY: 'd', WEEK: 'wk' })[unit]);
export const duration = object({ value: decimal(), unit: timeUnit });
export const period = object({}, { start: early, end: late, duration });

const SNOMED = 'http://snomed.info/sct';
const CONCEPT = '{ text codings { system code display version } nl: label(language: NL) }';

function concept(arbitrary) {
  const expected = ({ snomed, loinc, codings = [], translations, ...rest }) => ({
    ...rest,
    ...(translations && { nl: translations.nl }),
    codings: [
      loinc && { system: 'http://loinc.org', code: loinc },
      snomed && { system: SNOMED, code: snomed },
      ...codings,
    ].filter(Boolean),
  });
  return { arbitrary, select: CONCEPT, expected };
}

/** For the elements that take only some codes, or only SNOMED CT. */
export const snomed = (...codes) =>
  concept(object({ snomed: oneOf(...(codes.length ? codes : ['22253000', '386661006'])) }, { text }).arbitrary);
export const coded = (system, ...codes) =>
  concept(object({ codings: list(object({ system: oneOf(system), code: oneOf(...codes) }), 1) }).arbitrary);
export const anyConcept = concept(
  object(
    { text },
    {
      loinc: oneOf('2951-2', '718-7'),
      codings: list(
        object({ system: oneOf('https://example.org/codes'), code: word }, { display: text, version: word }),
      ),
      translations: object({ nl: text }, { en: text, fr: text }),
    },
  ).arbitrary,
);

export const bodySite = object({ location: snomed('72696002', '56459004') }, { laterality: names('LEFT RIGHT BOTH') });

const samples = object(
  { origin: quantity, intervalMs: float(1, 9), data: oneOf('1 2 3', '4.5 E U') },
  { factor: float(1, 9), lowerLimit: float(1, 9), upperLimit: float(10, 99), dimensions: count(1, 3) },
);
const VALUES = { quantity: result, concept: anyConcept, string: text, boolean: flag, integer: count(-5, 500) };
const MORE_VALUES = {
  range,
  ratio,
  time,
  dateTime: late,
  period: object({ start: early }, { end: late, duration }),
  samples,
};
const oneField = (fields) => object({}, fields, { either: [Object.keys(fields)] });
export const anyValue = oneField({ ...VALUES, ...MORE_VALUES });
export const goalValue = oneField({ concept: anyConcept, quantity: result, range });

/** The test gives the first record of each list that list's name as its key and its identifier. */
export const link = (name, key) => ({
  arbitrary: fc.constant(key),
  from: name,
  select: '{ identifiers { value } }',
  expected: () => ({ identifiers: [{ value: expect.stringContaining(`${key}-0-`) }] }),
});
export const AUTHOR_NIHDI = '18345668004';
export const author = (name) => ({
  arbitrary: fc.constant('author'),
  from: name,
  select: '{ professional { nihdi } }',
  expected: () => ({ professional: { nihdi: AUTHOR_NIHDI } }),
});

export const comment = text;
export const performerKey = among('performers', author('performers'));
export const finding = { comment, status: names('FINAL PRELIMINARY AMENDED CORRECTED'), performerKey };
