import DataLoader from 'dataloader';
import { addressOf, type ResourceType } from '../fhir/references.js';
import { addTo } from '../groups.js';
import type { Connection } from './connection.js';
import type { ResourceCache } from './resource-cache.js';

export type ResourceLoader = DataLoader<string, fhir4.FhirResource | undefined>;

/** Loads resources by `Type/id`, a level of a query at a time. A failure spoils only the keys of its own type. */
export function resourceLoader(connection: Connection, cache?: ResourceCache): ResourceLoader {
  return new DataLoader(async (addresses: readonly string[]) => {
    const idsByType = new Map<string, string[]>();
    for (const address of addresses) {
      const [type = '', id = ''] = address.split('/');
      addTo(idsByType, type, id);
    }
    const results = new Map<string, fhir4.FhirResource | Error>();
    await Promise.all(
      [...idsByType].map(async ([type, ids]) => {
        try {
          const note = (resource: fhir4.FhirResource) => results.set(addressOf(resource), resource);
          (await cache?.confirmed(type as ResourceType, ids, connection))?.forEach(note);
          const missing = ids.filter((id) => !results.has(`${type}/${id}`));
          const fetched = await readAll(connection, type as ResourceType, missing);
          fetched.forEach(note);
          cache?.keep(fetched, connection);
        } catch (error) {
          for (const id of ids) results.set(`${type}/${id}`, error as Error);
        }
      }),
    );
    return addresses.map((address) => results.get(address));
  });
}

async function readAll(connection: Connection, type: ResourceType, ids: string[]): Promise<fhir4.FhirResource[]> {
  // Binary cannot be searched.
  if (ids.length > 1 && type !== 'Binary') return connection.searchAny(type, '_id', ids);
  const found = await Promise.all(ids.map((id) => connection.read(type, id)));
  return found.filter((resource) => resource !== undefined);
}
