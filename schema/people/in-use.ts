import { spanOf } from '../../src/fhir/dates.js';

/** The first address, number or name that is not marked as a former one, and whose period has not ended. */
export function inUse<T extends { use?: string; period?: fhir4.Period }>(items: T[] | undefined): T | undefined {
  return items?.find(({ use, period }) => use !== 'old' && (spanOf(period?.end)?.end ?? Infinity) >= Date.now());
}
