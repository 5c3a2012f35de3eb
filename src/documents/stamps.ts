import { extensionOf } from '../fhir/extensions.js';
import { isObject, type JsonObject } from '../fhir/json.js';
import { NAMESPACE } from '../fhir/systems.js';
import { noteExponents, restoreExponents } from './exponents.js';
import { noteVersions, restoreVersions } from './reference-versions.js';

type Parts = Record<string, string | undefined>;

/** One string rather than an extension for each part: every element costs a server time on every read of every record. */
export function toExtension(name: string, parts: object): fhir4.Extension {
  return { url: NAMESPACE + name, valueString: JSON.stringify(parts) };
}

/** Kept on the extension, where no copy takes it along. In a WeakMap it would outlive its request until a full collection. */
const PARSED = Symbol('parsed');

export function objectIn(holder: fhir4.Element | undefined, name: string): JsonObject | undefined {
  const extension: (fhir4.Extension & { [PARSED]?: JsonObject }) | undefined = extensionOf(holder, NAMESPACE + name);
  if (extension && !(PARSED in extension)) {
    Object.defineProperty(extension, PARSED, { value: parseObject(extension.valueString) });
  }
  return extension?.[PARSED];
}

/** Another system's record may hold anything under our name, and must not spoil the list that it is in. */
export function parseObject(text: string | undefined): JsonObject | undefined {
  try {
    const value: unknown = JSON.parse(text ?? '');
    return isObject(value) ? value : undefined;
  } catch {
    return undefined;
  }
}

/** The parts that are text. */
export function fromExtension(holder: fhir4.Element | undefined, name: string): Parts | undefined {
  const object = objectIn(holder, name);
  return (
    object && (Object.fromEntries(Object.entries(object).filter(([, value]) => typeof value === 'string')) as Parts)
  );
}

const isOurs = ({ system }: fhir4.Identifier) => system?.startsWith(NAMESPACE);

/** Without the identifiers that we search by, which say nothing to a reader and are not a sender's to give. */
export function withoutOurIdentifiers<R extends fhir4.FhirResource>(resource: R): R {
  const { identifier } = resource as { identifier?: fhir4.Identifier | fhir4.Identifier[] };
  if (!Array.isArray(identifier) || !identifier.some(isOurs)) return resource;
  const copy = { ...resource, identifier: identifier.filter((one) => !isOurs(one)) };
  if (copy.identifier.length === 0) Reflect.deleteProperty(copy, 'identifier');
  return copy;
}

/** `meta` without what a server or the façade puts there, which a sender must not be able to forge. */
export function sendersMeta(meta: fhir4.Meta | undefined): fhir4.Meta | undefined {
  const { versionId, lastUpdated, extension = [], ...rest } = meta ?? {};
  const theirs = extension.filter(({ url }) => !url?.startsWith(NAMESPACE));
  const kept = theirs.length > 0 ? { extension: theirs, ...rest } : rest;
  return Object.keys(kept).length > 0 ? kept : undefined;
}

function stamped<R extends fhir4.FhirResource>(resource: R, name: string, parts: object): R {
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
  /** In format 1, the document's `Composition.date` and `Bundle.timestamp`, while it was in force. */
  date?: string;
  timestamp?: string;
  /** Present when another system created the resource, so that no correction takes it away. */
  adopted?: string;
  /** On a Composition: `Bundle/id` of the document that replaced its own, or empty. Absent in format 1. */
  replacedBy?: string;
  /** On a Composition that has been written again: the `lastUpdated` of its first version. */
  arrived?: string;
  /** On a Patient: what stands for them in the keys of their records. */
  scope?: string;
}

export const writtenBy = (resource: fhir4.FhirResource): WrittenBy | undefined =>
  fromExtension(resource.meta, 'written-by');

export const withWrittenBy = <R extends fhir4.FhirResource>(resource: R, stamp: object): R =>
  stamped(resource, 'written-by', stamp);

/** A live resource as a reader gets it. */
export function withoutBookkeeping<R extends fhir4.FhirResource>(resource: R): R {
  const { extension, ...meta } = resource.meta ?? {};
  const theirs = extension?.filter(({ url }) => !url?.startsWith(NAMESPACE)) ?? [];
  const plain = withoutOurIdentifiers(resource);
  if (!extension || theirs.length === extension.length) return plain;
  return { ...plain, meta: theirs.length > 0 ? { ...meta, extension: theirs } : meta };
}

/** Marks a Bundle as ours, and keeps the sender's values for the elements that a server overwrites. */
export function forStorage(bundle: fhir4.Bundle, fingerprint: string): fhir4.Bundle {
  const { versionId, lastUpdated, source } = bundle.meta ?? {};
  const { id, ...rest } = bundle;
  return stamped(rest, 'stored', { fingerprint, id, versionId, lastUpdated, source, versions: noteVersions(bundle) });
}

/** A stored Bundle whose references name the versions that they named when it was sent. */
export const withVersions = (bundle: fhir4.Bundle): fhir4.Bundle =>
  restoreVersions(bundle, fromExtension(bundle.meta, 'stored')?.versions);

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
