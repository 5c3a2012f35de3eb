import { EXPUNGE } from '../fhir/systems.js';
import { capabilities } from './capabilities.js';
import type { Database } from './database.js';
import type { Health } from './health.js';
import { create, expungeAll, read, remove, searchType, transaction, update, type Call } from './interactions.js';
import type { Reply, StoreRequest } from './messages.js';
import { notSupported, Refusal } from './refusal.js';
import { checkType } from './resources.js';

export const BASE_PATH = '/fhir';

type Handlers = Partial<Record<string, () => Reply>>;

interface Context {
  database: Database;
  health: Health;
  baseUrl: string;
}

/** Never throws: every failure becomes an OperationOutcome. */
export function answer(request: StoreRequest, { database, health, baseUrl }: Context): Reply {
  try {
    const [, path = '', query] = /^([^?]*)(.*)$/s.exec(request.path) ?? [];
    const call = { database, request, baseUrl, parameters: new URLSearchParams(query) };
    checkWantsJson(call);
    const handlers = handlersAt(path, call);
    const handler = handlers[request.method === 'HEAD' ? 'GET' : request.method];
    if (handler) return handler();
    const allow = Object.keys(handlers).join(', ');
    throw new Refusal(405, 'not-supported', `This path takes ${allow}.`, { headers: { allow } });
  } catch (error) {
    return (error instanceof Refusal ? error : health.failed(error, request.body?.length)).reply;
  }
}

function handlersAt(path: string, call: Call): Handlers {
  if (!`${path}/`.startsWith(`${BASE_PATH}/`)) throw new Refusal(404, 'not-found', `The FHIR base is ${BASE_PATH}.`);
  const [type, id, ...rest] = path.slice(BASE_PATH.length).replace(/\/$/, '').split('/').slice(1);
  if (type === undefined) return { POST: () => transaction(call) };
  if (type === 'metadata' && id === undefined) {
    return { GET: () => ({ status: 200, json: JSON.stringify(capabilities(call.baseUrl)) }) };
  }
  if (type === `$${EXPUNGE.name}` && id === undefined) return { POST: () => expungeAll(call) };
  checkType(type);
  if (id === undefined) return { GET: () => searchType(call, type), POST: () => create(call, type) };
  if (id === '_search' && rest.length === 0) return { POST: () => searchType(call, type) };
  if (!/^([_$]|%24)/.test(id)) {
    const address = { type, id };
    checkNoParameters(call);
    if (rest.length === 0) {
      return { GET: () => read(call, address), PUT: () => update(call, address), DELETE: () => remove(call, address) };
    }
    if (rest.length === 2 && rest[0] === '_history') return { GET: () => read(call, address, rest[1]) };
  }
  throw notSupported(`History, other operations and compartments are not offered. See ${BASE_PATH}/metadata.`);
}

function checkWantsJson({ request, parameters }: Call): void {
  const wanted = parameters.get('_format') ?? request.headers.accept;
  if (wanted && !/json|\*/i.test(wanted)) throw new Refusal(406, 'not-supported', 'The store answers in JSON only.');
}

function checkNoParameters({ parameters }: Call): void {
  const name = [...parameters.keys()].find((key) => !['_format', '_pretty', '_elements'].includes(key));
  if (name !== undefined) throw notSupported(`The parameter "${name}" is not offered on a single resource.`);
}
