export const LOINC = 'http://loinc.org';
export const SNOMED = 'http://snomed.info/sct';
export const UCUM = 'http://unitsofmeasure.org';
export const OBSERVATION_CATEGORY = 'http://terminology.hl7.org/CodeSystem/observation-category';
export const DIAGNOSTIC_SERVICE = 'http://terminology.hl7.org/CodeSystem/v2-0074';

const EHEALTH = 'https://www.ehealth.fgov.be/standards/fhir/';
export const SSIN = `${EHEALTH}core/NamingSystem/ssin`;
/** The federal profiles before version 2 name the same number without `core/`. */
export const SSIN_SYSTEMS: readonly string[] = [SSIN, `${EHEALTH}NamingSystem/ssin`];
export const NIHDI = `${EHEALTH}core/NamingSystem/nihdi`;
export const CBE = `${EHEALTH}core/NamingSystem/cbe`;
export const NIHDI_SYSTEMS: readonly string[] = [
  NIHDI,
  ...['nihdi', 'nihdi-professional', 'nihdi-organization'].map((name) => `${EHEALTH}NamingSystem/${name}`),
];
export const CBE_SYSTEMS: readonly string[] = [CBE, `${EHEALTH}NamingSystem/cbe`];

/** The canonical URL of a healthdata.be profile or extension, such as `HdBe-Patient` or `ext-Comment`. */
export const hdbe = (name: string): string => `https://fhir.healthdata.be/StructureDefinition/${name}`;
/** The canonical URL of a profile or extension of FHIR itself. */
export const hl7 = (name: string): string => `http://hl7.org/fhir/StructureDefinition/${name}`;
/** The canonical URL of a Dutch profile or extension, which wounds follow. */
export const nictiz = (name: string): string => `http://nictiz.nl/fhir/StructureDefinition/${name}`;
/** The canonical URL of a healthdata.be code system, such as `AsNeededCriterium`. */
export const hdbeCodes = (name: string): string => `https://fhir.healthdata.be/CodeSystem/${name}`;
/** The canonical URL of a code system of HL7, such as `condition-clinical`. */
export const hl7Codes = (name: string): string => `http://terminology.hl7.org/CodeSystem/${name}`;
