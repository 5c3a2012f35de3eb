import type { Connection } from './connection.js';

/** Not with the caller's own token: a count does not pass a server's checks on who may read a resource. */
export function canCountCurrent({ server }: Connection): boolean {
  return server.dialect.countsCheaply && !server.credentials?.perCaller;
}

/** Whether resources of one type and one `lastUpdated` are all still there, unchanged. False if we cannot ask. */
export async function areCurrent(resources: fhir4.FhirResource[], connection: Connection): Promise<boolean> {
  const [first] = resources;
  const _lastUpdated = first?.meta?.lastUpdated;
  if (!canCountCurrent(connection) || !first || !_lastUpdated) return false;
  const _id = resources.map(({ id }) => id).join(',');
  const isLong = _id.length > connection.server.maxQueryLength / 2;
  return (await connection.count(first.resourceType, { _id, _lastUpdated }, isLong)) === resources.length;
}
