import { InputType } from 'type-graphql';
import type { CodeOf } from '../../core/enumeration.js';
import { ContactSystem, ContactUse } from '../../enums/people.js';
import { type Draft, from } from '../core/draft.js';
import type { Entries } from '../core/entries.js';
import { Many, One, Text } from '../core/fields.js';
import { type Given, required } from '../core/given.js';
import { record, RecordInput } from '../core/record.js';
import { extension } from '../datatypes/extension.js';
import { address, AddressInput } from './address.js';
import { humanName, HumanNameInput } from './name.js';

@InputType({ description: 'A phone number, an email address, or the like.' })
export class ContactPointInput {
  @One(() => ContactSystem, 'Required. What it is.') system?: CodeOf<typeof ContactSystem>;
  @Text('Required. The number or address.') value?: string;
  @One(() => ContactUse, 'What it is for.') use?: CodeOf<typeof ContactUse>;
  @Text('A remark, such as when to call.') comment?: string;
}

export function contactPoint(input: Given<ContactPointInput>): Draft<fhir4.ContactPoint> {
  return from(input, {
    extension: [extension('comment', { valueString: input.comment })],
    system: required(input, 'system'),
    value: required(input, 'value'),
    use: input.use,
  });
}

@InputType()
export abstract class PersonInput extends RecordInput {
  @Many(() => HumanNameInput, 'The official name, and any others.') names?: HumanNameInput[];
  @Many(() => ContactPointInput, 'Phone numbers and email addresses.') contactPoints?: ContactPointInput[];
  @Many(() => AddressInput, 'Where they live or work.') addresses?: AddressInput[];
}

export function person(input: Given<PersonInput>, entries: Entries, number?: Draft<fhir4.Identifier>) {
  return {
    identifier: [number, ...(record(input).identifier ?? [])],
    name: input.names?.map(humanName),
    telecom: input.contactPoints?.map(contactPoint),
    address: input.addresses?.map((one) => address(one, entries.language)),
  };
}
