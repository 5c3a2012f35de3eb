import { EXTENSIONS } from '../../../src/fhir/extension-urls.js';
import { UCUM } from '../../../src/fhir/systems.js';
import { extension, joined } from '../../core/element.js';
import { Language, say, type Words } from '../../core/language.js';
import { conceptTranslation, conceptWords } from '../../datatypes/concept.js';
import { COUNTED_UNITS, type Noun, TIME_UNITS } from './vocabulary.js';
import { only, unsayable } from './whitelist.js';

const AMOUNT = ['value', 'unit', 'system', 'code'] as const;

/** The small pieces of a dosage sentence, in one language. */
export class Phrases {
  constructor(readonly language: Language) {}

  say(...words: Words): string {
    return say(words, this.language);
  }

  /** No trailing zero, and the language's own decimal mark: "5.0" is misread as 50, and in Dutch "1.250" is 1250. */
  number(value: number | undefined): string {
    const text = String(value);
    if (!/^\d+(\.\d+)?$/.test(text)) unsayable();
    return this.language === Language.EN ? text : text.replace('.', ',');
  }

  noun([one, several]: Noun, count: number): string {
    const singular = this.language === Language.FR ? count < 2 : count > 0 && count <= 1;
    return say(singular ? one : several, this.language);
  }

  list(items: string[]): string {
    return joined([items.slice(0, -1).join(', '), items.at(-1)], this.say(' and ', ' en ', ' et ')) ?? unsayable();
  }

  between(low: string, high: string): string {
    return `${low} ${this.say('to', 'tot', 'à')} ${high}`;
  }

  atMost(text: string): string {
    return `${this.say('at most', 'maximaal', 'au maximum')} ${text}`;
  }

  /** "3", "1 to 3" or "at most 3". */
  span(value: number | undefined, max: number | undefined): string {
    if (max === undefined || max === value) return this.number(value);
    if (value === undefined) return this.atMost(this.number(max));
    return value < max ? this.between(this.number(value), this.number(max)) : unsayable();
  }

  /** "8 hours" or "4 to 6 hours". */
  time(value: number | undefined, max: number | undefined, unit: string | undefined): string {
    return `${this.span(value, max)} ${this.noun(TIME_UNITS.get(unit ?? '') ?? unsayable(), max ?? value ?? 0)}`;
  }

  /** Undefined for a bare number. */
  unit(quantity: fhir4.Quantity): string | undefined {
    const { value = 0, unit, system, code } = only(quantity, ...AMOUNT);
    const isUcum = system === undefined || system === UCUM;
    const noun =
      (isUcum ? TIME_UNITS.get(code ?? '') : undefined) ?? COUNTED_UNITS.get((unit ?? code ?? '').toLowerCase());
    if (noun) return this.noun(noun, value);
    // The code of another system means nothing to a reader.
    const written = unit ?? (isUcum || code === undefined ? code : unsayable());
    return written === '1' ? undefined : written;
  }

  quantity(quantity: fhir4.Quantity): string {
    return joined([this.number(quantity.value), this.unit(quantity)]) ?? unsayable();
  }

  /** A quantity that means nothing without a unit, such as a duration or a rate. */
  measure(quantity: fhir4.Quantity): string {
    return this.unit(quantity) ? this.quantity(quantity) : unsayable();
  }

  range(range: fhir4.Range, amount = (end: fhir4.Quantity) => this.quantity(end)): string {
    const { low, high } = only(range, 'low', 'high');
    if (!low) return this.atMost(amount(high ?? unsayable()));
    if (!high) return `${this.say('at least', 'minstens', 'au moins')} ${amount(low)}`;
    const [from, to] = [amount(low), amount(high)];
    if (this.unit({ ...low, value: high.value }) !== this.unit(high)) return this.between(from, to);
    return joined([this.span(low.value, high.value), this.unit(high)]) ?? unsayable();
  }

  /** "4 tablets per day" or "500 mL per 8 hours". */
  ratio(ratio: fhir4.Ratio): string {
    const { numerator = unsayable(), denominator = unsayable() } = only(ratio, 'numerator', 'denominator');
    const below = this.measure(denominator);
    return `${this.quantity(numerator)} ${this.say('per', 'per', 'par')} ${denominator.value === 1 ? this.unit(denominator) : below}`;
  }

  /** "from 2024-03-01, until 2024-03-10, for 10 days". */
  period(period: fhir4.Period): string {
    const { start, end, extension: added = [] } = only(period, 'start', 'end', 'extension');
    const duration = extension(period, 'duration')?.valueDuration;
    if (added.length > (duration ? 1 : 0)) unsayable();
    const from = start && `${this.say('from', 'vanaf', start.length < 10 ? 'à partir de' : 'à partir du')} ${start}`;
    const until =
      end &&
      `${this.say('up to and including', 'tot en met', end.length < 10 ? "jusqu'en" : "jusqu'au")} ${end}${this.say('', '', ' inclus')}`;
    return joined([from, until, duration && this.during(this.measure(duration))], ', ') ?? unsayable();
  }

  during(time: string): string {
    return `${this.say('for', 'gedurende', 'pendant')} ${time}`;
  }

  /** Our own words for a code, unless the sender has theirs: those may say more. */
  known(concept: fhir4.CodeableConcept, table: ReadonlyMap<string, Words>): string | undefined {
    const { text, coding } = only(concept, 'coding', 'text', '_text');
    const hasOwnText = text !== undefined && !coding?.some(({ display }) => display === text);
    if (hasOwnText || conceptTranslation(concept, this.language)) return undefined;
    const words = coding?.map(({ system, code }) => table.get(`${system}|${code}`)).find(Boolean);
    return words && say(words, this.language);
  }

  /** The words that the data carries. A bare code is no instruction. */
  concept(concept: fhir4.CodeableConcept): string {
    const { _text } = only(concept, 'coding', 'text', '_text');
    if (_text?.extension?.some(({ url }) => url !== EXTENSIONS.translation[0])) unsayable();
    return conceptWords(concept, this.language) ?? unsayable();
  }
}
