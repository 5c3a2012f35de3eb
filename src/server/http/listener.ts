import { once } from 'node:events';
import { createServer, IncomingMessage, ServerResponse } from 'node:http';
import type { AddressInfo, Socket } from 'node:net';
import type { Express } from 'express';
import { SetupError } from '../../errors.js';

const FAULTS: Record<string, string> = {
  EADDRINUSE: 'the port is taken. Choose another with --port',
  EACCES: 'this user may not open that port. Choose another with --port',
  EADDRNOTAVAIL: '--host is not an address of this machine',
  ENOTFOUND: '--host is not a known name',
  EAI_AGAIN: '--host is not a known name',
};

/** Longer than the idle time of common load balancers, which would otherwise reuse a connection as it closes. */
const KEEP_ALIVE_MS = 65_000;
const TIME_TO_SEND_A_REQUEST_MS = 120_000;
/** A client that stops reading would otherwise hold its response in memory for ever. */
const LONGEST_STALL_MS = 30_000;

export interface Listener {
  /** Such as `http://127.0.0.1:4000`. */
  origin: string;
  /** Starts answering. Requests that came earlier have been waiting. */
  serve(app: Express): void;
  /** Takes no new connections, and waits for the requests in flight, for at most this long. */
  drain(timeoutMs: number): Promise<void>;
}

/** Binds before anything slow is loaded, so that a taken port is reported at once. */
export async function listen(host: string, port: number): Promise<Listener> {
  // By connection, since one Set that every request joins and leaves keeps them all until a full garbage collection.
  const bySocket = new Map<Socket, ServerResponse[]>();
  const inFlight = () => [...bySocket.values()].flat();
  let handler: Express | undefined;
  class AppRequest extends IncomingMessage {}
  class AppResponse<R extends IncomingMessage = IncomingMessage> extends ServerResponse<R> {}
  const server = createServer(
    {
      keepAliveTimeout: KEEP_ALIVE_MS,
      requestTimeout: TIME_TO_SEND_A_REQUEST_MS,
      IncomingMessage: AppRequest,
      ServerResponse: AppResponse,
    },
    (request, response) => {
      const responses = bySocket.get(request.socket) ?? [];
      responses.push(response);
      response.once('close', () => {
        responses.splice(responses.indexOf(response), 1);
        if (!server.listening) server.closeIdleConnections();
      });
      handler?.(request, response);
    },
  );

  server.on('connection', (socket: Socket) => {
    bySocket.set(socket, []);
    socket.once('close', () => bySocket.delete(socket));
  });

  // Silence is no stall while the answer is still being worked out.
  server.setTimeout(LONGEST_STALL_MS, (socket) => {
    const isWorking = bySocket.get(socket)?.some(({ req, headersSent }) => req.complete && !headersSent);
    if (!isWorking) socket.destroy();
  });

  await once(server.listen(port, host.replace(/^\[|]$/g, '')), 'listening').catch((error: NodeJS.ErrnoException) => {
    throw new SetupError(`Cannot listen on ${host}:${port}: ${FAULTS[error.code ?? ''] ?? error.code}.`);
  });
  const bound = server.address() as AddressInfo;

  return {
    origin: `http://${bound.address.includes(':') ? `[${bound.address}]` : bound.address}:${bound.port}`,
    serve(app) {
      // Express changes the prototype of each request and response, which makes V8 keep them, and all that they hold,
      // until a full garbage collection. Objects that are born with its prototype need no change.
      app.request = Object.setPrototypeOf(AppRequest.prototype, app.request) as Express['request'];
      app.response = Object.setPrototypeOf(AppResponse.prototype, app.response) as Express['response'];
      handler = app;
      for (const response of inFlight()) app(response.req, response);
    },
    async drain(timeoutMs) {
      const closed = once(server.close(), 'close');
      for (const response of inFlight()) if (!response.headersSent) response.setHeader('Connection', 'close');
      const deadline = setTimeout(() => server.closeAllConnections(), timeoutMs);
      await closed;
      clearTimeout(deadline);
    },
  };
}
