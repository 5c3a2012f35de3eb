import { CODES, loinc, snomed } from '../../fhir/codes.js';
import { hl7 } from '../../fhir/systems.js';
import { coded, component, conceptFrom, extension, from, inUnit, is, only, profile, refersTo } from './facts.js';
import { COMPONENT_HAS_RESULT, FUNCTIONAL_OR_MENTAL, HAS_RESULT, PRECISE_TO_THE_DAY } from './invariants.js';

const vitalSign = profile('pattern-VitalSigns', 'Observation', {
  '': HAS_RESULT,
  'category:VSCat': ['1..1', coded(CODES.vitalSigns)],
  'code.coding': '1..',
  subject: ['1..', refersTo('Patient')],
  effective: ['1..', only('dateTime', 'Period'), PRECISE_TO_THE_DAY],
  component: COMPONENT_HAS_RESULT,
});

export const OBSERVATIONS = [
  vitalSign,
  profile('HdBe-BloodPressure', vitalSign, {
    'extension:position': extension(hl7('observation-bodyPosition')),
    code: coded(CODES.bloodPressure),
    note: '..1',
    ...component('SystolicBP', '1..1', loinc('8480-6'), inUnit('mm[Hg]')),
    ...component('DiastolicBP', '1..1', loinc('8462-4'), inUnit('mm[Hg]')),
    ...component('diastolicEndpoint', '..1', snomed('85549003'), conceptFrom('DiastolicEndpoint')),
    ...component('cuffType', '..1', snomed('70665002'), conceptFrom('CuffType')),
    ...component('averageBloodPressure', '..1', snomed('6797001'), inUnit('mm[Hg]')),
  }),
  profile('HdBe-BodyHeight', vitalSign, {
    code: coded(CODES.bodyHeight),
    value: [only('Quantity'), from('http://hl7.org/fhir/ValueSet/ucum-bodylength')],
    note: '..1',
    ...component('position', '..1', snomed('425260001'), only('CodeableConcept')),
  }),
  profile('HdBe-BodyTemperature', vitalSign, {
    'code.coding:BodyTempCode': ['1..1', is(CODES.bodyTemperature)],
    'code.coding:temperatureType': ['..1', from('TemperatureType')],
    value: inUnit('Cel'),
    note: '..1',
  }),
  profile('HdBe-BodyWeight', vitalSign, {
    code: coded(CODES.bodyWeight),
    value: [only('Quantity'), from('BodyWeightUnits')],
    note: '..1',
    ...component('clothing', '..1', snomed('248159006'), conceptFrom('Clothing')),
  }),
  profile('HdBe-FunctionalOrMentalStatus', 'Observation', {
    category: ['1..', FUNCTIONAL_OR_MENTAL],
    'category:functionalStatusFinding': ['..1', coded(CODES.functionalStatus)],
    'category:mentalStatusFinding': ['..1', coded(CODES.mentalStatus)],
    note: '..1',
  }),
  profile('HdBe-HearingFunction', 'Observation', {
    code: coded(CODES.hearingFunction),
    'value:valueCodeableConcept': from('HearingFunction'),
    note: '..1',
  }),
  profile('HdBe-VisualFunction', 'Observation', {
    code: coded(CODES.visualFunction),
    'value:valueCodeableConcept': from('VisualFunction'),
    note: '..1',
  }),
  profile('HdBe-SmokingStatus', 'Observation', {
    'extension:frequency': extension('ext-SmokingStatus.FrequencyQualifier'),
    code: coded(CODES.smokingStatus),
    note: '..1',
    ...component('typeOfSmokingOrTobacco', '..1', snomed('53661000146106'), only('CodeableConcept')),
    ...component('amount', '..1', snomed('266918002'), inUnit()),
    ...component('packYears', '..1', snomed('401201003'), only('integer')),
  }),
];
