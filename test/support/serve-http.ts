import { once } from 'node:events';
import { createServer } from 'node:http';

/** Serves a request handler or an Express application on a free loopback port. */
export async function serveHttp(handler) {
  const server = createServer(handler).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return {
    origin: `http://127.0.0.1:${server.address().port}`,
    async close() {
      server.close().closeAllConnections();
      await once(server, 'close');
    },
  };
}
