import { isResourceId, parseRestUrl } from '../../fhir/references.js';
import { quote } from '../../fhir/text.js';
import type { Findings } from '../findings.js';
import type { ResourceSite, Site } from '../site.js';
import { entriesOf, targetOf } from '../targets.js';

export interface Head {
  composition?: ResourceSite<fhir4.Composition>;
  patient?: ResourceSite<fhir4.Patient>;
}

const FULL_URL =
  /^(?:urn:uuid:[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}|urn:oid:[0-2][\d.]+|(?!urn:(?:uuid|oid):)[a-z][a-z\d+.-]*:\S+)$/;

/** What makes a Bundle a document that can be filed: its type, its identifier, its Composition and its patient. */
export function checkEnvelope(bundle: Site<fhir4.Bundle>, findings: Findings): Head {
  if (bundle.value.type !== 'document') {
    findings.settle('not-a-document', 'Bundle.type', 'Only a document can be submitted. Set the type to "document".');
  }
  if (!bundle.value.identifier?.value) {
    const message =
      'A document needs a globally unique identifier. Give it a system and a value, such as urn:ietf:rfc:3986 and a new urn:uuid.';
    findings.settle('document-identifier', 'Bundle.identifier', message);
  }
  const { sites } = entriesOf(bundle);
  const first = sites.get(0);
  if (first?.type.name !== 'Composition') {
    const path = bundle.has('entry') ? 'Bundle.entry[0].resource' : 'Bundle.entry';
    findings.add('composition-first', path, 'A document starts with its Composition. Make that the first entry.');
  }
  const composition = [...sites.values()].find(({ type }) => type.name === 'Composition') as Head['composition'];
  return composition ? { composition, patient: subjectOf(composition, findings) } : {};
}

function subjectOf(composition: Site, findings: Findings): Head['patient'] {
  const [subject] = composition.get('subject');
  const target = subject && targetOf(subject);
  if (target?.type.name === 'Patient' && target === target.rootResource) return target as Head['patient'];
  const message =
    'The subject must be exactly one Patient entry of this Bundle. Include the Patient, and refer to its fullUrl.';
  findings.settle('document-subject', `${composition.path}.subject`, message);
  return undefined;
}

/** The sender's ids and fullUrls only tie the document together, so a fault in them matters at STRICT alone. */
export function checkLabels(bundle: Site<fhir4.Bundle>, findings: Findings): void {
  const seen = new Set<string>();
  for (const { index, fullUrl, resource } of entriesOf(bundle).index.entries) {
    const path = `Bundle.entry[${index}]`;
    if (resource.id === undefined) {
      findings.add(
        'entry-id',
        `${path}.resource.id`,
        'The resource has no id. Give it one, so that it can be traced.',
        'warning',
      );
    }
    const label = `${fullUrl} ${resource.meta?.versionId}`;
    const flaw = fullUrl && seen.has(label) ? 'Another entry has the same fullUrl (bdl-7).' : flawIn(fullUrl, resource);
    seen.add(label);
    if (flaw) findings.add('entry-full-url', `${path}.fullUrl`, `${flaw} Give the entry its own URL or urn:uuid.`);
  }
}

export function checkId({ value: { id }, path }: ResourceSite, findings: Findings): void {
  if (id === undefined || isResourceId(id)) return;
  findings.add(
    'entry-id',
    `${path}.id`,
    `${quote(id)} is not a valid id. Use up to 64 letters, digits, hyphens and dots.`,
  );
}

function flawIn(fullUrl: string | undefined, { resourceType, id }: fhir4.FhirResource): string | undefined {
  if (!fullUrl) return 'The entry has no fullUrl.';
  if (!FULL_URL.test(fullUrl)) return `${quote(fullUrl)} is not a valid absolute URL.`;
  if (fullUrl.includes('/_history/')) return 'A fullUrl cannot name a version (bdl-8).';
  const address = parseRestUrl(fullUrl);
  if (address?.type !== resourceType || id === undefined || address.id === id) return undefined;
  return `The fullUrl ends in another id than the resource's, ${quote(id)}.`;
}
