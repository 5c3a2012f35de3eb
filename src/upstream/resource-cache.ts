import { LRUCache } from 'lru-cache';
import { addressOf, type ResourceType } from '../fhir/references.js';
import { groupBy } from '../groups.js';
import type { Connection } from './connection.js';
import { areCurrent, canCountCurrent } from './freshness.js';

interface Held {
  resource: fhir4.FhirResource;
  size: number;
}

/** For less JSON than this, asking whether it has changed saves too little over fetching it. */
const WORTHWHILE_BYTES = 8 * 1024;

const isWorthwhile = (group: Held[]) => group.reduce((sum, { size }) => sum + size, 0) >= WORTHWHILE_BYTES;

/**
 * Resources that were fetched together, such as the tests of a panel. None is used until the server has confirmed it
 * within the same operation, so the cache saves the server the work of writing them out and never gives an old answer.
 */
export class ResourceCache {
  readonly #held: LRUCache<string, Held>;

  constructor(private readonly bytes: number) {
    this.#held = new LRUCache({ maxSize: Math.max(bytes, 1), sizeCalculation: ({ size }) => size });
  }

  /** Gives those of the resources that are held and still current. One transaction's resources take one request. */
  async confirmed(type: ResourceType, ids: string[], connection: Connection): Promise<fhir4.FhirResource[]> {
    const held = ids.flatMap((id) => this.#held.get(`${type}/${id}`) ?? []);
    const byMoment = groupBy(held, ({ resource }) => resource.meta?.lastUpdated);
    // Asking about more moments than a few would take more requests than fetching does.
    const groups = [...byMoment.values()].filter((group) => group.length >= ids.length / 4 && isWorthwhile(group));
    const current = groups.map(async (group) => {
      const resources = group.map(({ resource }) => resource);
      if (await areCurrent(resources, connection)) return resources;
      for (const { id } of resources) this.#held.delete(`${type}/${id}`);
      return [];
    });
    return (await Promise.all(current)).flat();
  }

  keep(resources: fhir4.FhirResource[], connection: Connection): void {
    if (this.bytes === 0 || !canCountCurrent(connection)) return;
    // Binary cannot be searched, and so not counted.
    const countable = resources.filter(({ resourceType }) => resourceType !== 'Binary');
    const group = countable.map((resource) => ({ resource, size: JSON.stringify(resource).length }));
    if (!isWorthwhile(group)) return;
    for (const held of group) this.#held.set(addressOf(held.resource), held);
  }
}
