import { isDeepStrictEqual } from 'node:util';
import type { Connection } from './connection.js';
import { isSearchRefusal, Refusal } from './failures.js';
import { ownMeta } from './outline.js';

const confirmedAt = new WeakMap<fhir4.FhirResource, number | undefined>();

/** Whether a resource that was read earlier is still as the server has it. */
export async function isCurrent(held: fhir4.FhirResource, connection: Connection): Promise<boolean> {
  // Taken first, so that a write during the request counts as coming after it.
  const revision = connection.server.revision?.();
  if (revision !== undefined && confirmedAt.get(held) === revision) return true;
  const isSame = await hasSameMeta(held, connection);
  if (isSame) confirmedAt.set(held, revision);
  return isSame;
}

/**
 * An ETag cannot tell: `$meta-add` adds a security label, tag or profile and leaves the version as it was. So this reads
 * `meta` alone, if the server can give that.
 */
async function hasSameMeta(held: fhir4.FhirResource, connection: Connection): Promise<boolean> {
  const { dialect, credentials, refusedMetaReads } = connection.server;
  // With the caller's own token it must be a read, since that is what the server's access rules are sure to cover.
  const ways = dialect.hasCheapMeta && !credentials?.perCaller ? ['/$meta', '?_elements=meta'] : ['?_elements=meta'];
  if (!held.meta?.versionId) return false;
  for (const way of ways.filter((one) => !refusedMetaReads.has(one))) {
    try {
      const answer = (await connection.readReply(held.resourceType, held.id ?? '', way))?.resource;
      const meta = answer?.resourceType === 'Parameters' ? answer.parameter?.[0]?.valueMeta : answer?.meta;
      return isDeepStrictEqual(stateOf(meta), stateOf(held.meta));
    } catch (error) {
      if (!(error instanceof Refusal) && !isSearchRefusal(error)) throw error;
      refusedMetaReads.add(way);
    }
  }
  return false;
}

function stateOf(meta: fhir4.Meta | undefined) {
  const { versionId, lastUpdated = '', profile = [], security = [], tag = [] } = ownMeta(meta) ?? {};
  const codesOf = (labels: fhir4.Coding[]) => labels.map(({ system, code }) => `${system}|${code}`).sort();
  return [versionId, Date.parse(lastUpdated), [...profile].sort(), codesOf(security), codesOf(tag)];
}
