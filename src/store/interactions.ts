import { randomUUID } from 'node:crypto';
import { preferredReturn } from '../fhir/headers.js';
import { readForm, readJson } from './body.js';
import type { Database } from './database.js';
import { expunge } from './expunge.js';
import type { Reply, StoreRequest } from './messages.js';
import { Refusal } from './refusal.js';
import {
  checkResource,
  currentVersion,
  deleteResource,
  etagOf,
  jsonOf,
  locationOf,
  namesVersion,
  putResource,
  type Address,
  type Preconditions,
  type Version,
} from './resources.js';
import { findOnly, search } from './search/search.js';
import { parseElements, subsetAt } from './search/subsets.js';
import { transact } from './transaction.js';

export interface Call {
  database: Database;
  request: StoreRequest;
  parameters: URLSearchParams;
  baseUrl: string;
}

export function read({ database, request, parameters }: Call, address: Address, version?: string): Reply {
  const elements = parseElements(parameters);
  return database.read(() => {
    const current = currentVersion(database, address);
    if (version !== undefined && version !== String(current.version)) {
      throw new Refusal(404, 'not-found', `Only the current version is kept, which is ${current.version}.`);
    }
    const headers = versionHeaders(current);
    if (namesVersion(request.headers['if-none-match'] ?? '', current)) return { status: 304, headers };
    const json = elements ? subsetAt(database, current.key, address.type, elements) : jsonOf(database, address);
    return { status: 200, headers, json };
  });
}

export function create(call: Call, type: string): Reply {
  const { database, request, baseUrl } = call;
  const resource = checkResource(readJson(request), type);
  const condition = request.headers['if-none-exist']?.toString();
  return database.write(() => {
    const id = condition === undefined ? undefined : findOnly(database, type, condition, baseUrl);
    if (id) return written(call, currentVersion(database, { type, id }), false);
    return written(call, putResource(database, { type, id: randomUUID() }, resource), true);
  });
}

export function update(call: Call, address: Address): Reply {
  const { database, request } = call;
  const resource = checkResource(readJson(request), address.type, address.id);
  return database.write(() => {
    const stored = putResource(database, address, resource, preconditionsOf(request));
    return written(call, stored, stored.created);
  });
}

export function remove({ database, request }: Call, address: Address): Reply {
  database.write(() => deleteResource(database, address, preconditionsOf(request)));
  return { status: 204 };
}

export function searchType({ database, request, parameters, baseUrl }: Call, type: string): Reply {
  const all = request.method === 'POST' ? new URLSearchParams([...parameters, ...readForm(request)]) : parameters;
  return { status: 200, json: search(database, type, all, baseUrl) };
}

export function transaction({ database, request, baseUrl }: Call): Reply {
  const withResources = preferredReturn(request.headers.prefer) === 'representation';
  return { status: 200, json: transact(database, readJson(request), baseUrl, withResources) };
}

export function expungeAll({ database, request }: Call): Reply {
  checkResource(readJson(request), 'Parameters');
  expunge(database);
  return { status: 204 };
}

function written({ database, request, baseUrl }: Call, stored: Version, created: boolean): Reply {
  const location = `${baseUrl}/${locationOf(stored)}`;
  return {
    status: created ? 201 : 200,
    headers: { ...versionHeaders(stored), location, 'content-location': location },
    json: preferredReturn(request.headers.prefer) === 'minimal' ? undefined : jsonOf(database, stored),
  };
}

function versionHeaders(version: Version): Record<string, string> {
  return { etag: etagOf(version), 'last-modified': new Date(version.updated).toUTCString() };
}

function preconditionsOf({ headers }: StoreRequest): Preconditions {
  return { ifMatch: headers['if-match'], ifNoneMatch: headers['if-none-match'] };
}
