import { Language } from '../../schema/core/language.js';
import { dosageSentence } from '../../schema/medication/sentence/sentence.js';
import { typeNamed } from '../../src/fhir/definitions.js';
import { hdbeCodes } from '../../src/fhir/systems.js';
import { coded, ext, sct, ucum } from './support.js';

const tablets = (value) => ucum(value, '{tbl}', 'tablets');
const days = (value) => ucum(value, 'd');
const EXACT = { extension: [ext('exactTiming', { valueBoolean: true })] };
const DAILY = { frequency: 1, period: 1, periodUnit: 'd' };
const FOR_PAIN = coded(hdbeCodes('AsNeededCriterium'))('NC0004');
const CYCLE = { modifierExtension: [ext('cyclicalSchedule', { valueDuration: days(28) })] };

const dosage = (repeat = DAILY, elements = {}) => ({
  doseAndRate: [{ doseQuantity: tablets(1) }],
  timing: { repeat },
  ...elements,
});
const dosed = (amount, elements = {}) => dosage(DAILY, { doseAndRate: [amount], ...elements });
const order = (dosages, elements = {}) => ({
  resourceType: 'MedicationRequest',
  dosageInstruction: [dosages].flat(),
  ...elements,
});
const inAll = (record) => Object.values(Language).map((language) => dosageSentence(record, language));

test.each([
  [
    'a frequency',
    order(dosage({ ...DAILY, frequency: 3, boundsDuration: days(5) }, { route: sct('26643006') })),
    '1 tablet, 3 times a day, by mouth, for 5 days.',
    '1 tablet, 3 keer per dag, oraal, gedurende 5 dagen.',
    '1 comprimé, 3 fois par jour, par voie orale, pendant 5 jours.',
  ],
  [
    'an interval',
    order(dosage({ ...EXACT, frequency: 1, period: 8, periodUnit: 'h' })),
    '1 tablet, every 8 hours, at fixed intervals.',
    '1 tablet, om de 8 uur, met vaste tussenpozen.',
    '1 comprimé, toutes les 8 heures, à intervalles fixes.',
  ],
  [
    'the same numbers as a frequency',
    order(dosage({ frequency: 1, period: 8, periodUnit: 'h' })),
    '1 tablet, once per 8 hours.',
    '1 tablet, 1 keer per 8 uur.',
    '1 comprimé, 1 fois par période de 8 heures.',
  ],
  [
    'ranges, as needed, with a maximum',
    order(
      dosage(
        { ...DAILY, frequencyMax: 4 },
        {
          doseAndRate: [{ doseRange: { low: tablets(0.5), high: tablets(2) } }],
          asNeededCodeableConcept: FOR_PAIN,
          maxDosePerPeriod: { numerator: tablets(6), denominator: ucum(24, 'h') },
        },
      ),
    ),
    '0.5 to 2 tablets, 1 to 4 times a day, as needed for pain, at most 6 tablets per 24 hours.',
    '0,5 tot 2 tabletten, 1 tot 4 keer per dag, zo nodig bij pijn, maximaal 6 tabletten per 24 uur.',
    '0,5 à 2 comprimés, 1 à 4 fois par jour, si nécessaire en cas de douleur, au maximum 6 comprimés par 24 heures.',
  ],
  [
    'one daily and one more as needed',
    order([dosage(DAILY, { sequence: 1 }), dosage(DAILY, { sequence: 1, asNeededBoolean: true })]),
    '1 tablet, once a day; plus 1 tablet, once a day, as needed.',
    '1 tablet, 1 keer per dag; daarnaast 1 tablet, 1 keer per dag, zo nodig.',
    '1 comprimé, 1 fois par jour ; en plus 1 comprimé, 1 fois par jour, si nécessaire.',
  ],
  [
    'steps, by their numbers and not their order',
    order([
      dosage({ ...DAILY, boundsDuration: days(1) }, { sequence: 10 }),
      dosage({ ...DAILY, frequency: 2, boundsDuration: ucum(2, 'wk') }, { sequence: 9 }),
    ]),
    '1 tablet, 2 times a day, for 2 weeks. Then 1 tablet, once a day, for 1 day.',
    '1 tablet, 2 keer per dag, gedurende 2 weken. Daarna 1 tablet, 1 keer per dag, gedurende 1 dag.',
    '1 comprimé, 2 fois par jour, pendant 2 semaines. Ensuite 1 comprimé, 1 fois par jour, pendant 1 jour.',
  ],
  [
    'a cycle within a period of use',
    order(dosage({ ...DAILY, boundsDuration: days(21) }), {
      ...CYCLE,
      extension: [ext('periodOfUse', { valuePeriod: { start: '2026-03-01', end: '2026-08-31' } })],
    }),
    'From 2026-03-01, up to and including 2026-08-31, in a repeating cycle of 28 days: 1 tablet, once a day, for 21 days.',
    'Vanaf 2026-03-01, tot en met 2026-08-31, in een herhaalde cyclus van 28 dagen: 1 tablet, 1 keer per dag, gedurende 21 dagen.',
    "À partir du 2026-03-01, jusqu'au 2026-08-31 inclus, par cycle répété de 28 jours : 1 comprimé, 1 fois par jour, pendant 21 jours.",
  ],
  [
    'week days and times',
    order(dosage({ dayOfWeek: ['mon', 'wed', 'fri'], timeOfDay: ['08:00:00', '20:30:00'] })),
    '1 tablet, on Monday, Wednesday and Friday, at 08:00 and 20:30.',
    '1 tablet, op maandag, woensdag en vrijdag, om 08:00 en 20:30.',
    '1 comprimé, le lundi, le mercredi et le vendredi, à 08:00 et 20:30.',
  ],
  [
    'an infusion',
    order({
      doseAndRate: [{ doseQuantity: ucum(1.25, 'g'), rateRange: { low: ucum(50, 'mL/h'), high: ucum(100, 'mL/h') } }],
      timing: { repeat: { count: 1, duration: 30, durationMax: 60, durationUnit: 'min' } },
    }),
    '1.25 g, given over 30 to 60 minutes, at a rate of 50 to 100 mL/h, once only.',
    '1,25 g, toegediend over 30 tot 60 minuten, met een snelheid van 50 tot 100 mL/h, eenmalig.',
    '1,25 g, administré en 30 à 60 minutes, à un débit de 50 à 100 mL/h, une seule fois.',
  ],
])('says %s in three languages', (_, record, ...sentences) => {
  expect(inAll(record)).toEqual(sentences);
});

