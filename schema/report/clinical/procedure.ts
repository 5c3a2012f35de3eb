import { InputType } from 'type-graphql';
import { hdbe } from '../../../src/fhir/systems.js';
import { Status } from '../../enums/status.js';
import { dateRange } from '../core/dates.js';
import type { Entries, Entry } from '../core/entries.js';
import { Many, Text, When } from '../core/fields.js';
import { type Given, required } from '../core/given.js';
import { clinicalRecord, ClinicalRecordInput, keyOf, professionalKey } from '../core/record.js';
import { type StatusCode, Statuses } from '../core/statuses.js';
import { bodySite, type BodySiteInput, Site } from '../datatypes/body-site.js';
import { CodeableConceptInput, Concept, concept } from '../datatypes/concept.js';
import { extension } from '../datatypes/extension.js';

const COMMON = ['COMPLETED', 'ON_HOLD', 'UNKNOWN', 'ENTERED_IN_ERROR'] as const;
const DONE_STATUSES = new Statuses(...COMMON, 'PREPARATION', 'IN_PROGRESS', 'STOPPED', 'NOT_DONE');
const REQUEST_STATUSES = new Statuses('ACTIVE', 'DRAFT', 'REVOKED', ...COMMON);

@InputType()
abstract class InterventionInput extends ClinicalRecordInput {
  @Concept('Required. What the procedure is.') code?: CodeableConceptInput;
  @Many(() => CodeableConceptInput, 'How it is done, such as the surgical approach.') methods?: CodeableConceptInput[];
  @When('When it takes place, or begins.') startDate?: string;
  @When('When it ends.') endDate?: string;
  @Site('Where on the body.') bodySite?: BodySiteInput;
  @Many(() => String, keyOf('What it is for', 'problems', 'wounds')) indicationKeys?: string[];
  @Many(() => String, professionalKey('Who does it')) performerKeys?: string[];
  @Text(keyOf('Where it takes place', 'locations')) locationKey?: string;
  @Many(() => String, keyOf('What is implanted or used', 'medicalDevices')) deviceKeys?: string[];
}

function intervention(input: Given<InterventionInput>, entries: Entries) {
  return {
    ...clinicalRecord(input),
    code: concept(required(input, 'code')),
    subject: entries.patient,
    reasonReference: entries.links(input.indicationKeys, 'Problem', 'Wound'),
    bodySite: [bodySite(input.bodySite)],
  };
}

@InputType({ description: 'An operation, treatment or examination that took place.' })
export class ProcedureInput extends InterventionInput {
  @DONE_STATUSES.field('Defaults to COMPLETED.') status?: StatusCode;
  @Text(keyOf('The request that it fulfils', 'procedureRequests')) requestKey?: string;
}

export function addProcedure(input: Given<ProcedureInput>, entries: Entries): Entry {
  const when = dateRange(input.startDate, input.endDate);
  return entries.add('Procedure', hdbe('HdBe-Procedure-event'), input, {
    extension: input.methods?.map((method) => extension('procedureMethod', { valueCodeableConcept: concept(method) })),
    ...intervention(input, entries),
    basedOn: [entries.link(input.requestKey, 'ProcedureRequest')],
    status: DONE_STATUSES.of(input.status) ?? Status.COMPLETED,
    ...(when.end ? { performedPeriod: when } : { performedDateTime: when.start }),
    performer: entries.links(input.performerKeys, 'HealthProfessionalRole').map((actor) => ({ actor })),
    location: entries.link(input.locationKey, 'Location'),
    // A procedure names the product, where all other records name its use.
    focalDevice: input.deviceKeys?.map((key) => ({
      manipulated: () => entries.find(key, 'MedicalDevice')?.product?.reference,
    })),
  });
}

@InputType({ description: 'An operation, treatment or examination that is asked for or planned.' })
export class ProcedureRequestInput extends InterventionInput {
  @REQUEST_STATUSES.field('Defaults to ACTIVE.') status?: StatusCode;
  @Text(professionalKey('Who asks for it')) requesterKey?: string;
}

export function addProcedureRequest(input: Given<ProcedureRequestInput>, entries: Entries): Entry {
  const when = dateRange(input.startDate, input.endDate);
  return entries.add('ProcedureRequest', hdbe('HdBe-Procedure-request'), input, {
    ...intervention(input, entries),
    status: REQUEST_STATUSES.of(input.status) ?? Status.ACTIVE,
    intent: 'order',
    orderDetail: input.methods?.map(concept),
    ...(when.end ? { occurrencePeriod: when } : { occurrenceDateTime: when.start }),
    requester: entries.link(input.requesterKey, 'HealthProfessionalRole'),
    performer: entries.links(input.performerKeys, 'HealthProfessionalRole'),
    locationReference: [entries.link(input.locationKey, 'Location')],
    supportingInfo: entries.links(input.deviceKeys, 'MedicalDevice'),
  });
}
