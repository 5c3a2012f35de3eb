import { CODES } from '../../fhir/codes.js';
import { DOSAGE } from './data-types.js';
import { BY_TARGET, coded, extension, from, like, profile, refersTo, slicedBy, type Table } from './facts.js';

const AGREEMENT_OR_USE: Table = {
  'extension:renderedDosageInstruction': extension('ext-RenderedDosageInstruction'),
  'modifierExtension:stopType': extension('ext-StopType'),
  'modifierExtension:repeatPeriodCyclicalSchedule': extension('ext-InstructionsForUse.RepeatPeriodCyclicalSchedule'),
  subject: refersTo('Group', 'HdBe-Patient'),
  note: '..1',
};

const administration = (name: string) => extension(`ext-MedicationAdministration2.${name}`);

export const MEDICATION = [
  profile('HdBe-MedicationAgreement', 'MedicationRequest', {
    ...AGREEMENT_OR_USE,
    'extension:periodOfUse': ['..1', extension('ext-TimeInterval.Period')],
    'category:medicationAgreementCode': ['1..1', coded(CODES.medicationAgreement)],
    reasonCode: ['..1', from('MedicationReason')],
    reasonReference: '..1',
    dosageInstruction: DOSAGE,
  }),
  profile('HdBe-MedicationUse2', 'MedicationStatement', {
    ...AGREEMENT_OR_USE,
    'extension:prescriber': ['..1', extension('ext-MedicationUse2.Prescriber')],
    'extension:asAgreedIndicator': ['..1', extension('ext-MedicationUse2.AsAgreedIndicator')],
    statusReason: from('MedicationReason'),
    category: ['1..', coded(CODES.medicationUse)],
    'effective:effectivePeriod': like('Period', 'HdBe-TimeInterval'),
    reasonCode: slicedBy('exists', 'text'),
    'reasonCode:reasonForUse': '..1',
    'reasonCode:reasonForUse.text': '1..',
    dosage: DOSAGE,
  }),
  profile('HdBe-MedicationAdministration2', 'MedicationAdministration', {
    'extension:agreedDateTime': administration('AgreedDateTime'),
    'extension:doubleCheckPerformed': administration('DoubleCheckPerformed'),
    'extension:deviatingAdministration': administration('DeviatingAdministration'),
    'extension:medicationAdministrationReasonForDeviation': administration('ReasonForDeviation'),
    category: ['1..', coded(CODES.medicationAdministration)],
    supportingInformation: BY_TARGET,
    'supportingInformation:administrationAgreement': ['..1', refersTo('Resource')],
    performer: '..1',
    note: '..1',
    'dosage.extension:administeringSpeedRange': ['..1', administration('AdministeringSpeedRange')],
    'dosage.route': from('RouteOfMedicationAdministration'),
  }),
  profile('HdBe-PharmaceuticalProduct', 'Medication', {
    'extension:description': extension('ext-PharmaceuticalProduct.Description'),
  }),
];
