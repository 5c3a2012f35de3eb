import { KNOWN_MODIFIER_EXTENSIONS } from '../../src/fhir/modifiers.js';
import { StopType } from '../enums/medication.js';
import { extension } from './element.js';
import { codeIn } from './enumeration.js';

export function stopTypeIn(stop: fhir4.Extension | undefined): string | undefined {
  return codeIn(StopType, stop?.valueCodeableConcept);
}

/** A known URL is not enough: a field must show the value, which it does on prescriptions and statements only. */
function isShown(modifier: fhir4.Extension, holder: Partial<fhir4.DomainResource>): boolean {
  if (holder.resourceType !== 'MedicationRequest' && holder.resourceType !== 'MedicationStatement') return false;
  if (!KNOWN_MODIFIER_EXTENSIONS.has(modifier.url)) return false;
  if (modifier === extension(holder, 'stopType')) return stopTypeIn(modifier) !== undefined;
  return modifier === extension(holder, 'cyclicalSchedule') && modifier.valueDuration !== undefined;
}

/** The URLs of the modifier extensions, at any depth, that no field shows, and of any implicit rules. */
export function unknownModifiersIn(resource: fhir4.FhirResource): string[] {
  const urls = new Set<string>(resource.implicitRules ? [resource.implicitRules] : []);
  const visit = (value: unknown): void => {
    if (typeof value !== 'object' || value === null) return;
    const holder = value as Partial<fhir4.DomainResource>;
    for (const modifier of [holder.modifierExtension ?? []].flat()) {
      if (!isShown(modifier, holder)) urls.add(modifier.url ?? '');
    }
    Object.values(value).forEach(visit);
  };
  visit(resource);
  return [...urls];
}
