import type { IdentifierInput } from '../../datatypes/identifier.js';
import { type Draft, from } from '../core/draft.js';
import { type Given, type Leaf, refuse, required } from '../core/given.js';

export function identifier(input: Given<IdentifierInput> | undefined): Draft<fhir4.Identifier> {
  return input && from(input, { system: uri(required(input, 'system')), value: required(input, 'value') });
}

/** National numbers are printed with dots, dashes and spaces, and stored without. */
export function nationalNumber(system: string, input: Leaf<string> | undefined): Draft<fhir4.Identifier> {
  if (!input) return undefined;
  const digits = input.value.replace(/^BE|[\s./-]/gi, '');
  if (/^\d+$/.test(digits)) return { system, value: input.as(digits) };
  return refuse(input, 'input-value', 'This must be digits, with or without dots, dashes and spaces.');
}

export function uri(input: Leaf<string> | undefined): Leaf<string> | undefined {
  if (!input || /^[a-z][a-z\d+.-]*:\S+$/i.test(input.value)) return input;
  return refuse(input, 'input-value', 'This must be a whole URL or URN, such as https://example.org/reports.');
}
