import { FacadeError } from '../../errors.js';
import { type MaybePromise, then } from '../../maybe-promise.js';
import { type Span, spanOf } from '../../fhir/dates.js';
import { ENTERED_IN_ERROR, factsOf, isEnteredInError, periodOf, statusesOf } from '../../fhir/record-facts.js';
import { type ListDefinition, type ListFilter, type ListName, LISTS } from './lists.js';
import type { Located } from '../source.js';

export function isInList({ kind, resource }: Located, name: ListName): boolean {
  const list: ListDefinition = LISTS[name];
  return (list.kinds as string[]).includes(kind) && (list.only?.(resource) ?? true);
}

/** Undefined for a bound that is not given. */
export function boundOf<Name extends string>(filter: { [N in Name]?: string | null }, name: Name): Span | undefined {
  const text = filter[name];
  const span = spanOf(text ?? undefined);
  if (!text || span) return span;
  throw new FacadeError('BAD_USER_INPUT', `\`${name}\` must be a real date, such as 2026, 2026-03 or 2026-03-31.`);
}

export function hasWantedCode(resource: fhir4.FhirResource, codes: NonNullable<ListFilter['codes']>): boolean {
  return [factsOf(resource.resourceType).concept?.(resource) ?? []]
    .flat()
    .flatMap(({ coding }) => coding ?? [])
    .some((coding) => codes.some(({ system, code }) => code === coding.code && (!system || system === coding.system)));
}

type ProductOf = (reference: fhir4.Reference, from: Located) => MaybePromise<Located | undefined>;

/** The whole test of a filter. What a server is asked only narrows the search, and is never relied on. */
export function matcherOf(filter: ListFilter, productOf: ProductOf): (record: Located) => MaybePromise<boolean> {
  const { codes, statuses } = filter;
  const kinds: readonly string[] = filter.kinds ?? [];
  const from = boundOf(filter, 'from');
  const to = boundOf(filter, 'to');
  const wantsErrors = Boolean(filter.includeEnteredInError) || statuses?.includes(ENTERED_IN_ERROR);

  return (record) => {
    const { resource, impliedDate } = record;
    if (kinds.length > 0 && !kinds.includes(record.kind)) return false;
    const own = record.replacedBy && !isEnteredInError(resource) ? ['superseded'] : statusesOf(resource);
    if (!wantsErrors && own.includes(ENTERED_IN_ERROR)) return false;
    if (statuses?.length && !own.some((status) => statuses.includes(status))) return false;
    if (from ?? to) {
      const period = impliedDate ? { start: impliedDate, end: impliedDate } : periodOf(resource);
      if (!period) return false;
      if (from && period.end && (asOn(filter.from, period.end)?.end ?? -Infinity) < from.start) return false;
      if (to && (asOn(filter.to, period.start)?.start ?? Infinity) > to.end) return false;
    }
    if (!codes?.length || hasWantedCode(resource, codes)) return true;
    const product = factsOf(resource.resourceType).product?.(resource);
    return product
      ? then(productOf(product, record), (found) => Boolean(found && hasWantedCode(found.resource, codes)))
      : false;
  };
}

/** Against a bound with no time, a record counts on the day that is written in it, whatever its zone. */
function asOn(bound: string | null | undefined, date: string): Span | undefined {
  return spanOf(bound?.includes('T') ? date : date.slice(0, 10));
}
