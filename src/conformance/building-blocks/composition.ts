import { CRR_SECTIONS, type CrrSection } from '../../fhir/sections.js';
import { hdbe } from '../../fhir/systems.js';
import { words } from '../../fhir/text.js';
import { coded, profile, refersTo, slicedBy, type Table } from './facts.js';

export const CRR_COMPOSITION = hdbe('HdBe-ClinicalReportResearch-Composition');

/** The guide gives this profile's name but not its URL, so any spelling of the name under healthdata.be counts. */
export function isCrrComposition(url: string): boolean {
  return url.startsWith(hdbe('')) && /\/(?:HdBe-)?ClinicalReport(?:for)?Research(?:[-.]?Composition)?$/i.test(url);
}

const ENTRIES: Record<CrrSection, string> = {
  ADMINISTRATIVE_DATA: `ContactPerson HealthProfessional-Practitioner HealthProfessional-PractitionerRole
    HealthcareOrganization HealthcareOrganization-Organization`,
  MEDICATION: 'MedicationAgreement MedicationUse2 MedicationAdministration2',
  ALLERGIES: 'AllergyIntolerance',
  PROBLEMS: 'Problem',
  PROCEDURES: 'Procedure-event Procedure-request',
  IMMUNIZATIONS: 'Vaccination-event',
  MEDICAL_DEVICES: 'MedicalDevice MedicalDevice.Product',
  VITAL_SIGNS: 'BloodPressure BodyHeight BodyTemperature BodyWeight',
  FUNCTIONAL_STATUS: `FunctionalOrMentalStatus HearingFunction HearingFunction.HearingAid
    HearingFunction.HearingAid.Product VisualFunction VisualFunction.VisualAid VisualFunction.VisualAid.Product`,
  SOCIAL_HISTORY: 'SmokingStatus',
  ENCOUNTERS: 'Encounter',
};

const table: Table = { section: slicedBy('pattern', 'code') };
for (const [section, blocks] of Object.entries(ENTRIES) as [CrrSection, string][]) {
  const slice = section.toLowerCase().replace(/_(.)/g, (_, letter: string) => letter.toUpperCase());
  table[`section:${slice}.code`] = coded(CRR_SECTIONS[section].code);
  table[`section:${slice}.entry`] = refersTo(...words(blocks).map((block) => `HdBe-${block}`));
}

/** The base of every DCD. Its type and its section counts are CRR rules, which every document is held to. */
export const COMPOSITION = profile(CRR_COMPOSITION, 'Composition', table);
