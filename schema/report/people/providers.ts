import { InputType } from 'type-graphql';
import { CBE, hdbe, NIHDI } from '../../../src/fhir/systems.js';
import type { CodeOf } from '../../core/enumeration.js';
import { Gender } from '../../enums/people.js';
import type { Entries, Entry } from '../core/entries.js';
import { Many, One, Text } from '../core/fields.js';
import { type Given, required } from '../core/given.js';
import { record, RecordInput } from '../core/record.js';
import { CodeableConceptInput, Concept, concept } from '../datatypes/concept.js';
import { nationalNumber } from '../datatypes/identifier.js';
import { address, AddressInput } from './address.js';
import { contactPoint, ContactPointInput, person, PersonInput } from './person.js';

const ORGANIZATION_KEY = '"custodian", or the `key` of an item of `organizations`.';

@InputType({ description: 'A doctor, nurse or other care giver. Give a name or a number, and best both.' })
export class HealthProfessionalInput extends PersonInput {
  @Text('Their NIHDI (RIZIV, INAMI) number.') nihdi?: string;
  @One(() => Gender, 'The gender in administrative records.') gender?: CodeOf<typeof Gender>;
  @Concept('Their specialty.') specialty?: CodeableConceptInput;
  @Text(`Whom they work for: ${ORGANIZATION_KEY}`) organizationKey?: string;
}

/** Adds the person, and gives the role through which the building blocks and the sections name them. */
export function addHealthProfessional(input: Given<HealthProfessionalInput>, entries: Entries): Entry {
  if (!input.nihdi && !input.identifiers) required(input, 'names', 'Give a name, or a number such as nihdi.');
  const professional = entries.addPart('HealthProfessional', hdbe('HdBe-HealthProfessional-Practitioner'), input, {
    ...person(input, entries, nationalNumber(NIHDI, input.nihdi)),
    gender: input.gender,
  });
  return entries.add('HealthProfessionalRole', hdbe('HdBe-HealthProfessional-PractitionerRole'), input, {
    practitioner: professional.reference,
    organization: entries.link(input.organizationKey, 'Organization'),
    specialty: [concept(input.specialty)],
  });
}

@InputType({ description: 'A hospital, practice or laboratory, or a department of one. Give a name or a number.' })
export class OrganizationInput extends RecordInput {
  @Text('Its name.') name?: string;
  @Text('Its NIHDI (RIZIV, INAMI) number.') nihdi?: string;
  @Text('Its enterprise number (KBO, BCE).') cbe?: string;
  @Many(() => CodeableConceptInput, "The kind of organisation, and a department's specialty.")
  types?: CodeableConceptInput[];

  @Many(() => ContactPointInput, 'Phone numbers and email addresses.') contactPoints?: ContactPointInput[];
  @Many(() => AddressInput, 'Where it is.') addresses?: AddressInput[];
  @Text(`What it is part of: ${ORGANIZATION_KEY}`) partOfKey?: string;
}

export function addOrganization(input: Given<OrganizationInput>, entries: Entries): Entry {
  if (!input.nihdi && !input.cbe && !input.identifiers) required(input, 'name', 'Give a name, or a number.');
  const numbers = [nationalNumber(NIHDI, input.nihdi), nationalNumber(CBE, input.cbe)];
  return entries.add('Organization', hdbe('HdBe-HealthcareOrganization-Organization'), input, {
    identifier: [...numbers, ...(record(input).identifier ?? [])],
    type: input.types?.map(concept),
    name: input.name,
    telecom: input.contactPoints?.map(contactPoint),
    address: input.addresses?.map((one) => address(one, entries.language)),
    partOf: entries.link(input.partOfKey, 'Organization'),
  });
}

@InputType({ description: 'A campus, ward or other place where care is given.' })
export class LocationInput extends RecordInput {
  @Text('Its name.') name?: string;
  @Many(() => ContactPointInput, 'Phone numbers and email addresses.') contactPoints?: ContactPointInput[];
  @One(() => AddressInput, 'Where it is.') address?: AddressInput;
  @Text(`Who runs it: ${ORGANIZATION_KEY}`) organizationKey?: string;
}

export function addLocation(input: Given<LocationInput>, entries: Entries): Entry {
  return entries.add('Location', hdbe('HdBe-HealthcareOrganization'), input, {
    ...record(input),
    name: input.name,
    telecom: input.contactPoints?.map(contactPoint),
    address: address(input.address, entries.language),
    managingOrganization: entries.link(input.organizationKey, 'Organization'),
  });
}
