import { hasCode } from '../../fhir/codes.js';
import { spanOf } from '../../fhir/dates.js';
import { hl7Codes, UCUM } from '../../fhir/systems.js';
import type { Site } from '../site.js';
import { targetOf } from '../targets.js';

export type NativeInvariant = (site: Site) => boolean;

const needs = (element: string, other: string) => (site: Site) => !site.has(element) || site.has(other);
const notBoth = (element: string, other: string) => (site: Site) => !site.has(element) || !site.has(other);
const anyOf =
  (...elements: string[]) =>
  (site: Site) =>
    elements.some((element) => site.has(element));
const notNegative = (element: string) => (site: Site) => !((site.fields[element] as number) < 0);
const containedHave = (test: (resource: fhir4.DomainResource) => unknown) => (site: Site) =>
  !(site.value as fhir4.DomainResource).contained?.some(test);
const hasStatus = (site: Site, element: string, system: string, ...codes: string[]) =>
  codes.some((code) =>
    hasCode(site.fields[element] as fhir4.CodeableConcept | undefined, { system: hl7Codes(system), code }),
  );
const allergyInError = (site: Site) =>
  hasStatus(site, 'verificationStatus', 'allergyintolerance-verification', 'entered-in-error');
const bundleIs = (site: Site, ...types: fhir4.Bundle['type'][]) => types.includes((site.value as fhir4.Bundle).type);
const entriesHave = (site: Site, element: 'request' | 'response' | 'search', wanted: boolean) =>
  (site.value as fhir4.Bundle).entry?.every((entry) => (entry[element] !== undefined) === wanted) ?? true;

/**
 * The invariants that nearly every document meets many times, and those whose published expression takes quadratic
 * time (dom-3, ref-1) or fails on a list (tim-9). All others run as FHIRPath.
 */
export const NATIVE_INVARIANTS: Record<string, NativeInvariant> = {
  'dom-2': containedHave(({ contained }) => contained),
  'dom-3': containedAreUsed,
  'dom-4': containedHave(({ meta }) => meta?.versionId ?? meta?.lastUpdated),
  'dom-5': containedHave(({ meta }) => meta?.security),
  'ext-1': anyOf('value', 'extension'),
  'ref-1': (site) => !(site.value as fhir4.Reference).reference?.startsWith('#') || targetOf(site) !== undefined,
  'att-1': needs('data', 'contentType'),
  'cpt-2': needs('value', 'system'),
  'qty-3': needs('code', 'system'),
  'drt-1': (site) => !site.has('code') || ((site.fields.system ?? UCUM) === UCUM && site.has('value')),
  'rat-1': (site) => site.has('numerator') === site.has('denominator') && anyOf('numerator', 'extension')(site),
  'per-1': periodIsOrdered,
  'tim-1': needs('duration', 'durationUnit'),
  'tim-2': needs('period', 'periodUnit'),
  'tim-4': notNegative('duration'),
  'tim-5': notNegative('period'),
  'tim-6': needs('periodMax', 'period'),
  'tim-7': needs('durationMax', 'duration'),
  'tim-8': needs('countMax', 'count'),
  'tim-9': (site) => {
    const { when } = site.value as fhir4.TimingRepeat;
    return !site.has('offset') || (site.has('when') && !when?.some((code) => /^C[MDV]?$/.test(code)));
  },
  'tim-10': notBoth('timeOfDay', 'when'),
  'bdl-1': (site) => !site.has('total') || bundleIs(site, 'searchset', 'history'),
  'bdl-2': (site) => bundleIs(site, 'searchset') || entriesHave(site, 'search', false),
  'bdl-3': (site) => entriesHave(site, 'request', bundleIs(site, 'batch', 'transaction', 'history')),
  'bdl-4': (site) => entriesHave(site, 'response', bundleIs(site, 'batch-response', 'transaction-response', 'history')),
  'bdl-5': anyOf('resource', 'request', 'response'),
  'cmp-1': anyOf('text', 'entry', 'section'),
  'cmp-2': notBoth('emptyReason', 'entry'),
  'ait-1': (site) => site.has('clinicalStatus') || allergyInError(site),
  'ait-2': (site) => !site.has('clinicalStatus') || !allergyInError(site),
  'con-1': anyOf('summary', 'assessment'),
  'con-2': anyOf('code', 'detail'),
  'con-4': (site) =>
    !site.has('abatement') ||
    hasStatus(site, 'clinicalStatus', 'condition-clinical', 'resolved', 'remission', 'inactive'),
  'con-5': (site) =>
    !site.has('clinicalStatus') || !hasStatus(site, 'verificationStatus', 'condition-ver-status', 'entered-in-error'),
  'gol-1': needs('detail', 'measure'),
  'mad-1': anyOf('dose', 'rate'),
  'obs-3': anyOf('low', 'high', 'text'),
  'obs-6': notBoth('dataAbsentReason', 'value'),
  'obs-7': componentsDifferInCode,
  'org-1': anyOf('identifier', 'name'),
  'org-2': (site) => site.fields.use !== 'home',
  'org-3': (site) => site.fields.use !== 'home',
  'pat-1': anyOf('name', 'telecom', 'address', 'organization'),
  'prr-1': needs('orderDetail', 'code'),
};

/** Dates of different precision that overlap cannot be ordered, and pass. */
function periodIsOrdered(site: Site): boolean {
  const { start, end } = site.value as fhir4.Period;
  if (!start || !end) return true;
  if (!start.includes('T') || !end.includes('T')) {
    const shared = Math.min(start.length, end.length, 10);
    return start.slice(0, shared) <= end.slice(0, shared);
  }
  return (spanOf(start)?.start ?? 0) <= (spanOf(end)?.start ?? Infinity);
}

function componentsDifferInCode(site: Site): boolean {
  const { code, component } = site.value as Partial<fhir4.Observation>;
  if (!component || !site.has('value')) return true;
  const keyOf = (coding: fhir4.Coding) => [coding.system, coding.version, coding.code, coding.display].join('\n');
  const own = new Set(code?.coding?.map(keyOf));
  return !component.some((part: Partial<fhir4.ObservationComponent>) =>
    part.code?.coding?.some((coding) => own.has(keyOf(coding))),
  );
}

function containedAreUsed(site: Site): boolean {
  const { contained } = site.value as fhir4.DomainResource;
  if (!contained) return true;
  const used = localLinksIn(site.value, new Set());
  return site
    .get<fhir4.Resource>('contained')
    .every(({ value }) => used.has(`#${value.id}`) || localLinksIn(value, new Set()).has('#'));
}

function localLinksIn(value: unknown, links: Set<string>): Set<string> {
  if (typeof value === 'string' && value.startsWith('#')) links.add(value);
  else if (typeof value === 'object' && value) for (const child of Object.values(value)) localLinksIn(child, links);
  return links;
}
