import { InputType } from 'type-graphql';
import { type Code, CODES } from '../../../src/fhir/codes.js';
import { Status } from '../../enums/status.js';
import { addMedicalDevice, MedicalDeviceInput } from '../clinical/device.js';
import { condition, ConditionInput } from '../clinical/problem.js';
import { dateTime } from '../core/dates.js';
import type { Parts } from '../core/draft.js';
import type { Entries, Entry } from '../core/entries.js';
import { Flag, Many, One, Text, When } from '../core/fields.js';
import { type Given, type Placed, required } from '../core/given.js';
import { record, RecordInput } from '../core/record.js';
import { attachment, AttachmentInput } from '../datatypes/attachment.js';
import { type CodeableConceptInput, Concept, concept } from '../datatypes/concept.js';
import { fixed } from '../datatypes/fixed-codes.js';
import { type GivenQuantity, measurement, QuantityInput } from '../datatypes/quantity.js';
import { finding, FindingInput } from '../observations/observation.js';

@InputType({ description: 'A photo of a wound.' })
export class WoundImageInput extends RecordInput {
  @One(() => AttachmentInput, 'Required. The photo.') attachment?: AttachmentInput;
  @Text('What it shows.') description?: string;
}

@InputType({ description: 'The state of a wound at one moment. Sizes are in `cm` or `mm`.' })
export class WoundAssessmentInput extends FindingInput {
  @When('When the wound was assessed.') date?: string;
  @Concept('The colour or kind of tissue in the wound.') tissue?: CodeableConceptInput;
  @Flag('Whether the wound is infected.') isInfected?: boolean;
  @Concept('How moist the wound is.') moisture?: CodeableConceptInput;
  @Concept('The state of its edge.') edge?: CodeableConceptInput;
  @One(() => QuantityInput, 'Its length.') length?: QuantityInput;
  @One(() => QuantityInput, 'Its width.') width?: QuantityInput;
  @One(() => QuantityInput, 'Its depth.') depth?: QuantityInput;
  @When('When the dressing was last changed.') lastDressingChange?: string;
  @Many(() => WoundImageInput, 'The photos that were taken.') images?: WoundImageInput[];
}

@InputType({ description: 'A wound, and how it heals.' })
export class WoundInput extends ConditionInput {
  @Concept('The kind of wound, such as a surgical wound.') code?: CodeableConceptInput;
  @Many(() => WoundAssessmentInput, 'Its state over time.') assessments?: WoundAssessmentInput[];
  @Many(() => MedicalDeviceInput, 'The drains in it.') drains?: MedicalDeviceInput[];
}

/**
 * Drains and images point at the wound and not the other way round, so the section must list them as well.
 * healthdata.be has no profiles for wounds, so none is declared.
 */
export function addWound(input: Given<WoundInput>, entries: Entries): Entry[] {
  const assessments = (input.assessments ?? []).map((assessment) => addAssessment(assessment, entries));
  const wound = entries.add('Wound', undefined, input, {
    ...condition(input, entries),
    category: [fixed(CODES.wound)],
    code: concept(input.code),
    evidence: [{ detail: assessments.map(({ panel }) => panel.reference) }],
  });
  const drains = (input.drains ?? []).map((drain) => addMedicalDevice(drain, entries, wound));
  return [wound, ...drains, ...assessments.flatMap(({ images }) => images)];
}

function addAssessment(input: Given<WoundAssessmentInput>, entries: Entries): { panel: Entry; images: Entry[] } {
  const { identifier, note, ...shared } = { ...finding(input, entries), effectiveDateTime: dateTime(input.date) };
  const member = (code: Code, source: Placed | undefined, value: Parts<fhir4.Observation>) =>
    source && entries.addPart('Observation', undefined, source, { ...shared, code: fixed(code), ...value }).reference;
  const size = (code: Code, value: GivenQuantity) =>
    member(code, value, { valueQuantity: measurement(value, { cm: [], mm: [] }) });
  const panel = entries.add('WoundAssessment', undefined, input, {
    identifier,
    ...shared,
    code: fixed(CODES.woundAssessment),
    note,
    hasMember: [
      member(CODES.woundTissue, input.tissue, { valueCodeableConcept: concept(input.tissue) }),
      member(CODES.woundInfection, input.isInfected, { valueBoolean: input.isInfected }),
      member(CODES.woundMoisture, input.moisture, { valueCodeableConcept: concept(input.moisture) }),
      member(CODES.woundEdge, input.edge, { valueCodeableConcept: concept(input.edge) }),
      size(CODES.woundLength, input.length),
      size(CODES.woundWidth, input.width),
      size(CODES.woundDepth, input.depth),
      member(CODES.lastDressingChange, input.lastDressingChange, { valueDateTime: dateTime(input.lastDressingChange) }),
    ],
  });
  return { panel, images: (input.images ?? []).map((image) => addImage(image, entries, panel)) };
}

function addImage(input: Given<WoundImageInput>, entries: Entries, panel: Entry): Entry {
  return entries.add('WoundImage', undefined, input, {
    ...record(input),
    status: Status.CURRENT,
    type: fixed(CODES.woundImage),
    subject: entries.patient,
    description: input.description,
    content: [{ attachment: attachment(required(input, 'attachment')) }],
    context: { related: [panel.reference] },
  });
}
