import type { Entry } from '../../fhir/bundle-index.js';
import { CODES, hasCode } from '../../fhir/codes.js';
import { clone } from '../../fhir/decimals.js';
import { type JsonObject } from '../../fhir/json.js';
import { forEachElement } from '../../fhir/walk.js';
import { NAMESPACE } from '../stamps.js';
import type { StoredBundle } from '../stored/stored-bundle.js';
import { PATIENT_ELEMENT } from './roles.js';

/** Where an entry is, or will be, on the server. Undefined for one that has no live copy. */
export type AddressOf = (entry: Entry | undefined) => string | undefined;

/** An entry as a live resource: searchable, tied to its patient, and pointing at nothing outside its document. */
export function liveCopy(entry: Entry, document: StoredBundle, addressOf: AddressOf): fhir4.FhirResource {
  const copy = clone(entry.resource);
  const elements = copy as unknown as JsonObject;
  const entryOf = (literal: string) => document.index.resolve(literal, entry);
  delete copy.id;

  forEachElement(copy, (value, { type, element }) => {
    if (type.name === 'Attachment' && typeof value.url === 'string')
      value.url = addressOf(entryOf(value.url)) ?? value.url;
    if (type.name !== 'Reference' || typeof value.reference !== 'string' || value.reference.startsWith('#')) return;
    const literal = value.reference;
    const target = entryOf(literal);
    // A dangling reference could name somebody else's record. HAPI refuses a target of the wrong type, and fails on
    // a new resource that points at itself.
    const fits = target && target !== entry && (element.targets?.includes(target.resource.resourceType) ?? true);
    value.reference = fits ? addressOf(target) : undefined;
    if (!value.reference && !value.identifier) value.display ??= literal || undefined;
  });

  const patientElement = PATIENT_ELEMENT.get(copy.resourceType);
  if (patientElement) elements[patientElement] ??= { reference: addressOf(document.patient) };
  const isLabResult = copy.resourceType === 'Observation' && document.kinds.get(entry) === 'LabResult';
  if (isLabResult && !hasCode(copy.category, CODES.laboratory)) {
    copy.category = [...(copy.category ?? []), { coding: [CODES.laboratory] }];
  }
  if (isLabResult && document.impliedDates.has(entry)) copy.effectiveDateTime = document.impliedDates.get(entry);
  if (copy.resourceType === 'DocumentReference') disarm(copy);
  return copy;
}

/** A sender's DocumentReference must not pass for a commit mark. */
function disarm(reference: fhir4.DocumentReference): void {
  const isOurs = ({ system }: { system?: string }) => system?.startsWith(NAMESPACE);
  if (reference.identifier?.some(isOurs)) reference.identifier = reference.identifier.filter((id) => !isOurs(id));
  if (reference.masterIdentifier && isOurs(reference.masterIdentifier)) delete reference.masterIdentifier;
  reference.category &&= reference.category.filter(({ coding }) => !coding?.some(isOurs));
}
