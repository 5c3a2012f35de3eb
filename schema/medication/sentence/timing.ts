import { extension, joined } from '../../core/element.js';
import { type Enumeration, labelIn } from '../../core/enumeration.js';
import { isExact } from '../../datatypes/schedule.js';
import { DayPart, WeekDay } from '../../enums/medication.js';
import type { Phrases } from './phrases.js';
import { FEMININE_IN_FRENCH, NEUTER_IN_DUTCH, TIME_UNITS } from './vocabulary.js';
import { atMostOne, only, unsayable } from './whitelist.js';

type Clause = string | undefined;

// prettier-ignore
const SAID = [
  'extension', 'frequency', 'frequencyMax', 'period', 'periodMax', 'periodUnit', 'count', 'countMax',
  'dayOfWeek', 'when', 'offset', 'timeOfDay', 'duration', 'durationMax', 'durationUnit',
  'boundsDuration', 'boundsRange', 'boundsPeriod',
] as const;

/** The clauses that say when to take a dose, and those that say for how long to go on. */
export function timingClauses(timing: fhir4.Timing, p: Phrases): { when: Clause[]; limits: Clause[] } {
  const { repeat = {}, event } = only(timing, 'repeat', 'event');
  only(repeat, ...SAID);
  const hasExact = extension(repeat, 'exactTiming')?.valueBoolean !== undefined;
  if ((repeat.extension?.length ?? 0) > (hasExact ? 1 : 0)) unsayable();
  const dates = event && `${p.say('on', 'op', 'le')} ${p.list(event.map((date) => date ?? unsayable()))}`;
  return {
    when: [
      recurrence(repeat, p),
      weekDays(repeat, p),
      dates,
      dayParts(repeat, p),
      clockTimes(repeat, p),
      lasting(repeat, p),
    ],
    limits: [bounds(repeat, p), total(repeat, p)],
  };
}

function recurrence(repeat: fhir4.TimingRepeat, p: Phrases): Clause {
  const { frequency, frequencyMax, period, periodMax, periodUnit } = repeat;
  if ((frequency ?? frequencyMax ?? period ?? periodMax ?? periodUnit) === undefined) {
    return isExact(repeat) ? p.say('at exact times', 'op vaste tijdstippen', 'à heures fixes') : undefined;
  }
  // "3 times" with no period could mean a day or in all.
  if (!period || !periodUnit || frequency === 0 || frequencyMax === 0) unsayable();
  const time = p.time(period, periodMax, periodUnit);
  const single =
    period === 1 && (periodMax ?? 1) === 1 ? p.noun(TIME_UNITS.get(periodUnit) ?? unsayable(), 1) : undefined;
  const once = (frequency ?? 1) === 1 && frequencyMax === undefined;
  const fixed = isExact(repeat) && p.say('at fixed intervals', 'met vaste tussenpozen', 'à intervalles fixes');

  if (once && (fixed || frequency === undefined)) {
    const everyOne = p.say('every', NEUTER_IN_DUTCH.includes(periodUnit) ? 'elk' : 'elke', 'chaque');
    const everyFew = p.say('every', 'om de', FEMININE_IN_FRENCH.includes(periodUnit) ? 'toutes les' : 'tous les');
    return joined([single ? `${everyOne} ${single}` : `${everyFew} ${time}`, fixed], ', ');
  }
  const count = p.span(frequency, frequencyMax);
  const times = p.say(`${count} times`.replace(/(^|most )1 times$/, '$1once'), `${count} keer`, `${count} fois`);
  const per = single
    ? `${p.say(periodUnit === 'h' ? 'an' : 'a', 'per', 'par')} ${single}`
    : `${p.say('per', 'per', 'par période de')} ${time}`;
  return joined([`${times} ${per}`, fixed], ', ');
}

const labels = (values: Enumeration, codes: string[], p: Phrases) =>
  codes.map((code) => labelIn(values, code, p.language) ?? unsayable());

function weekDays({ dayOfWeek }: fhir4.TimingRepeat, p: Phrases): Clause {
  if (!dayOfWeek) return undefined;
  const days = labels(WeekDay, dayOfWeek, p).map((day) => p.say(day, day.toLowerCase(), `le ${day.toLowerCase()}`));
  return p.say('on ', 'op ', '') + p.list(days);
}

function dayParts({ when, offset }: fhir4.TimingRepeat, p: Phrases): Clause {
  if (!when) return offset === undefined ? undefined : unsayable();
  // An offset has a direction only before or after a meal.
  if (offset && !when.every((code) => /^[AP]C/.test(code))) unsayable();
  const minutes = offset ? `${p.time(offset, undefined, 'min')} ` : '';
  return p.list(labels(DayPart, when, p).map((part) => minutes + part.toLowerCase()));
}

function clockTimes({ timeOfDay }: fhir4.TimingRepeat, p: Phrases): Clause {
  const times = timeOfDay?.map((time) => (time ?? unsayable()).replace(/^(\d\d:\d\d):00$/, '$1'));
  return times && `${p.say('at', 'om', 'à')} ${p.list(times)}`;
}

function lasting({ duration, durationMax, durationUnit }: fhir4.TimingRepeat, p: Phrases): Clause {
  if ((duration ?? durationMax ?? durationUnit) === undefined) return undefined;
  return `${p.say('given over', 'toegediend over', 'administré en')} ${p.time(duration, durationMax, durationUnit)}`;
}

function bounds({ boundsDuration, boundsRange, boundsPeriod }: fhir4.TimingRepeat, p: Phrases): Clause {
  return atMostOne(
    boundsDuration && p.during(p.measure(boundsDuration)),
    boundsRange && p.during(p.range(boundsRange, (end) => p.measure(end))),
    boundsPeriod && p.period(boundsPeriod),
  );
}

function total({ count, countMax }: fhir4.TimingRepeat, p: Phrases): Clause {
  if ((count ?? countMax) === undefined) return undefined;
  if (count === 1 && (countMax ?? 1) === 1) return p.say('once only', 'eenmalig', 'une seule fois');
  const times = p.span(count, countMax);
  return p.say(`${times} times in all`, `${times} keer in totaal`, `${times} fois au total`);
}
