import { Agent } from 'undici';

const HOP_HEADERS = new Set([
  'host',
  'connection',
  'content-length',
  'content-encoding',
  'transfer-encoding',
  'keep-alive',
  'accept-encoding',
]);
const endToEnd = (headers) => Object.fromEntries(Object.entries(headers).filter(([name]) => !HOP_HEADERS.has(name)));

const agent = new Agent();

/** Passes a request on, with bodies as text. The tests make so many that `fetch` or `node:http` would show in their time. */
export function send({ url, method, headers, body }) {
  const { origin, pathname, search } = new URL(url);
  const options = { origin, path: pathname + search, method, headers: endToEnd(headers), body: body || undefined };
  return new Promise((resolve, reject) => {
    const chunks = [];
    let head;
    agent.dispatch(options, {
      onRequestStart: () => undefined,
      onResponseStart: (_controller, status, received) => (head = { status, headers: endToEnd(received) }),
      onResponseData: (_controller, chunk) => chunks.push(chunk),
      onResponseEnd: () => resolve({ ...head, body: Buffer.concat(chunks).toString() }),
      onResponseError: (_controller, error) => reject(error),
    });
  });
}

/** The same to an embedded store, which needs no socket for it. */
export const sendingTo =
  (store) =>
  async ({ url, method, headers, body }) => {
    const { pathname, search } = new URL(url);
    const reply = await store.send({ method, path: pathname + search, headers: endToEnd(headers), body });
    const type = reply.json && { 'content-type': 'application/fhir+json' };
    return { status: reply.status, headers: { ...type, ...reply.headers }, body: reply.json ?? '' };
  };
