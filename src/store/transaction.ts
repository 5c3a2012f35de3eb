import { randomUUID } from 'node:crypto';
import { parseRestUrl } from '../fhir/references.js';
import type { Database } from './database.js';
import { rewriteLinks } from './links.js';
import { invalid, Refusal } from './refusal.js';
import { currentVersion, deleteResource, etagOf, jsonOf, locationOf, putResource, type Version } from './resources.js';
import { findOnly } from './search/search.js';
import { blaming, parseEntries, type Entry } from './transaction-entries.js';

/** An entry with the id that it ends up at. `matched` is a conditional create that has nothing to create. */
type Step = Entry & { id: string; matched?: boolean };

/** Carries out a transaction (https://hl7.org/fhir/R4/http.html#transaction), and gives the response as JSON text. */
export function transact(database: Database, body: unknown, baseUrl: string, withResources: boolean): string {
  const entries = parseEntries(body, baseUrl);
  const responses = entries.map(() => '{"response":{"status":"204 No Content"}}');
  const respond = (step: Step, stored: Version, created: boolean) => {
    const response = JSON.stringify({
      status: created ? '201 Created' : '200 OK',
      location: locationOf(stored),
      etag: etagOf(stored),
      lastModified: new Date(stored.updated).toISOString(),
    });
    const resource = withResources
      ? `"fullUrl":"${baseUrl}/${step.type}/${step.id}","resource":${jsonOf(database, step)},`
      : '';
    responses[step.index] = `{${resource}"response":${response}}`;
  };

  database.write(() => {
    forEach(entries, (entry) => entry.method === 'DELETE' && deleteResource(database, entry, entry.preconditions));
    const steps = assignIds(database, entries, baseUrl);
    const resolve = linkResolver(database, steps, baseUrl);
    const writes = steps.filter((step) => step.method !== 'DELETE').filter(({ matched }) => !matched);
    const baseOf = ({ fullUrl }: Step) => parseRestUrl(fullUrl)?.base ?? '';
    // These first, so that a conditional reference sees the same store wherever its entry stands.
    forEach(writes, (step) => step.searches?.forEach((link) => resolve(link, baseOf(step), true)));
    forEach(writes, (step) => {
      const [resource, base] = [step.resource(), baseOf(step)];
      rewriteLinks(resource, (link, element) => resolve(link, base, element === 'reference'));
      const stored = putResource(database, step, resource, step.method === 'PUT' ? step.preconditions : {});
      respond(step, stored, stored.created);
    });
    forEach(steps, (step) => step.matched && respond(step, currentVersion(database, step), false));
  });
  const entry = responses.length > 0 ? `,"entry":[${responses.join(',')}]` : '';
  return `{"resourceType":"Bundle","type":"transaction-response"${entry}}`;
}

function forEach<E extends Entry>(entries: E[], work: (entry: E) => unknown): void {
  for (const entry of entries) blaming(entry.index, () => work(entry));
}

function assignIds(database: Database, entries: Entry[], baseUrl: string): Step[] {
  const changedBy = new Map<string, number>();
  const idByCondition = new Map<string, string>();
  const assign = (entry: Entry): Step => {
    if (entry.method !== 'POST') {
      const address = `${entry.type}/${entry.id}`;
      if (changedBy.has(address)) throw invalid(`${address} is also changed by entry ${changedBy.get(address)}.`);
      changedBy.set(address, entry.index);
      return entry;
    }
    if (entry.ifNoneExist === undefined) return { ...entry, id: randomUUID() };
    // Entries with one condition make one resource, as they would if they were sent in turn.
    const condition = `${entry.type}?${entry.ifNoneExist}`;
    const match = idByCondition.get(condition) ?? findOnly(database, entry.type, entry.ifNoneExist, baseUrl);
    const id = match ?? randomUUID();
    idByCondition.set(condition, id);
    return { ...entry, id, matched: match !== undefined };
  };
  return entries.map((entry) => blaming(entry.index, () => assign(entry)));
}

/** Maps a link, in an entry whose `fullUrl` has `base`, to the `Type/id` that it means. */
function linkResolver(database: Database, steps: Step[], baseUrl: string) {
  const targets = new Map<string, string>();
  forEach(steps, ({ fullUrl, type, id, method }) => {
    if (!fullUrl || method === 'DELETE') return;
    const target = `${type}/${id}`;
    if ((targets.get(fullUrl) ?? target) !== target) throw invalid('An earlier entry has the same fullUrl.');
    targets.set(fullUrl, target);
  });
  return (link: string, base: string, maySearch: boolean): string | undefined => {
    const known = targets.get(link) ?? (base ? targets.get(base + link) : undefined);
    const type = known === undefined && maySearch ? /^([A-Z][A-Za-z]+)\?/.exec(link)?.[1] : undefined;
    if (!type) return known;
    const id = findOnly(database, type, link, baseUrl);
    if (!id) throw new Refusal(412, 'not-found', `No ${type} meets a conditional reference.`);
    targets.set(link, `${type}/${id}`);
    return `${type}/${id}`;
  };
}
