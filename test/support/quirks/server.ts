import { parseJson, stringifyJson } from '../../../src/fhir/json.js';
import { startProxy } from '../proxy.js';
import { send } from '../send.js';

/*
 * A quirk is a function of `(request, next)` that gives an answer, and plays one habit of a real server over a sound one.
 * A request is `{ method, path, url, headers, body }` and an answer `{ status, headers, body }`, with bodies as text.
 * `next(request)` asks the quirks further down, and at last the server.
 */

/**
 * Serves `targetUrl` with these quirks, the first outermost. A test may replace `quirks` at any time. `answer` is the same
 * server without a socket in between.
 */
export async function startQuirkyServer(targetUrl, quirks = [], onward = send) {
  const basePath = new URL(targetUrl).pathname.replace(/\/$/, '');
  function answer(request) {
    // Quirks change the URL in place.
    const url = new URL(request.url);
    const chain = server.quirks.reduceRight((next, quirk) => (inner) => quirk(inner, next), onward);
    return chain({ ...request, url, path: url.pathname.slice(basePath.length + 1) });
  }
  const { baseUrl, close } = await startProxy(targetUrl, { seesThroughBatches: false, onward: answer });
  const server = { baseUrl, close, quirks, answer };
  return server;
}

export const isSearch = ({ method, path }) =>
  method === 'GET' ? /^[A-Z]\w+$/.test(path) : method === 'POST' && path.endsWith('/_search');
export const isTransaction = ({ method, path }) => method === 'POST' && path === '';
export const typeOf = ({ path }) => path.split('/')[0];

export const parametersOf = ({ url, body }) => new URLSearchParams([...url.searchParams, ...new URLSearchParams(body)]);

/** A GET of another path on the same server. */
export function getOf(request, path, parameters = '') {
  const url = new URL(request.url);
  url.pathname = `${url.pathname.slice(0, url.pathname.length - request.path.length).replace(/\/$/, '')}/${path}`;
  url.search = String(parameters);
  return { method: 'GET', path, url, headers: {}, body: '' };
}

/** A request or an answer, with its JSON changed in place by `change`. Decimals keep their written form. */
export function edited(message, change) {
  if (!message.body) return message;
  const json = parseJson(message.body);
  change(json);
  return { ...message, body: stringifyJson(json) };
}

export const answerOf = (status, json) => ({
  status,
  headers: { 'content-type': 'application/fhir+json' },
  body: stringifyJson(json),
});
export const outcomeOf = (code, diagnostics, severity = 'error') => ({
  resourceType: 'OperationOutcome',
  issue: [{ severity, code, diagnostics }],
});
export const refusal = (status, code, diagnostics) => answerOf(status, outcomeOf(code, diagnostics));

/** A quirk that changes each page of search results in place, of one type or of all. */
export const changingPages = (change, type?) => async (request, next) => {
  const answer = await next(request);
  const applies = isSearch(request) && answer.status === 200 && (!type || typeOf(request) === type);
  return applies ? edited(answer, (page) => change(page, request)) : answer;
};
