import type { Rules } from '../profiles/profile.js';
import { conceptFrom, like, only, profile, refersTo, type Table } from './facts.js';

const ONCE: Rules = { max: 1 };
const MODIFIER: Rules = { max: 1, modifier: true };
const PROFESSIONAL = refersTo('HdBe-HealthProfessional-PractitionerRole', 'HdBe-HealthProfessional-Practitioner');

const ext = (name: string, value: Table[string], whole: Rules = {}) =>
  profile(`ext-${name}`, 'Extension', { '': whole, value });

export const EXTENSIONS = [
  ext('AnatomicalLocation.Laterality', conceptFrom('Laterality')),
  ext('CodeSpecification', only('CodeableConcept')),
  ext('Comment', only('string')),
  ext('InstructionsForUse.RepeatPeriodCyclicalSchedule', only('Duration'), MODIFIER),
  ext('LaboratoryTestResult.Specimen.Morphology', conceptFrom('Morphology')),
  ext('MedicalDevice.HealthProfessional', PROFESSIONAL, ONCE),
  ext('MedicalDevice.Location', refersTo('HdBe-HealthcareOrganization'), ONCE),
  ext('MedicationAdministration2.AdministeringSpeedRange', only('Range')),
  ext('MedicationAdministration2.AgreedDateTime', only('dateTime'), ONCE),
  ext('MedicationAdministration2.DeviatingAdministration', only('boolean'), ONCE),
  ext('MedicationAdministration2.DoubleCheckPerformed', only('boolean'), ONCE),
  ext('MedicationAdministration2.ReasonForDeviation', conceptFrom('MedicationAdministrationReasonForDeviation'), ONCE),
  ext(
    'MedicationAgreement.MedicationAgreementAdditionalInformation',
    conceptFrom('MedicationAgreementAdditionalInformation'),
  ),
  ext('MedicationUse2.AsAgreedIndicator', only('boolean')),
  ext('MedicationUse2.Prescriber', PROFESSIONAL),
  ext('PharmaceuticalProduct.Description', only('string'), ONCE),
  ext('Problem.FurtherSpecificationProblemName', only('string')),
  ext('Procedure.ProcedureMethod', ['1..', only('CodeableConcept')]),
  ext('RenderedDosageInstruction', only('string'), ONCE),
  ext('SmokingStatus.FrequencyQualifier', only('CodeableConcept'), ONCE),
  ext('StopType', conceptFrom('MedicationStopType'), MODIFIER),
  ext('TimeInterval.Duration', only('Duration')),
  ext('TimeInterval.Period', like('Period', 'HdBe-TimeInterval')),
  ext('TreatmentObjective.MedicalDevice', refersTo('HdBe-MedicalDevice')),
];
