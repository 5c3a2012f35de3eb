import { send } from './send.js';
import { serveHttp } from './serve-http.js';

const isAboutLock = ({ url, body }) =>
  /lock-(identifier|patient)-/.test(url.search + body) && !body.includes('"ledger"');

const textOf = (stream) =>
  new Promise((resolve) => {
    const chunks = [];
    stream.on('data', (chunk) => chunks.push(chunk)).on('end', () => resolve(Buffer.concat(chunks).toString()));
  });

/** The paths that a batch asks for. */
export function batchIn({ method, path, body }) {
  const isBatch = method === 'POST' && path === '' && body.startsWith('{"resourceType":"Bundle","type":"batch"');
  return isBatch ? JSON.parse(body).entry.map(({ request }) => request.url) : undefined;
}

/** The text of a batch response, from each entry's `{ status, body }`. */
export function batchResponse(answers) {
  const entries = answers.map(
    ({ status, body }) => `{${status === 200 ? `"resource":${body},` : ''}"response":{"status":"${status}"}}`,
  );
  return `{"resourceType":"Bundle","type":"batch-response","entry":[${entries}]}`;
}

async function answerApart(paths, baseUrl, headers, response) {
  const get = (path) => send({ url: `${baseUrl}/${path}`, method: 'GET', headers });
  response.end(batchResponse(await Promise.all(paths.map((path) => get(path).catch(() => ({ status: 502 }))))));
}

/**
 * Stands between the façade and a real FHIR server, and notes each request. A test may set `fault` to a function of
 * `{ request, response, forward, reply }`, which answers in the server's place by returning anything but undefined.
 * The searches in a batch are noted, and shown to `fault`, as if each had been sent on its own.
 * `onward` gets the answer to a request that is forwarded.
 */
export async function startProxy(targetUrl, { seesThroughBatches = true, onward = send } = {}) {
  const target = new URL(targetUrl);
  const proxy = { requests: [], fault: undefined };

  const { origin, close } = await serveHttp(async (incoming, response) => {
    const url = new URL(incoming.url, target.origin);
    const body = await textOf(incoming);
    const path = url.pathname.slice(target.pathname.replace(/\/$/, '').length + 1);
    const request = { method: incoming.method, path, url, headers: incoming.headers, body };
    const batch = seesThroughBatches && batchIn(request);
    if (batch && proxy.fault) return answerApart(batch, origin + target.pathname, incoming.headers, response);
    const asGet = (entry) => ({
      ...request,
      method: 'GET',
      path: entry.split('?')[0],
      url: new URL(`${targetUrl}/${entry}`),
      body: '',
    });
    proxy.requests.push(...(batch ? batch.map(asGet) : [request]));

    const forward = (sent = request) => onward(sent);
    const reply = ({ status = 200, headers = {}, body: text = '' }) =>
      response.writeHead(status, headers).end(typeof text === 'string' ? text : JSON.stringify(text));
    try {
      if ((await proxy.fault?.({ request, response, forward, reply })) === undefined) reply(await forward());
    } catch {
      response.destroy();
    }
  });

  return Object.assign(proxy, {
    baseUrl: origin + target.pathname,
    close,
    /** The requests that `work` causes, as `GET Patient`, `PUT Bundle/:id` and the like, but for those about a lock alone. */
    async during(work) {
      const start = proxy.requests.length;
      await work();
      return proxy.requests
        .slice(start)
        .filter((request) => !isAboutLock(request))
        .map(({ method, path, url }) => {
          const line = `${method} ${path.replace(/\/.*/, '/:id')}`.trim();
          return url.searchParams.has('date:missing') ? `${line} (undated)` : line;
        });
    },
    /** The same for a second run of `work`, when the façade has found out what the server takes. */
    onceWarm: (work) => work().then(() => proxy.during(work)),
  });
}
