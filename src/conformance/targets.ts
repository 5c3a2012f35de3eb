import { BundleIndex, type Entry } from '../fhir/bundle-index.js';
import type { ResourceSite, Site } from './site.js';

/** The resources of a Bundle's entries, by their place in it. */
export interface Entries {
  index: BundleIndex;
  sites: Map<number | undefined, ResourceSite>;
}

const entriesByBundle = new WeakMap<Site, Entries>();
const containedById = new WeakMap<Site, Map<string | undefined, ResourceSite>>();

export function entriesOf(bundle: Site<fhir4.Bundle>): Entries {
  let entries = entriesByBundle.get(bundle);
  if (!entries) {
    const resources = bundle.get('entry').flatMap((entry) => entry.get<fhir4.FhirResource>('resource'));
    const sites = new Map(resources.map((site) => [site.parent?.index, site]));
    entriesByBundle.set(bundle, (entries = { index: new BundleIndex(bundle.value), sites }));
  }
  return entries;
}

/** What a Reference points at: a contained resource, or an entry of the nearest Bundle that has it. */
export function targetOf(site: Site): ResourceSite | undefined {
  const { reference } = site.fields as fhir4.Reference;
  if (reference === undefined) return undefined;
  if (reference.startsWith('#')) return containedTarget(site.rootResource, reference);
  for (let at = site; at.parent; at = at.parent) {
    if (at.parent.type.name !== 'Bundle') continue;
    const { index, sites } = entriesOf(at.parent as Site<fhir4.Bundle>);
    // Of the entry that refers, only the fullUrl matters. The Bundle's own signature has none.
    const entry = index.resolve(reference, at.value as Entry);
    if (entry) return sites.get(entry.index);
  }
  return undefined;
}

function containedTarget(container: ResourceSite, reference: string): ResourceSite | undefined {
  if (reference === '#') return container;
  let byId = containedById.get(container);
  if (!byId) {
    // Of two with the same id, readers take the first.
    const contained = container.get<fhir4.FhirResource>('contained').reverse();
    containedById.set(container, (byId = new Map(contained.map((site) => [site.value.id, site]))));
  }
  return byId.get(reference.slice(1));
}
