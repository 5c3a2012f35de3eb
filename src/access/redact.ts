import { clone } from '../fhir/decimals.js';
import { containedIn, parseRestUrl } from '../fhir/references.js';
import { forEachTypedReference } from '../fhir/walk.js';

export interface Secrets {
  /** `*` asks whether any type is hidden. */
  hidesType: (type: string) => boolean;
  hidesContained(resource: fhir4.FhirResource): boolean;
  /** Whether the caller may not see a reference's target. Undefined when that can only be told from its type. */
  hidesTarget(reference: fhir4.Reference): boolean | undefined;
}

/**
 * A copy without what a resource repeats of the records that are withheld: contained resources, the display and
 * identifier of references, and narratives, which are free to retell any of those.
 */
export function redact<R extends fhir4.FhirResource>(original: R, secrets: Secrets): R {
  const resource = clone(original);
  const hides = (reference: fhir4.Reference, possibleTypes: readonly string[] = ['*']): boolean => {
    if (reference.reference?.startsWith('#')) {
      const target = containedIn(original, reference.reference);
      return target !== original && (!target || secrets.hidesContained(target));
    }
    const type = parseRestUrl(reference.reference)?.type ?? reference.type?.split('/').at(-1);
    return secrets.hidesTarget(reference) ?? (type ? [type] : possibleTypes).some(secrets.hidesType);
  };

  const domain = resource as fhir4.DomainResource;
  const kept = domain.contained?.filter((inner) => !secrets.hidesContained(inner));
  const lostContained = kept?.length !== domain.contained?.length;
  if (kept?.length) domain.contained = kept;
  else delete domain.contained;

  const lost = new Set<fhir4.Reference>();
  forEachTypedReference(resource, (reference, possibleTypes) => {
    if (!hides(reference, possibleTypes)) return;
    lost.add(reference);
    for (const key of Object.keys(reference)) {
      if (key !== 'reference' && key !== 'type') Reflect.deleteProperty(reference, key);
    }
    if (!reference.reference) reference.display = 'Withheld';
  });

  for (const part of [resource, ...(kept ?? [])]) {
    if (lostContained || lost.size > 0) delete (part as fhir4.DomainResource).text;
    if (part.resourceType === 'Composition' && secrets.hidesType('*')) {
      delete part.text;
      part.section?.forEach((section) => redactSection(section, hides));
    } else if (part.resourceType === 'Composition') {
      part.section?.forEach((section) => redactWhereLost(section, lost));
    }
    if (part.resourceType === 'DiagnosticReport' && secrets.hidesType('Observation')) delete part.presentedForm;
  }
  return resource;
}

/** A section's narrative is kept only where its entries show that it tells of nothing withheld. */
function redactSection(section: fhir4.CompositionSection, hides: (reference: fhir4.Reference) => boolean): boolean {
  const children = (section.section ?? []).map((child) => redactSection(child, hides));
  const entries = (section.entry ?? []).map((entry) => entry.reference !== undefined && !hides(entry));
  const isOpen = children.length + entries.length > 0 && [...children, ...entries].every(Boolean);
  if (!isOpen) {
    delete section.text;
    delete section.emptyReason;
  }
  return isOpen;
}

/** For a caller who sees every type, a section loses its narrative only if it lists another patient's record. */
function redactWhereLost(section: fhir4.CompositionSection, lost: ReadonlySet<fhir4.Reference>): boolean {
  const children = (section.section ?? []).map((child) => redactWhereLost(child, lost));
  const hasLost =
    children.includes(true) || [section.focus, ...(section.entry ?? [])].some((one) => one && lost.has(one));
  if (hasLost) delete section.text;
  return hasLost;
}
