import type { BundleIndex, Entry } from './bundle-index.js';
import { type Kind, labResultsListedBy } from './kinds.js';
import { dateOf } from './record-facts.js';

/**
 * Belgian lab systems often date the report and the specimen, and not the results, which could then be neither ordered
 * nor plotted. Such a result has the date of its specimen, or else of the nearest panel or report that lists it.
 */
export function impliedLabDates(index: BundleIndex, kinds: Map<Entry, Kind>): Map<Entry, string> {
  const implied = new Map<Entry, string>();
  const undated = new Set(index.entries.filter((entry) => kinds.get(entry) === 'LabResult' && isUndated(entry)));
  if (undated.size === 0) return implied;

  for (const entry of undated) {
    const specimen = index.resolve((entry.resource as fhir4.Observation).specimen?.reference, entry)?.resource;
    const { collectedDateTime, collectedPeriod } = (specimen?.resourceType === 'Specimen' && specimen.collection) || {};
    const date = collectedDateTime ?? collectedPeriod?.start;
    if (date) implied.set(entry, date);
  }
  // The list grows while it is read, so that a date is handed down level by level.
  const dated = index.entries.filter((entry) => implied.has(entry) || !undated.has(entry));
  for (const entry of dated) {
    const date = implied.get(entry) ?? dateOf(entry.resource);
    for (const { reference } of labResultsListedBy(entry.resource, kinds.get(entry) ?? 'OtherResource')) {
      const member = index.resolve(reference, entry);
      if (!date || !member || !undated.has(member) || implied.has(member)) continue;
      implied.set(member, date);
      dated.push(member);
    }
  }
  return implied;
}

/** A date that the sender marked as unknown, with an extension, is not ours to fill in. */
function isUndated({ resource }: Entry): boolean {
  return !Object.keys(resource).some((key) => key.startsWith('effective') || key.startsWith('_effective'));
}
