import type { Located } from '../../src/documents/source.js';
import { type Eventually, then } from '../../src/eventually.js';
import { type Absence, absenceOf } from '../../src/fhir/absence.js';
import { factsOf } from '../../src/fhir/record-facts.js';

/** Senders say "no known devices" on the product that a record points at, and sometimes "no medication" too. */
export function absenceAt(record: Located): Eventually<Absence | undefined> {
  const { resource, source } = record;
  const product = factsOf(resource.resourceType).product?.(resource);
  if (!product) return absenceOf(resource);
  return then(source.resolve(product, record), (target) => absenceOf(resource, target?.resource));
}