const LEFT_EYE = { text: 'Eye', extension: [ext('laterality', { valueCodeableConcept: sct('7771000') })] };

test.each([
  [
    order(dosed({ doseRange: { high: tablets(2) } }, { asNeededBoolean: true })),
    'At most 2 tablets, once a day, as needed.',
  ],
  [order(dosed({ doseRange: { low: ucum(500, 'mg'), high: ucum(1, 'g') } })), '500 mg to 1 g, once a day.'],
  [order(dosed({ doseQuantity: ucum(5, 'mg') })), '5 mg, once a day.'],
  [order(dosed({ doseQuantity: { value: 2 } })), 'Dose of 2, once a day.'],
  [
    order(dosed({ rateRatio: { numerator: ucum(500, 'mL'), denominator: ucum(1, 'h') } })),
    'Once a day, at a rate of 500 mL per hour.',
  ],
  [order(dosage({ frequencyMax: 4, period: 1, periodUnit: 'd' })), '1 tablet, at most 4 times a day.'],
  [order(dosage({ ...EXACT, ...DAILY, frequency: 3 })), '1 tablet, 3 times a day, at fixed intervals.'],
  [order(dosage({ period: 4, periodMax: 6, periodUnit: 'h' })), '1 tablet, every 4 to 6 hours.'],
  [
    order(dosage({ period: 1, periodUnit: 'd', when: ['MORN', 'EVE'] })),
    '1 tablet, every day, in the morning and in the evening.',
  ],
  [order(dosage({ when: ['ACM'], offset: 30 })), '1 tablet, 30 minutes before breakfast.'],
  [order(dosage({ count: 2, countMax: 3 })), '1 tablet, 2 to 3 times in all.'],
  [order(dosage(DAILY, { site: LEFT_EYE })), '1 tablet, once a day, site: Eye (left).'],
  [order(dosage(DAILY, { route: { ...sct('26643006'), text: 'By tube' } })), '1 tablet, once a day, route: By tube.'],
  [
    order(dosage(DAILY, { additionalInstruction: [{ text: 'With food' }], text: 'Not on dialysis days' })),
    '1 tablet, once a day (With food; “Not on dialysis days”).',
  ],
  [order([dosage({ when: ['MORN'] }), dosage({ when: ['HS'] })]), '1 tablet, in the morning; 1 tablet, at bedtime.'],
  [
    order(dosage(), { modifierExtension: [ext('stopType', { valueCodeableConcept: sct('255545003') })] }),
    'Stopped for good. 1 tablet, once a day.',
  ],
  [
    { resourceType: 'MedicationAdministration', dosage: { dose: ucum(5, 'mg'), route: sct('47625008') } },
    '5 mg, intravenously.',
  ],
])('case %#', (record, sentence) => {
  expect(dosageSentence(record, Language.EN)).toBe(sentence);
});

