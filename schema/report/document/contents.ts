import { InputType } from 'type-graphql';
import type { ADDITIONAL_SECTIONS, CrrSection } from '../../../src/fhir/sections.js';
import { addAllergy, AllergyInput } from '../clinical/allergy.js';
import { addMedicalDevice, MedicalDeviceInput } from '../clinical/device.js';
import { addEncounter, EncounterInput } from '../clinical/encounter.js';
import { addGoal, GoalInput } from '../clinical/goal.js';
import { addProblem, ProblemInput } from '../clinical/problem.js';
import { addProcedure, addProcedureRequest, ProcedureInput, ProcedureRequestInput } from '../clinical/procedure.js';
import { addVaccination, VaccinationInput } from '../clinical/vaccination.js';
import type { Entries, Entry } from '../core/entries.js';
import { Many } from '../core/fields.js';
import type { Given } from '../core/given.js';
import { addLabResult, LabResultInput } from '../laboratory/lab-result.js';
import { addMedicationAdministration, MedicationAdministrationInput } from '../medication/administration.js';
import {
  addMedicationAgreement,
  addMedicationUse,
  MedicationAgreementInput,
  MedicationUseInput,
} from '../medication/course.js';
import {
  addFunctionalStatus,
  addSense,
  FunctionalOrMentalStatusInput,
  SenseInput,
} from '../observations/functioning.js';
import { addSmokingStatus, SmokingStatusInput } from '../observations/smoking.js';
import * as vitals from '../observations/vital-signs.js';
import { addContactPerson, ContactPersonInput } from '../people/patient.js';
import * as providers from '../people/providers.js';
import { addWound, WoundInput } from '../wounds/wound.js';

/** The lists have the names under which a document and a patient give them back. */
@InputType()
export abstract class ContentsInput {
  @Many(() => ContactPersonInput, 'Relatives, carers and representatives.') contactPersons?: ContactPersonInput[];
  @Many(() => providers.HealthProfessionalInput, 'Care givers other than the author.')
  healthProfessionals?: providers.HealthProfessionalInput[];

  @Many(() => providers.OrganizationInput, 'Organisations other than the custodian.')
  organizations?: providers.OrganizationInput[];

  @Many(() => providers.LocationInput, 'Places where care is given.') locations?: providers.LocationInput[];
  @Many(() => MedicationAgreementInput, 'Prescriptions.') medicationAgreements?: MedicationAgreementInput[];
  @Many(() => MedicationUseInput, 'What the patient takes or took.') medicationUses?: MedicationUseInput[];
  @Many(() => MedicationAdministrationInput, 'Doses that were given.')
  medicationAdministrations?: MedicationAdministrationInput[];

  @Many(() => AllergyInput, 'Allergies and intolerances.') allergies?: AllergyInput[];
  @Many(() => ProblemInput, 'Diagnoses, symptoms and complaints.') problems?: ProblemInput[];
  @Many(() => ProcedureInput, 'Procedures that took place.') procedures?: ProcedureInput[];
  @Many(() => ProcedureRequestInput, 'Procedures that are asked for.') procedureRequests?: ProcedureRequestInput[];
  @Many(() => VaccinationInput, 'Vaccines that were given.') vaccinations?: VaccinationInput[];
  @Many(() => MedicalDeviceInput, 'Implants and aids.') medicalDevices?: MedicalDeviceInput[];
  @Many(() => vitals.BloodPressureInput, 'Readings of the blood pressure.')
  bloodPressures?: vitals.BloodPressureInput[];
  @Many(() => vitals.BodyHeightInput, 'Measurements of height.') bodyHeights?: vitals.BodyHeightInput[];
  @Many(() => vitals.BodyWeightInput, 'Measurements of weight.') bodyWeights?: vitals.BodyWeightInput[];
  @Many(() => vitals.BodyTemperatureInput, 'Temperatures.') bodyTemperatures?: vitals.BodyTemperatureInput[];
  @Many(() => FunctionalOrMentalStatusInput, 'What the patient can do, and their state of mind.')
  functionalStatuses?: FunctionalOrMentalStatusInput[];

  @Many(() => SenseInput, 'Hearing, with its aids.') hearingFunctions?: SenseInput[];
  @Many(() => SenseInput, 'Vision, with its aids.') visualFunctions?: SenseInput[];
  @Many(() => SmokingStatusInput, 'Smoking.') smokingStatuses?: SmokingStatusInput[];
  @Many(() => EncounterInput, 'Consultations, visits and stays.') encounters?: EncounterInput[];
  @Many(() => LabResultInput, 'Lab tests and panels.') labResults?: LabResultInput[];
  @Many(() => GoalInput, 'What the treatment aims at.') goals?: GoalInput[];
  @Many(() => WoundInput, 'Wounds, with their assessments.') wounds?: WoundInput[];
}

export type SectionName = CrrSection | keyof typeof ADDITIONAL_SECTIONS;

/** Adds every record, and tells which entries each section lists. */
export function addContents(input: Given<ContentsInput>, entries: Entries): Record<SectionName, Entry[]> {
  const each = <T>(items: T[] | undefined, add: (item: T, entries: Entries) => Entry | Entry[]) =>
    items?.flatMap((item) => add(item, entries)) ?? [];
  return {
    ADMINISTRATIVE_DATA: [
      ...each(input.contactPersons, addContactPerson),
      ...each(input.healthProfessionals, providers.addHealthProfessional),
      ...each(input.organizations, providers.addOrganization),
      ...each(input.locations, providers.addLocation),
    ],
    MEDICATION: [
      ...each(input.medicationAgreements, addMedicationAgreement),
      ...each(input.medicationUses, addMedicationUse),
      ...each(input.medicationAdministrations, addMedicationAdministration),
    ],
    ALLERGIES: each(input.allergies, addAllergy),
    PROBLEMS: each(input.problems, addProblem),
    PROCEDURES: [...each(input.procedures, addProcedure), ...each(input.procedureRequests, addProcedureRequest)],
    IMMUNIZATIONS: each(input.vaccinations, addVaccination),
    MEDICAL_DEVICES: each(input.medicalDevices, addMedicalDevice),
    VITAL_SIGNS: [
      ...each(input.bloodPressures, vitals.addBloodPressure),
      ...each(input.bodyHeights, vitals.addBodyHeight),
      ...each(input.bodyWeights, vitals.addBodyWeight),
      ...each(input.bodyTemperatures, vitals.addBodyTemperature),
    ],
    FUNCTIONAL_STATUS: [
      ...each(input.functionalStatuses, addFunctionalStatus),
      ...each(input.hearingFunctions, addSense('HearingFunction')),
      ...each(input.visualFunctions, addSense('VisualFunction')),
    ],
    SOCIAL_HISTORY: each(input.smokingStatuses, addSmokingStatus),
    ENCOUNTERS: each(input.encounters, addEncounter),
    LAB_RESULTS: each(input.labResults, addLabResult),
    GOALS: each(input.goals, addGoal),
    WOUNDS: each(input.wounds, addWound),
  };
}
