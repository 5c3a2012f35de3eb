import { isObject, type JsonObject } from '../fhir/json.js';
import { UnparsedEntries } from './body.js';
import { rewriteLinks } from './links.js';
import { invalid, notSupported, Refusal } from './refusal.js';
import { checkResource, checkType, type Preconditions } from './resources.js';

/** Its `resource` is to be asked for once. */
export type Entry = { index: number; type: string; fullUrl?: string; searches?: string[] } & (
  | { method: 'POST'; resource: () => JsonObject; ifNoneExist?: string }
  | { method: 'PUT'; id: string; resource: () => JsonObject; preconditions: Preconditions }
  | { method: 'DELETE'; id: string; preconditions: Preconditions }
);

export function parseEntries(body: unknown, baseUrl: string): Entry[] {
  const { type, entry = [] } = checkResource(body, 'Bundle');
  if (type !== 'transaction') {
    throw notSupported(
      'Only a Bundle of type transaction can be posted to the base. POST [base]/Bundle stores one whole.',
    );
  }
  if (!Array.isArray(entry) && !(entry instanceof UnparsedEntries)) throw invalid('Bundle.entry must be a list.');
  const readers = Array.isArray(entry) ? entry.map((item: unknown) => () => item) : entry.readers;
  return readers.map((read, index) => {
    const item = read();
    return blaming(index, () => parseEntry(item, index, baseUrl, resourceFrom(read)));
  });
}

/** Runs `work`, and names the entry in any refusal. */
export function blaming<T>(index: number, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw error instanceof Refusal ? error.at(`Bundle.entry[${index}]`) : error;
  }
}

const resourceFrom = (read: () => unknown) => () => (read() as JsonObject).resource as JsonObject;

/** The conditional references, such as `Patient?identifier=1`. */
function searchesIn(resource: JsonObject): string[] {
  const searches: string[] = [];
  rewriteLinks(
    resource,
    (link, element) => void (element === 'reference' && link.includes('?') && searches.push(link)),
  );
  return searches;
}

function parseEntry(entry: unknown, index: number, baseUrl: string, resource: () => JsonObject): Entry {
  if (!isObject(entry) || !isObject(entry.request)) throw invalid('An entry needs a request.');
  const { request } = entry;
  const url = optionalText(request, 'url');
  if (!url) throw invalid('request.url is missing.');
  if (url.includes('?'))
    throw notSupported(
      'request.url cannot hold a search. Of the conditional interactions, only ifNoneExist is offered.',
    );
  const path = url.startsWith(`${baseUrl}/`) ? url.slice(baseUrl.length) : url;
  const [type = '', id, ...rest] = path.replace(/^\//, '').split('/');
  checkType(type);

  const { method } = request;
  const common = { index, type, fullUrl: optionalText(entry, 'fullUrl') };
  if (method === 'POST') {
    if (id) throw invalid('The request.url of a POST is a type alone.');
    return {
      ...common,
      method,
      resource,
      searches: searchesIn(checkResource(entry.resource, type)),
      ifNoneExist: optionalText(request, 'ifNoneExist'),
    };
  }
  if (method !== 'PUT' && method !== 'DELETE') throw notSupported('request.method must be POST, PUT or DELETE.');
  if (!id || rest.length > 0) throw invalid(`The request.url of a ${method} is Type/id.`);
  const preconditions = {
    ifMatch: optionalText(request, 'ifMatch'),
    ifNoneMatch: optionalText(request, 'ifNoneMatch'),
  };
  if (method === 'DELETE') return { ...common, method, id, preconditions };
  return {
    ...common,
    method,
    id,
    preconditions,
    resource,
    searches: searchesIn(checkResource(entry.resource, type, id)),
  };
}

function optionalText(holder: JsonObject, name: string): string | undefined {
  const value = holder[name];
  if (value !== undefined && typeof value !== 'string') throw invalid(`${name} must be a string.`);
  return value;
}
