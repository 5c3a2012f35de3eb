import { FacadeError } from '../errors.js';
import { isObject, parseJson } from '../fhir/json.js';
import type { ResourceOf, ResourceType } from '../fhir/references.js';
import { tidy } from '../fhir/tidy.js';
import { collectCopies } from '../garbage.js';
import type { Limits } from '../limits.js';
import type { CallContext, Endpoint } from './endpoint.js';
import { failureOf, malformed, outOfScope } from './failures.js';
import { withRetries } from './retry.js';
import { sendTraced } from './tracing.js';

export interface Reply {
  status: number;
  location: string | undefined;
  /** The length of the body, for sizing caches. */
  size: number;
  /** Undefined when the body is empty or is not FHIR JSON. */
  resource: fhir4.FhirResource | undefined;
  /** Whether it refers to anything under a base URL that is not known to be the server's. */
  refersElsewhere: boolean;
}

const ABSOLUTE_REFERENCE = /"reference"\s*:\s*"http/;

/** What a search result and our own extensions add around a document. */
const ENVELOPE_LEVELS = 10;

interface Request {
  method: string;
  /** Relative to the base URL. */
  path: string;
  headers: Record<string, string> | undefined;
  body: string | Buffer | undefined;
}

/** One request with its credentials and retries. Any status but success is thrown. */
export async function exchange(server: Endpoint, context: CallContext, request: Request): Promise<Reply> {
  const { method, body } = request;
  const { credentials } = server;
  const { signal, requestId, trace, callerToken, retries = server.retries } = context;
  const url = urlOf(server.base, request.path);
  const path = url.pathname.slice(server.base.pathname.length);
  if (body) await collectCopies(body.length);
  const send = async () => {
    const headers = {
      accept: 'application/fhir+json',
      ...(requestId && { 'x-request-id': requestId }),
      ...request.headers,
      ...(await credentials?.headers(callerToken)),
    };
    const outgoing = { method, url, headers, body, signal };
    return trace ? sendTraced(trace, server.transport, outgoing, path) : server.transport.send(outgoing);
  };
  const policy = { retries, signal, repeatable: method !== 'POST' };

  let response = await withRetries(send, policy);
  if (response.status === 401 && credentials?.refused()) response = await withRetries(send, policy);
  const { status, headers, text } = response;
  if (status === 401 && credentials?.perCaller && callerToken) {
    throw new FacadeError('UNAUTHENTICATED', 'The FHIR server did not accept the token.');
  }
  if (status === 403 && credentials?.perCaller && callerToken) throw outOfScope(method, path);
  const resource = resourceIn(text, server.limits);
  if (status >= 400) {
    // A proxy's own 404 page says nothing about whether a record exists.
    if (status === 404 && text && !resource) throw malformed('a 404 that is not FHIR: check the base URL');
    throw failureOf(status, resource);
  }
  if (text && !resource) throw malformed('something that is not FHIR JSON');
  const answers = answersIn(resource, path);
  for (const answer of answers) server.ownBases.learnFrom(answer, path);
  const refersElsewhere =
    ABSOLUTE_REFERENCE.test(text) && answers.filter((answer) => server.ownBases.makeRelative(answer, path)).length > 0;
  return { status, location: headers.location, size: text.length, resource, refersElsewhere };
}

export function expect<T extends ResourceType>(type: T, { resource }: Reply, id?: string): ResourceOf<T> {
  if (resource?.resourceType !== type || (id !== undefined && resource.id !== id)) {
    throw malformed(`something other than the ${type} that was asked for`);
  }
  return resource as ResourceOf<T>;
}

function answersIn(resource: fhir4.FhirResource | undefined, path: string): fhir4.FhirResource[] {
  const isBatch = path === '' && resource?.resourceType === 'Bundle' && resource.type === 'batch-response';
  return (isBatch ? (resource.entry ?? []).map((entry) => entry.resource) : [resource]).filter(
    (one) => one !== undefined,
  );
}

/** Joined as text, so that no path can name another host. Some servers know their base only without its slash. */
function urlOf(base: URL, path: string): URL {
  const relative = path.replace(/^\/+/, '');
  return new URL(
    relative === '' || relative.startsWith('?') ? base.href.slice(0, -1) + relative : base.href + relative,
  );
}

function resourceIn(text: string, { maxNesting, maxElements }: Limits): fhir4.FhirResource | undefined {
  if (!text) return undefined;
  let value;
  try {
    value = parseJson(text, maxNesting + ENVELOPE_LEVELS, maxElements);
  } catch (error) {
    if (error instanceof FacadeError) throw error;
    return undefined;
  }
  return isObject(value) && typeof value.resourceType === 'string'
    ? tidy(value as unknown as fhir4.FhirResource)
    : undefined;
}
