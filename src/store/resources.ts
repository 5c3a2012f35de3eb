import { isObject, type JsonObject } from '../fhir/json.js';
import { isResourceId } from '../fhir/references.js';
import type { Database } from './database.js';
import { withPrinted } from './printed.js';
import { invalid, Refusal } from './refusal.js';
import { RESOURCE_TYPES } from './resource-types.js';
import { addToIndex, removeFromIndex } from './search/indexing.js';
import { type Sql, sql } from './search/sql.js';

export interface Address {
  type: string;
  id: string;
}

export interface Version extends Address {
  version: number;
  /** Milliseconds since 1970. */
  updated: number;
}

interface Head extends Version {
  key: number;
  deleted: boolean;
}

export interface Preconditions {
  ifMatch?: string;
  ifNoneMatch?: string;
}

export const etagOf = ({ version }: Version): string => `W/"${version}"`;
export const locationOf = ({ type, id, version }: Version): string => `${type}/${id}/_history/${version}`;

export function checkType(type: string): void {
  if (!RESOURCE_TYPES.has(type)) throw new Refusal(404, 'not-supported', `"${type}" is not a FHIR R4 resource type.`);
}

/** With an `id`, as in an update, the resource must carry it. */
export function checkResource(value: unknown, type: string, id?: string): JsonObject {
  if (!isObject(value) || value.resourceType !== type) throw invalid(`The resource must have resourceType ${type}.`);
  if (value.meta !== undefined && !isObject(value.meta)) throw invalid(`${type}.meta must be an object.`);
  if (id === undefined) return value;
  if (!isResourceId(id)) throw invalid('An id is 1 to 64 letters, digits, hyphens and dots.');
  if (value.id !== id) throw invalid(`${type}.id must be the id in the URL.`);
  return value;
}

/** Whether a list of ETags, or `*`, names this version. FHIR compares them weakly, in `If-Match` too. */
export function namesVersion(etags: string, { version }: Version): boolean {
  return etags.split(',').some((etag) => ['*', String(version)].includes(etag.trim().replace(/^W\/|"/g, '')));
}

/** What is known of a resource without reading it. A deleted one keeps its row, so that its versions go on. */
function headOf(database: Database, { type, id }: Address): Head | undefined {
  const row = database.one('SELECT key, version, updated, json IS NULL FROM resource WHERE type = ? AND id = ?', [
    type,
    id,
  ]);
  if (!row) return undefined;
  const [key, version, updated, deleted] = row as [number, number, number, number];
  return { type, id, key, version, updated, deleted: deleted === 1 };
}

export function currentVersion(database: Database, address: Address): Head {
  const head = headOf(database, address);
  if (!head) throw new Refusal(404, 'not-found', `${address.type}/${address.id} is not known.`);
  if (head.deleted) throw new Refusal(410, 'deleted', `${address.type}/${address.id} was deleted.`);
  return head;
}

/** Of a resource that exists. */
export function jsonOf(database: Database, { type, id }: Address): string {
  return String(database.one('SELECT json FROM resource WHERE type = ? AND id = ?', [type, id])?.[0]);
}

/** Creates or replaces. Call it within a write transaction. */
export function putResource(
  database: Database,
  { type, id }: Address,
  resource: JsonObject,
  preconditions: Preconditions = {},
): Version & { created: boolean } {
  const head = headOf(database, { type, id });
  checkPreconditions({ type, id }, head, preconditions);
  const { version, updated } = following(head);
  const stamp = { versionId: String(version), lastUpdated: new Date(updated).toISOString() };
  const meta = { ...stamp, ...(resource.meta as JsonObject | undefined), ...stamp };
  // Spread twice: first for the order of the keys, then for their values.
  const header = { resourceType: type, id, meta };
  const stored = { ...header, ...resource, ...header };
  const length = withPrinted(database, stored, (json) => {
    if (head) return replaceRow(database, head, { version, updated }, json);
    const insert = sql`INSERT INTO resource SELECT NULL, ${type}, ${id}, ${version}, ${updated}, ${json}`;
    database.run(insert.text, insert.values);
  });
  addToIndex(database, head?.key ?? Number(database.one('SELECT last_insert_rowid()')?.[0]), stored, length);
  return { type, id, version, updated, created: !head || head.deleted };
}

/** Deleting what is not there succeeds (https://hl7.org/fhir/R4/http.html#delete). Call it within a write transaction. */
export function deleteResource(database: Database, address: Address, preconditions: Preconditions): void {
  const head = headOf(database, address);
  checkPreconditions(address, head, preconditions);
  if (head && !head.deleted) replaceRow(database, head, following(head), sql`NULL`);
}

function following(head: Head | undefined): Pick<Version, 'version' | 'updated'> {
  return { version: (head?.version ?? 0) + 1, updated: Math.max(Date.now(), (head?.updated ?? 0) + 1) };
}

function replaceRow(
  database: Database,
  { key }: Head,
  { version, updated }: ReturnType<typeof following>,
  json: Sql,
): void {
  removeFromIndex(database, key);
  const update = sql`UPDATE resource SET version = ${version}, updated = ${updated}, json = (SELECT ${json}) WHERE key = ${key}`;
  database.run(update.text, update.values);
}

function checkPreconditions(
  { type, id }: Address,
  head: Head | undefined,
  { ifMatch, ifNoneMatch }: Preconditions,
): void {
  const live = head?.deleted ? undefined : head;
  // Version 0 is "not there yet": the only way to ask HAPI for a create-only update, so clients send it to us too.
  if (ifMatch !== undefined && !(live ? namesVersion(ifMatch, live) : ifMatch === 'W/"0"')) {
    const state = live ? `is at version ${live.version}` : 'does not exist';
    throw new Refusal(412, 'conflict', `If-Match failed: ${type}/${id} ${state}.`);
  }
  if (ifNoneMatch !== undefined && live && namesVersion(ifNoneMatch, live)) {
    throw new Refusal(412, 'duplicate', `If-None-Match failed: ${type}/${id} exists, at version ${live.version}.`);
  }
}
