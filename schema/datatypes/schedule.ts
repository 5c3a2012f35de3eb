import { Float, Int, ObjectType } from 'type-graphql';
import { decimalText, setDecimal } from '../../src/fhir/decimals.js';
import { UCUM } from '../../src/fhir/systems.js';
import { Element, extension, float, integer, present } from '../core/element.js';
import { enumerated, enumeratedList, optional, required } from '../core/fields.js';
import { FhirDateTime } from '../core/scalars.js';
import { DayPart, TimeUnit, WeekDay } from '../enums/medication.js';
import { CodeableConcept } from './concept.js';
import { Period } from './period.js';
import { Quantity, Range } from './quantity.js';

export const isExact = (repeat: fhir4.TimingRepeat): boolean => extension(repeat, 'exactTiming')?.valueBoolean === true;

@ObjectType({ description: 'When something recurs. It has a `frequency` or an `interval`, never both.' })
export class Schedule extends Element<fhir4.Timing> {
  private get repeat(): fhir4.TimingRepeat {
    return this.element.repeat ?? {};
  }

  private get recurrence() {
    const { frequency, frequencyMax, period } = this.repeat;
    return (frequency ?? frequencyMax ?? period) === undefined ? undefined : new Recurrence(this.repeat);
  }

  private time(key: 'duration' | 'durationMax') {
    const written = decimalText(this.repeat, key);
    if (written === undefined) return undefined;
    const quantity = { system: UCUM, code: this.repeat.durationUnit };
    setDecimal(quantity, 'value', written);
    return new Quantity(quantity);
  }

  @optional(
    () => Recurrence,
    'How often, with the exact times left free: 3 times a day.',
    'Timing.repeat.frequency and period',
  )
  get frequency() {
    return isExact(this.repeat) ? undefined : this.recurrence;
  }

  @optional(
    () => Recurrence,
    'How often, where the time in between matters: every 8 hours.',
    'Timing.repeat.period and extension(timing-exact)',
  )
  get interval() {
    return isExact(this.repeat) ? this.recurrence : undefined;
  }

  @optional(() => Int, 'How many times in all, or the minimum if there is a `maxCount`.', 'Timing.repeat.count')
  get count() {
    return integer(this.repeat.count);
  }

  @optional(() => Int, 'How many times in all at most.', 'Timing.repeat.countMax')
  get maxCount() {
    return integer(this.repeat.countMax);
  }

  @enumeratedList(WeekDay, 'weekDayLabels', 'On which days. None means any day.', 'Timing.repeat.dayOfWeek')
  get weekDays() {
    return this.repeat.dayOfWeek;
  }

  @enumeratedList(DayPart, 'dayPartLabels', 'In which parts of the day.', 'Timing.repeat.when')
  get dayParts() {
    return this.repeat.when;
  }

  @optional(() => Int, 'How many minutes before or after `dayParts`.', 'Timing.repeat.offset')
  get offsetMinutes() {
    return integer(this.repeat.offset);
  }

  @required(() => [String], 'At which times on the clock, as `hh:mm:ss`.', 'Timing.repeat.timeOfDay')
  get times() {
    return present(this.repeat.timeOfDay);
  }

  @required(() => [FhirDateTime], 'On which dates.', 'Timing.event')
  get dates() {
    return present(this.element.event);
  }

  @optional(() => Quantity, 'For how long to keep this up.', 'Timing.repeat.boundsDuration')
  get duration() {
    return Quantity.of(this.repeat.boundsDuration);
  }

  @optional(() => Range, 'For how long to keep this up, as a minimum and a maximum.', 'Timing.repeat.boundsRange')
  get durationRange() {
    return Range.of(this.repeat.boundsRange);
  }

  @optional(() => Period, 'From when until when to keep this up.', 'Timing.repeat.boundsPeriod')
  get period() {
    return Period.of(this.repeat.boundsPeriod);
  }

  @optional(() => Quantity, 'How long each time takes, as for an infusion.', 'Timing.repeat.duration')
  get administrationDuration() {
    return this.time('duration');
  }

  @optional(() => Quantity, 'How long each time takes at most.', 'Timing.repeat.durationMax')
  get maxAdministrationDuration() {
    return this.time('durationMax');
  }

  @optional(() => CodeableConcept, 'The schedule as a code or in words, such as BID.', 'Timing.code')
  get code() {
    return CodeableConcept.of(this.element.code);
  }
}

@ObjectType({ description: 'So many times per so much time: 3 `times` `per` 1 `DAY`, or 1 per 8 `HOUR`.' })
export class Recurrence extends Element<fhir4.TimingRepeat> {
  @optional(() => Int, 'How many times, or the minimum if there is a `maxTimes`.', 'Timing.repeat.frequency')
  get times() {
    return integer(this.element.frequency);
  }

  @optional(() => Int, 'How many times at most.', 'Timing.repeat.frequencyMax')
  get maxTimes() {
    return integer(this.element.frequencyMax);
  }

  @optional(() => Float, 'Per how many of `unit`.', 'Timing.repeat.period')
  get per() {
    return float(this.element.period);
  }

  @optional(() => Float, 'Per how many of `unit` at most, as in "every 4 to 6 hours".', 'Timing.repeat.periodMax')
  get maxPer() {
    return float(this.element.periodMax);
  }

  @enumerated(TimeUnit, 'The unit of `per`.', 'Timing.repeat.periodUnit')
  get unit() {
    return this.element.periodUnit;
  }
}
