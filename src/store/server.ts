import { once } from 'node:events';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { SetupError } from '../errors.js';
import { admit } from './admission.js';
import { errorCode } from './database.js';
import type { Reply } from './messages.js';
import { Refusal } from './refusal.js';
import { BASE_PATH } from './routes.js';
import { openStore, type Store, type StoreOptions } from './store.js';

const HOST = '127.0.0.1';
const DRAIN_MS = 5000;
const MAX_BODY_BYTES = 128 * 1024 * 1024;

/** Opens the store and serves it over HTTP, by default on any free port. A port that cannot be used is a `SetupError`. */
export async function startStore({ port = 0, ...options }: StoreOptions & { port?: number }): Promise<Store> {
  const store = await openStore(options);
  let closing: Promise<void> | undefined;
  // The next link of a long POST search is a long URL. Idle connections outlive the clients' own time-outs, so that
  // no client writes to one that is being closed.
  const server = createServer({ maxHeaderSize: 256 * 1024, keepAliveTimeout: 65_000 }, (request, response) => {
    void replyTo(request, store).then((reply) => send(response, reply, closing !== undefined));
  });
  try {
    await once(server.listen(port, HOST), 'listening');
  } catch (error) {
    await store.close();
    const reason = errorCode(error) === 'EADDRINUSE' ? 'it is in use' : errorCode(error);
    throw new SetupError(`The store cannot listen on port ${port}: ${reason}. Choose another --port.`);
  }
  const baseUrl = `http://${HOST}:${(server.address() as AddressInfo).port}${BASE_PATH}`;
  return {
    baseUrl,
    send: (request) => store.send(request, baseUrl),
    fault: () => store.fault(),
    close: () => (closing ??= drain(server).then(() => store.close())),
  };
}

async function replyTo(request: IncomingMessage, store: Store): Promise<Reply> {
  const { method = '', url: path = '', headers } = request;
  try {
    const baseUrl = admit(request) + BASE_PATH;
    const body = method === 'POST' || method === 'PUT' ? await readBytes(request) : undefined;
    return await store.send({ method, path, headers, body }, baseUrl);
  } catch (error) {
    // Otherwise the connection has ended halfway through the body.
    return error instanceof Refusal ? error.reply : { status: 400 };
  }
}

async function readBytes(request: IncomingMessage): Promise<Buffer> {
  const checkSize = (size: number) => {
    if (size <= MAX_BODY_BYTES) return;
    const message = `The body has more than ${MAX_BODY_BYTES} bytes, which is the limit.`;
    throw new Refusal(413, 'too-long', message, { headers: { connection: 'close' } });
  };
  checkSize(Number(request.headers['content-length'] ?? 0));
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of request.iterator({ destroyOnReturn: false }) as AsyncIterable<Buffer>) {
    checkSize((size += chunk.length));
    chunks.push(chunk);
  }
  return Buffer.concat(chunks.splice(0), size);
}

function send(response: ServerResponse, { status, headers, json }: Reply, isLast: boolean): void {
  const body = json === undefined ? undefined : Buffer.from(json);
  if (isLast) response.setHeader('connection', 'close');
  if (body) response.setHeader('content-type', 'application/fhir+json; charset=utf-8');
  if (status !== 204 && status !== 304) response.setHeader('content-length', body?.length ?? 0);
  response.writeHead(status, { 'cache-control': 'no-store', 'x-content-type-options': 'nosniff', ...headers });
  response.end(body);
}

async function drain(server: Server): Promise<void> {
  const deadline = setTimeout(() => server.closeAllConnections(), DRAIN_MS);
  await once(server.close(), 'close');
  clearTimeout(deadline);
}