const UNKNOWN = [{ url: 'https://sender.example/only-when-fasting', valueBoolean: true }];

test.each([
  ['no dosage', order([])],
  ['text alone', order({ text: 'As directed' })],
  ['an unknown modifier on the record', order(dosage(), { modifierExtension: UNKNOWN })],
  ['an unknown modifier on the dosage', order(dosage(DAILY, { modifierExtension: UNKNOWN }))],
  ['a cycle in the wrong place', order(dosage(DAILY, CYCLE))],
  [
    'a cycle with no length',
    order(dosage(), { modifierExtension: [ext('cyclicalSchedule', { valueString: 'monthly' })] }),
  ],
  ['an unknown stop', order(dosage(), { modifierExtension: [ext('stopType', { valueCodeableConcept: sct('1') })] })],
  ['an order not to give it', order(dosage(), { doNotPerform: true })],
  ['an unknown extension on the timing', order(dosage({ ...DAILY, extension: UNKNOWN }))],
  ['an extension on a value', order(dosage({ ...DAILY, _periodUnit: { extension: UNKNOWN } }))],
  ['a coded timing', order(dosage(DAILY, { timing: { code: { text: 'BID' } } }))],
  ['a frequency with no period', order(dosage({ frequency: 3 }))],
  ['a maximum below its minimum', order(dosage({ ...DAILY, frequency: 3, frequencyMax: 2 }))],
  ['an unknown day', order(dosage({ dayOfWeek: ['mon', 'lundi'] }))],
  ['an offset with no direction', order(dosage({ when: ['MORN'], offset: 30 }))],
  ['a duration with no unit', order(dosage({ ...DAILY, boundsDuration: { value: 5 } }))],
  ['a comparator', order(dosed({ doseQuantity: { ...tablets(2), comparator: '<' } }))],
  ['a dose with no number', order(dosed({ doseQuantity: { unit: 'mg' } }))],
  ['a unit that is a bare code', order(dosed({ doseQuantity: { value: 1, ...sct('732936001').coding[0] } }))],
  ['two doses', order(dosage(DAILY, { doseAndRate: [{ doseQuantity: tablets(1) }, { doseQuantity: ucum(5, 'mg') }] }))],
  ['a route that is a bare code', order(dosage(DAILY, { route: sct('127490009') }))],
  ['a condition that is a bare code', order(dosage(DAILY, { asNeededCodeableConcept: sct('22253000') }))],
  ['a maximum with no period', order(dosage(DAILY, { maxDosePerPeriod: { numerator: tablets(4) } }))],
  ['a step with no number among others', order([dosage(DAILY, { sequence: 1 }), dosage()])],
  ['one dosage of two that cannot be said', order([dosage(), { text: 'Double on weekends' }])],
])('is null for %s', (_, record) => {
  expect(inAll(record)).toEqual([undefined, undefined, undefined]);
});

describe('no element that FHIR defines is dropped', () => {
  const SAMPLES = {
    string: 'words',
    code: 'wk',
    time: '09:15:00',
    dateTime: '2026-04-01',
    boolean: true,
    integer: 7,
    positiveInt: 7,
    unsignedInt: 7,
    decimal: 7,
    CodeableConcept: { text: 'words' },
    Quantity: ucum(7, 'mg'),
    Duration: days(7),
    Extension: UNKNOWN[0],
    Range: { low: days(7), high: days(9) },
    Ratio: { numerator: ucum(7, 'mg'), denominator: days(1) },
    Period: { start: '2026-04-01' },
  };
  // A lone sequence number orders nothing, and an id is only a label.
  const SILENT = ['id', 'sequence', 'timing', 'repeat', 'doseAndRate'];
  const PLACES = {
    Dosage: (added) => dosage(DAILY, added),
    'Dosage.doseAndRate': (added) => dosed({ doseQuantity: tablets(1), ...added }),
    Timing: (added) => dosage(DAILY, { timing: { repeat: DAILY, ...added } }),
    'Timing.repeat': (added) => dosage({ ...DAILY, ...added }),
  };

  test.each(Object.entries(PLACES))('in %s', (name, withElement) => {
    const before = inAll(order(dosage()));
    const properties = [...typeNamed(name).properties].filter(([key]) => !SILENT.includes(key));
    const dropped = properties.filter(([key, { element, type }]) => {
      const sample = SAMPLES[type.name];
      expect([key, sample]).toEqual([key, expect.anything()]);
      const after = inAll(order(withElement({ [key]: element.list ? [sample] : sample })));
      return after.some((sentence, index) => sentence === before[index]);
    });
    expect(properties.length).toBeGreaterThan(3);
    expect(dropped.map(([key]) => key)).toEqual([]);
  });
});
