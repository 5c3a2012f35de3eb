import { extensionOf } from '../fhir/extensions.js';
import { NAMESPACE } from '../fhir/systems.js';
import { noteExponents, restoreExponents } from './exponents.js';

type Parts = Record<string, string | undefined>;

/** One string rather than an extension for each part: every element costs a server time on every read of every record. */
export function toExtension(name: string, parts: Parts): fhir4.Extension {
  return { url: NAMESPACE + name, valueString: JSON.stringify(parts) };
}

export function fromExtension(holder: fhir4.Element | undefined, name: string): Parts | undefined {
  const text = extensionOf(holder, NAMESPACE + name)?.valueString;
  if (text === undefined) return undefined;
  try {
    const parts = Object.entries(JSON.parse(text) as object).filter(([, value]) => typeof value === 'string');
    return Object.fromEntries(parts);
  } catch {
    // Another system's record may hold anything under our name, and must not spoil the list that it is in.
    return undefined;
  }
}

/** `meta` without what a server or the façade puts there, which a sender must not be able to forge. */
export function sendersMeta(meta: fhir4.Meta | undefined): fhir4.Meta | undefined {
  const { versionId, lastUpdated, extension = [], ...rest } = meta ?? {};
  const theirs = extension.filter(({ url }) => !url?.startsWith(NAMESPACE));
  const kept = theirs.length > 0 ? { extension: theirs, ...rest } : rest;
  return Object.keys(kept).length > 0 ? kept : undefined;
}

function stamped<R extends fhir4.FhirResource>(resource: R, name: string, parts: Parts): R {
  const stamp = toExtension(name, { ...parts, exponents: noteExponents(resource) });
  const meta = sendersMeta(resource.meta);
  if (stamp.valueString === '{}') return { ...resource, meta };
  return { ...resource, meta: { ...meta, extension: [...(meta?.extension ?? []), stamp] } };
}

/** A resource from the server, with the decimals that we wrote in the form in which we wrote them. */
export function withExponents<R extends fhir4.FhirResource>(resource: R): R {
  if (!resource.meta?.extension?.some(({ valueString }) => valueString?.includes('"exponents"'))) return resource;
  const stamp = fromExtension(resource.meta, resource.resourceType === 'Bundle' ? 'stored' : 'written-by');
  return restoreExponents(resource, stamp?.exponents);
}

/** Which document wrote a live resource. */
export interface WrittenBy {
  /** `Bundle/id`. */
  document?: string;
  /** The document's `Composition.date` and `Bundle.timestamp`. Absent once the document no longer stands. */
  date?: string;
  timestamp?: string;
  /** Present when another system created the resource, so that no correction takes it away. */
  adopted?: string;
}

export const writtenBy = (resource: fhir4.FhirResource): WrittenBy | undefined =>
  fromExtension(resource.meta, 'written-by');

export const withWrittenBy = <R extends fhir4.FhirResource>(resource: R, stamp: WrittenBy): R =>
  stamped(resource, 'written-by', { ...stamp });

/** Marks a Bundle as ours, and keeps the sender's values for the elements that a server overwrites. */
export function forStorage(bundle: fhir4.Bundle, fingerprint: string): fhir4.Bundle {
  const { versionId, lastUpdated, source } = bundle.meta ?? {};
  const { id, ...rest } = bundle;
  return stamped(rest, 'stored', { fingerprint, id, versionId, lastUpdated, source });
}

/** Undefined for a Bundle that another system stored. */
export const storedFingerprint = (bundle: fhir4.Bundle): string | undefined =>
  fromExtension(bundle.meta, 'stored')?.fingerprint;

/** Undoes `forStorage` and the server's changes to `id` and `meta`. */
export function asSent(bundle: fhir4.Bundle): fhir4.Bundle {
  const sent = fromExtension(bundle.meta, 'stored');
  if (!sent) return bundle;
  const { resourceType, id, meta: storedMeta, ...rest } = bundle;
  const meta = {
    versionId: sent.versionId,
    lastUpdated: sent.lastUpdated,
    ...sendersMeta(storedMeta),
    source: sent.source,
  };
  const hasMeta = Object.values(meta).some((value) => value !== undefined);
  return { resourceType, ...(sent.id && { id: sent.id }), ...(hasMeta && { meta }), ...rest };
}
