import { deepStrictEqual, ok } from 'node:assert';

/* The same screen, asked of the façade and of HAPI. HAPI's parser took no named fragment, and no fragment after a field. */

const CODE = '{ text codings { system code display } }';
const AMOUNT = '{ value unit }';
const INSTRUCTIONS = `instructions { dosages { sequence dose ${AMOUNT} } }`;
const RESULT = `status date comment code ${CODE} value { quantity ${AMOUNT} concept ${CODE} }
  components { code ${CODE} value { quantity ${AMOUNT} } } flagCodes ${CODE} referenceRanges { low ${AMOUNT} high ${AMOUNT} }`;

export const REPORT = `query ($id: ID) { document(id: $id) {
  patient { birthDate gender names { family firstNames } addresses { lines postalCode city } }
  composition { title date sections { title entries {
    id
    ... on Finding { ${RESULT} }
    ... on LabResult { members { id ${RESULT} } }
    ... on MedicationEntry { status date product { code ${CODE} } }
    ... on MedicationAgreement { ${INSTRUCTIONS} }
    ... on MedicationUse { ${INSTRUCTIONS} }
    ... on MedicationAdministration { dose ${AMOUNT} }
    ... on Allergy { date code ${CODE} criticality }
    ... on Problem { date comment code ${CODE} }
    ... on Procedure { status date code ${CODE} }
    ... on ProcedureRequest { status date code ${CODE} }
    ... on Vaccination { status date code ${CODE} }
    ... on MedicalDevice { status deviceProduct: product { type ${CODE} } }
    ... on Encounter { status startDate endDate }
    ... on Goal { status description dueDate }
    ... on Organization { name }
    ... on Location { name }
    ... on ContactPerson { names { family firstNames } }
  } } }
} }`;

export const PANEL = `query ($id: ID!) { node(id: $id) { ... on LabResult { ${RESULT} members { id ${RESULT} } } } }`;

const CODING = '{ text coding { system code display } }';
const NAME = 'name { family given }';
const OBSERVATION = `status effectiveDateTime note { text } code ${CODING} valueQuantity ${AMOUNT} valueCodeableConcept ${CODING}
  component { code ${CODING} valueQuantity ${AMOUNT} } interpretation ${CODING} referenceRange { low ${AMOUNT} high ${AMOUNT} }`;
const PATIENT = `...on Patient { birthDate gender ${NAME} address { line postalCode city } }`;
const DOSAGE = `{ sequence doseAndRate { doseQuantity ${AMOUNT} } }`;
const MEDICATION = `...on Medication { code ${CODING} }`;
const DEVICE = `...on Device { type ${CODING} }`;

/** `follow` writes a reference: as the resource that it leads to, or as it stands. */
const entries = (follow) => `
  ...on Observation { ${OBSERVATION} hasMember ${follow(`...on Observation { id ${OBSERVATION} }`)} }
  ...on MedicationRequest { status authoredOn medicationReference ${follow(MEDICATION)} dosageInstruction ${DOSAGE} }
  ...on MedicationStatement { status effectivePeriod { start } medicationReference ${follow(MEDICATION)} dosage ${DOSAGE} }
  ...on MedicationAdministration { status effectiveDateTime medicationReference ${follow(MEDICATION)} dosage { dose ${AMOUNT} } }
  ...on AllergyIntolerance { onsetDateTime code ${CODING} criticality }
  ...on Condition { onsetDateTime note { text } code ${CODING} }
  ...on Procedure { status performedDateTime code ${CODING} }
  ...on ServiceRequest { status occurrenceDateTime code ${CODING} }
  ...on Immunization { status occurrenceDateTime vaccineCode ${CODING} }
  ...on DeviceUseStatement { status device ${follow(DEVICE)} }
  ...on Encounter { status period { start end } }
  ...on Goal { lifecycleStatus description { text } target { dueDate } }
  ...on Organization { name }
  ...on Location { name }
  ...on RelatedPerson { ${NAME} }
  id`;

