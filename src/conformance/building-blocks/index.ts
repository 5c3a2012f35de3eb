import type { Kind } from '../../fhir/kinds.js';
import { hdbe, nictiz } from '../../fhir/systems.js';
import type { Differential } from '../profiles/profile.js';
import { CARE } from './care.js';
import { COMPOSITION, CRR_COMPOSITION } from './composition.js';
import { DATA_TYPES } from './data-types.js';
import { EXTENSION_DEFINITIONS } from './extensions.js';
import { LABORATORY } from './laboratory.js';
import { MEDICATION } from './medication.js';
import { OBSERVATIONS } from './observations.js';
import { PEOPLE } from './people.js';
import { WOUNDS } from './wounds.js';

/** The built-in profiles, by URL. Those of healthdata.be follow its package healthdata.be.r4.cbb 0.10.0-beta. */
export const BUILDING_BLOCKS: ReadonlyMap<string, Differential> = new Map(
  [COMPOSITION, DATA_TYPES, EXTENSION_DEFINITIONS, PEOPLE, MEDICATION, CARE, OBSERVATIONS, LABORATORY, WOUNDS]
    .flat()
    .map((differential) => [differential.url, differential]),
);

/** What STRICT holds a resource to when it declares no building block. */
export const PROFILE_OF_KIND: Partial<Record<Kind, string>> = {
  Composition: CRR_COMPOSITION,
  Patient: hdbe('HdBe-Patient'),
  ContactPerson: hdbe('HdBe-ContactPerson'),
  HealthProfessional: hdbe('HdBe-HealthProfessional-Practitioner'),
  HealthProfessionalRole: hdbe('HdBe-HealthProfessional-PractitionerRole'),
  Organization: hdbe('HdBe-HealthcareOrganization-Organization'),
  Location: hdbe('HdBe-HealthcareOrganization'),
  MedicationAgreement: hdbe('HdBe-MedicationAgreement'),
  MedicationUse: hdbe('HdBe-MedicationUse2'),
  MedicationAdministration: hdbe('HdBe-MedicationAdministration2'),
  MedicationProduct: hdbe('HdBe-PharmaceuticalProduct'),
  Allergy: hdbe('HdBe-AllergyIntolerance'),
  Problem: hdbe('HdBe-Problem'),
  Procedure: hdbe('HdBe-Procedure-event'),
  ProcedureRequest: hdbe('HdBe-Procedure-request'),
  Vaccination: hdbe('HdBe-Vaccination-event'),
  MedicalDevice: hdbe('HdBe-MedicalDevice'),
  DeviceProduct: hdbe('HdBe-MedicalDevice.Product'),
  Encounter: hdbe('HdBe-Encounter'),
  Goal: hdbe('HdBe-TreatmentObjective'),
  BloodPressure: hdbe('HdBe-BloodPressure'),
  BodyHeight: hdbe('HdBe-BodyHeight'),
  BodyWeight: hdbe('HdBe-BodyWeight'),
  BodyTemperature: hdbe('HdBe-BodyTemperature'),
  FunctionalOrMentalStatus: hdbe('HdBe-FunctionalOrMentalStatus'),
  HearingFunction: hdbe('HdBe-HearingFunction'),
  VisualFunction: hdbe('HdBe-VisualFunction'),
  SmokingStatus: hdbe('HdBe-SmokingStatus'),
  LabResult: hdbe('HdBe-LaboratoryTestResult'),
  Specimen: hdbe('HdBe-LaboratoryTestResult.Specimen'),
  Wound: nictiz('zib-Wound'),
  WoundAssessment: nictiz('zib-wounds.WoundCharacteristics'),
  WoundImage: nictiz('zib-wounds.WoundImage'),
};
