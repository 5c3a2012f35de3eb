import { InputType } from 'type-graphql';
import { type Code, CODES } from '../../../src/fhir/codes.js';
import { hdbe } from '../../../src/fhir/systems.js';
import { dayOrTime } from '../core/dates.js';
import type { Parts } from '../core/draft.js';
import type { Entries, Entry } from '../core/entries.js';
import { One, Text } from '../core/fields.js';
import { type Given, required } from '../core/given.js';
import { bodySite, type BodySiteInput, Site } from '../datatypes/body-site.js';
import { type CodeableConceptInput, codings, Concept, concept, displayOf } from '../datatypes/concept.js';
import { fixed } from '../datatypes/fixed-codes.js';
import { extension } from '../datatypes/extension.js';
import { type GivenQuantity, measurement, QuantityInput } from '../datatypes/quantity.js';
import { component, finding, FindingInput } from './observation.js';

@InputType()
abstract class VitalSignInput extends FindingInput {
  @Text('Required. When it was measured, such as 2024-03-18 or 2024-03-18T09:30:00+01:00.') date?: string;
}

function vitalSign(input: Given<VitalSignInput>, entries: Entries, code: Code): Parts<fhir4.Observation> {
  return {
    ...finding(input, entries),
    category: [fixed(CODES.vitalSigns)],
    code: fixed(code),
    effectiveDateTime: dayOrTime(required(input, 'date')),
  };
}

@InputType({ description: 'One reading of the blood pressure. The unit is mmHg, and may be left out.' })
export class BloodPressureInput extends VitalSignInput {
  @One(() => QuantityInput, 'Required. The upper pressure.') systolic?: QuantityInput;
  @One(() => QuantityInput, 'Required. The lower pressure.') diastolic?: QuantityInput;
  @One(() => QuantityInput, 'The mean arterial pressure.') mean?: QuantityInput;
  @Concept("The patient's position, such as sitting.") position?: CodeableConceptInput;
  @Site('Where it was measured, such as the upper arm.') bodySite?: BodySiteInput;
  @Concept('How it was measured.') method?: CodeableConceptInput;
  @Concept('The size of the cuff.') cuffType?: CodeableConceptInput;
  @Concept('The Korotkoff sound that was taken as the lower pressure.') diastolicEndpoint?: CodeableConceptInput;
}

export function addBloodPressure(input: Given<BloodPressureInput>, entries: Entries): Entry {
  const pressure = (value: GivenQuantity) => ({ valueQuantity: measurement(value, { 'mm[Hg]': ['mmHg', 'mm Hg'] }) });
  return entries.add('BloodPressure', hdbe('HdBe-BloodPressure'), input, {
    extension: [extension('bodyPosition', { valueCodeableConcept: concept(input.position) })],
    ...vitalSign(input, entries, CODES.bloodPressure),
    bodySite: bodySite(input.bodySite),
    method: concept(input.method),
    component: [
      component('systolic', pressure(required(input, 'systolic'))),
      component('diastolic', pressure(required(input, 'diastolic'))),
      component('meanPressure', pressure(input.mean)),
      component('cuffType', { valueCodeableConcept: concept(input.cuffType) }),
      component('diastolicEndpoint', { valueCodeableConcept: concept(input.diastolicEndpoint) }),
    ],
  });
}

@InputType({ description: "One measurement of the patient's height." })
export class BodyHeightInput extends VitalSignInput {
  @One(() => QuantityInput, 'Required. The height, in `cm` or `in`.') quantity?: QuantityInput;
  @Concept('Whether the patient stood or lay.') position?: CodeableConceptInput;
}

export function addBodyHeight(input: Given<BodyHeightInput>, entries: Entries): Entry {
  return entries.add('BodyHeight', hdbe('HdBe-BodyHeight'), input, {
    ...vitalSign(input, entries, CODES.bodyHeight),
    valueQuantity: measurement(required(input, 'quantity'), { cm: [], '[in_i]': ['in'] }),
    component: [component('heightPosition', { valueCodeableConcept: concept(input.position) })],
  });
}

@InputType({ description: "One measurement of the patient's weight." })
export class BodyWeightInput extends VitalSignInput {
  @One(() => QuantityInput, 'Required. The weight, in `kg` or `g`.') quantity?: QuantityInput;
  @Concept('What the patient wore.') clothing?: CodeableConceptInput;
}

export function addBodyWeight(input: Given<BodyWeightInput>, entries: Entries): Entry {
  return entries.add('BodyWeight', hdbe('HdBe-BodyWeight'), input, {
    ...vitalSign(input, entries, CODES.bodyWeight),
    valueQuantity: measurement(required(input, 'quantity'), { kg: [], g: [] }),
    component: [component('clothing', { valueCodeableConcept: concept(input.clothing) })],
  });
}

@InputType({ description: "One measurement of the patient's temperature." })
export class BodyTemperatureInput extends VitalSignInput {
  @One(() => QuantityInput, 'Required. The temperature. The unit is °C, and may be left out.') quantity?: QuantityInput;
  @Concept('Where it was taken, with a SNOMED CT code: 415974002 is in the ear.') type?: CodeableConceptInput;
}

export function addBodyTemperature(input: Given<BodyTemperatureInput>, entries: Entries): Entry {
  const { type } = input;
  if (type && !type.loinc && !type.codings) required(type, 'snomed', 'The type of temperature needs a code.');
  return entries.add('BodyTemperature', hdbe('HdBe-BodyTemperature'), input, {
    ...vitalSign(input, entries, CODES.bodyTemperature),
    // The type is one more coding of what was measured, so its words can only be that coding's.
    code: {
      ...fixed(CODES.bodyTemperature),
      coding: [{ ...CODES.bodyTemperature }, ...codings(type, type && displayOf(type))],
    },
    valueQuantity: measurement(required(input, 'quantity'), { Cel: ['°C', 'C'] }),
  });
}
