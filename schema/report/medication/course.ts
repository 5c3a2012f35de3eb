import { InputType } from 'type-graphql';
import { CODES } from '../../../src/fhir/codes.js';
import { hdbe, SNOMED } from '../../../src/fhir/systems.js';
import type { CodeOf } from '../../core/enumeration.js';
import { StopType } from '../../enums/medication.js';
import { Status } from '../../enums/status.js';
import { dateTime } from '../core/dates.js';
import type { Entries, Entry } from '../core/entries.js';
import { Flag, One, Text, When } from '../core/fields.js';
import { type Given, required } from '../core/given.js';
import { clinicalRecord, ClinicalRecordInput, keyOf, professionalKey } from '../core/record.js';
import { type StatusCode, Statuses } from '../core/statuses.js';
import { type CodeableConceptInput, coded, Concept, concept } from '../datatypes/concept.js';
import { fixed } from '../datatypes/fixed-codes.js';
import { extension } from '../datatypes/extension.js';
import { period, PeriodInput } from '../datatypes/period.js';
import { instructions, InstructionsForUseInput } from './instructions.js';
import { addProduct, MedicationProductInput } from './product.js';

const COMMON = ['ACTIVE', 'ON_HOLD', 'STOPPED', 'COMPLETED', 'UNKNOWN', 'ENTERED_IN_ERROR'] as const;
const AGREEMENT_STATUSES = new Statuses(...COMMON, 'DRAFT', 'CANCELLED');
const USE_STATUSES = new Statuses(...COMMON, 'INTENDED', 'NOT_TAKEN');
const IMPLIED = 'Defaults to what `stopType` and the end of `period` imply, or else ACTIVE.';

@InputType()
abstract class CourseInput extends ClinicalRecordInput {
  @One(() => MedicationProductInput, 'Required. The medicine.') product?: MedicationProductInput;
  @One(() => InstructionsForUseInput, 'How much, how often and how.') instructions?: InstructionsForUseInput;
  @One(() => PeriodInput, 'From when until when it is used.') period?: PeriodInput;
  @One(() => StopType, 'Set if the medicine is paused or stopped.') stopType?: CodeOf<typeof StopType>;
  @Text(professionalKey('Who prescribed it')) prescriberKey?: string;
}

function impliedStatus({ stopType, period }: Given<CourseInput>, entries: Entries) {
  if (stopType) return stopType.as(stopType.value === StopType.TEMPORARY ? Status.ON_HOLD : Status.STOPPED);
  return entries.hasPassed(period?.end) ? Status.COMPLETED : Status.ACTIVE;
}

function stopType(input: Given<CourseInput>) {
  return extension('stopType', { valueCodeableConcept: coded(SNOMED, input.stopType) });
}

@InputType({ description: 'A prescription: what the patient is meant to take.' })
export class MedicationAgreementInput extends CourseInput {
  @AGREEMENT_STATUSES.field(IMPLIED) status?: StatusCode;
  @When('When it was prescribed.') date?: string;
  @Concept('Why the medicine was started, changed or stopped.') reason?: CodeableConceptInput;
  @Text(keyOf('What it is prescribed for', 'problems', 'wounds')) indicationKey?: string;
  @Concept('A remark on the prescription, such as that it is a prophylaxis.')
  additionalInformation?: CodeableConceptInput;
}

export function addMedicationAgreement(input: Given<MedicationAgreementInput>, entries: Entries): Entry {
  const { description, cycle, dosages } = instructions(input.instructions);
  return entries.add('MedicationAgreement', hdbe('HdBe-MedicationAgreement'), input, {
    extension: [
      extension('agreementInformation', { valueCodeableConcept: concept(input.additionalInformation) }),
      description,
      extension('periodOfUse', { valuePeriod: period(input.period) }),
    ],
    modifierExtension: [stopType(input), cycle],
    ...clinicalRecord(input),
    status: AGREEMENT_STATUSES.of(input.status) ?? impliedStatus(input, entries),
    intent: 'order',
    category: [fixed(CODES.medicationAgreement)],
    medicationReference: addProduct(required(input, 'product'), entries),
    subject: entries.patient,
    authoredOn: dateTime(input.date),
    requester: entries.link(input.prescriberKey, 'HealthProfessionalRole'),
    reasonCode: [concept(input.reason)],
    reasonReference: [entries.link(input.indicationKey, 'Problem', 'Wound')],
    dosageInstruction: dosages,
  });
}

@InputType({ description: 'What the patient takes or took, whether prescribed or not.' })
export class MedicationUseInput extends CourseInput {
  @USE_STATUSES.field(IMPLIED) status?: StatusCode;
  @When('When the use was recorded.') recordedDate?: string;
  @Concept('What it is taken for. It needs `text`.') reason?: CodeableConceptInput;
  @Concept('Why the use was changed or stopped.') statusReason?: CodeableConceptInput;
  @Flag('Whether it is taken as prescribed.') isAsAgreed?: boolean;
}

export function addMedicationUse(input: Given<MedicationUseInput>, entries: Entries): Entry {
  const { description, cycle, dosages } = instructions(input.instructions);
  if (input.reason) required(input.reason, 'text');
  return entries.add('MedicationUse', hdbe('HdBe-MedicationUse2'), input, {
    extension: [
      description,
      extension('prescriber', { valueReference: entries.link(input.prescriberKey, 'HealthProfessionalRole') }),
      extension('asAgreed', { valueBoolean: input.isAsAgreed }),
    ],
    modifierExtension: [stopType(input), cycle],
    ...clinicalRecord(input),
    status: USE_STATUSES.of(input.status) ?? impliedStatus(input, entries),
    statusReason: [concept(input.statusReason)],
    category: fixed(CODES.medicationUse),
    medicationReference: addProduct(required(input, 'product'), entries),
    subject: entries.patient,
    effectivePeriod: period(input.period),
    dateAsserted: dateTime(input.recordedDate),
    reasonCode: [concept(input.reason)],
    dosage: dosages,
  });
}
