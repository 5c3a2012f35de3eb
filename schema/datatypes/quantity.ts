import { Float, ObjectType } from 'type-graphql';
import { decimalText } from '../../src/fhir/decimals.js';
import { Element, float, joined } from '../core/element.js';
import { enumerated, optional, string } from '../core/fields.js';
import { Comparator } from '../enums/results.js';

@ObjectType({ description: 'A number with a unit.' })
export class Quantity extends Element<fhir4.Quantity> {
  @string('Ready to show, with comparator and unit: `< 4.10 mmol/L`.', 'Quantity')
  get text() {
    return quantityText(this.element);
  }

  @optional(() => Float, 'The number, to calculate or plot with. Mind `comparator`.', 'Quantity.value')
  get value() {
    return float(this.element.value);
  }

  @string('The number as it was written: 4.10 stays 4.10.', 'Quantity.value')
  get valueText() {
    return decimalText(this.element, 'value');
  }

  @enumerated(Comparator, 'Set when the real value lies beyond `value`.', 'Quantity.comparator')
  get comparator() {
    return this.element.comparator;
  }

  @string('The unit to show. Falls back on `code`.', 'Quantity.unit')
  get unit() {
    return unitOf(this.element);
  }

  @string('The unit for computers, such as `mm[Hg]`.', 'Quantity.code')
  get code() {
    return this.element.code;
  }

  @string('The system of `code`, normally UCUM.', 'Quantity.system')
  get system() {
    return this.element.system;
  }
}

@ObjectType({ description: 'A span between two quantities. Either end may be open.' })
export class Range extends Element<fhir4.Range> {
  @string('Ready to show: `3.5–5.1 mmol/L`, or `≥ 60 mL/min`.', 'Range')
  get text() {
    return rangeText(this.element);
  }

  @optional(() => Quantity, 'The minimum.', 'Range.low')
  get low() {
    return Quantity.of(this.element.low);
  }

  @optional(() => Quantity, 'The maximum.', 'Range.high')
  get high() {
    return Quantity.of(this.element.high);
  }
}

@ObjectType({ description: 'One quantity for each of another: a concentration, a titre, a maximum per day.' })
export class Ratio extends Element<fhir4.Ratio> {
  @string('Ready to show: `500 mg / 5 mL`, or `1:128`.', 'Ratio')
  get text() {
    return ratioText(this.element);
  }

  @optional(() => Quantity, 'The amount.', 'Ratio.numerator')
  get numerator() {
    return Quantity.of(this.element.numerator);
  }

  @optional(() => Quantity, 'What the amount is counted against.', 'Ratio.denominator')
  get denominator() {
    return Quantity.of(this.element.denominator);
  }
}

export function unitOf(quantity: fhir4.Quantity | undefined): string | undefined {
  return quantity?.unit ?? quantity?.code;
}

/** UCUM's `1` is the absence of a unit, and would read as part of the number. */
function shownUnit(quantity: fhir4.Quantity | undefined): string | undefined {
  const unit = unitOf(quantity);
  return unit === '1' ? undefined : unit;
}

export function numberText(quantity: fhir4.Quantity | undefined): string | undefined {
  const number = quantity && decimalText(quantity, 'value');
  return number && quantity.comparator ? `${quantity.comparator} ${number}` : number;
}

export function quantityText(quantity: fhir4.Quantity | undefined): string | undefined {
  const number = numberText(quantity);
  return number && joined([number, shownUnit(quantity)]);
}

export function rangeText({ low, high }: fhir4.Range): string | undefined {
  const from = quantityText(low);
  const to = quantityText(high);
  if (!to) return from && (low?.comparator ? from : `≥ ${from}`);
  if (!from) return high?.comparator ? to : `≤ ${to}`;
  const start = shownUnit(low) === shownUnit(high) ? numberText(low) : from;
  return `${start}${to.startsWith('-') ? ' – ' : '–'}${to}`;
}

export function ratioText({ numerator, denominator }: fhir4.Ratio): string | undefined {
  const above = quantityText(numerator);
  const below = quantityText(denominator) ?? shownUnit(denominator);
  if (!above || !below) return above;
  return shownUnit(numerator) || shownUnit(denominator) ? `${above} / ${below}` : `${above}:${below}`;
}

/** A moment in a life that has no date: in words, as an age, or as a range of ages. */
export function momentText(words: string | undefined, age: fhir4.Age | undefined, range: fhir4.Range = {}) {
  return words ?? quantityText(age) ?? rangeText(range);
}
