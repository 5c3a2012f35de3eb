import { statusesOf } from '../../src/fhir/record-facts.js';
import { type Language, say, type Words } from './language.js';

const BY_STATUS: ReadonlyMap<string, Words> = new Map([
  ['refuted', ['Ruled out', 'Uitgesloten', 'Exclu']],
  ['not-taken', ['Not taken', 'Niet ingenomen', 'Non pris']],
  ['not-done', ['Not done', 'Niet uitgevoerd', 'Non réalisé']],
]);

function wordsFor(resource: fhir4.FhirResource): Words | undefined {
  if (resource.resourceType === 'MedicationRequest' && resource.doNotPerform) {
    return ['Do not give', 'Niet geven', 'Ne pas donner'];
  }
  if (resource.resourceType === 'ServiceRequest' && resource.doNotPerform) {
    return ['Do not perform', 'Niet uitvoeren', 'Ne pas réaliser'];
  }
  for (const status of statusesOf(resource)) if (BY_STATUS.has(status)) return BY_STATUS.get(status);
  if (resource.resourceType === 'Immunization' && resource.isSubpotent) {
    return ['Subpotent dose', 'Onvoldoende werkzame dosis', 'Dose insuffisamment active'];
  }
  return undefined;
}

/** The words without which a record's name or dosage would state the opposite of the record. */
export function caveatOf(resource: fhir4.FhirResource, language: Language): string | undefined {
  const words = wordsFor(resource);
  return words && say(words, language);
}