const followed = (selection) => `{ resource { ${selection} } }`;

/** On the live Composition: the same shape as ours. */
export const HAPI_REPORT = `{ title date subject ${followed(PATIENT)} section { title entry ${followed(entries(followed))} } }`;

/** On the stored Bundle, where HAPI cannot follow references: a flat list, which the client has to join itself. */
export const HAPI_FLAT_REPORT = `{ entry { fullUrl resource {
  ...on Composition { title date section { title entry { reference } } }
  ${PATIENT} ${MEDICATION} ${DEVICE} ${entries(() => '{ reference }')}
} } }`;

export const HAPI_PANEL = `{ ${OBSERVATION} hasMember ${followed(`...on Observation { id ${OBSERVATION} }`)} }`;

/** The least that an access check needs, by HAPI's quickest way. */
export const HAPI_PANEL_IDS = `{ hasMember ${followed('...on Observation { id subject { reference } }')} }`;

const list = (name, fields) => `${name} { nodes { id ${fields} } }`;

export const CHART = `query ($id: ID) { patient(id: $id) {
  birthDate gender names { family firstNames }
  ${list('problems', `date comment code ${CODE}`)}
  ${list('allergies', `date code ${CODE} criticality`)}
  ${list('medications', `status date product { code ${CODE} }`)}
  ${list('vaccinations', `status date code ${CODE}`)}
  ${list('procedures', `status date code ${CODE}`)}
  ${list('encounters', 'status startDate endDate')}
  ${list('goals', 'status description dueDate')}
  ${list('medicalDevices', 'status')}
  ${list('vitalSigns', RESULT)}
  ${list('labResults', RESULT)}
} }`;

const referring = (type, fields, filter = '') => `${type}List(_reference: patient${filter}) { id ${fields} }`;
const PRODUCT = `medicationReference ${followed(MEDICATION)}`;

export const HAPI_CHART = `{
  birthDate gender ${NAME}
  ${referring('Condition', `onsetDateTime note { text } code ${CODING}`)}
  ${referring('AllergyIntolerance', `onsetDateTime code ${CODING} criticality`)}
  ${referring('MedicationRequest', `status authoredOn ${PRODUCT}`)}
  ${referring('MedicationStatement', `status effectivePeriod { start } ${PRODUCT}`)}
  ${referring('MedicationAdministration', `status effectiveDateTime ${PRODUCT}`)}
  ${referring('Immunization', `status occurrenceDateTime vaccineCode ${CODING}`)}
  ${referring('Procedure', `status performedDateTime code ${CODING}`)}
  ${referring('Encounter', 'status period { start end }')}
  ${referring('Goal', 'lifecycleStatus description { text } target { dueDate }')}
  ${referring('DeviceUseStatement', 'status')}
  vitalSigns: ${referring('Observation', OBSERVATION, ', category: "vital-signs"')}
  labResults: ${referring('Observation', OBSERVATION, ', category: "laboratory"')}
}`;

/** The codes, amounts, names and titles in an answer, whatever its shape. */
function factsIn(value, found = []) {
  if (typeof value !== 'object' || value === null) return found;
  if (value.system && typeof value.code === 'string') found.push(`${value.system}|${value.code}`);
  if (typeof value.value === 'number') found.push(`${value.value} ${value.unit}`);
  for (const key of ['title', 'family', 'birthDate', 'postalCode', 'dueDate']) if (value[key]) found.push(value[key]);
  for (const child of Object.values(value)) factsIn(child, found);
  return found;
}

export function assertSameData(ours, theirs) {
  ok(factsIn(ours).length > 50, 'The answer is nearly empty.');
  deepStrictEqual(factsIn(ours).sort(), factsIn(theirs).sort());
}

/** For an answer that holds whole entries, and so more than ours. */
export function assertHoldsData(ours, theirs) {
  const held = new Set(factsIn(theirs));
  deepStrictEqual(
    factsIn(ours).filter((fact) => !held.has(fact)),
    [],
  );
}
