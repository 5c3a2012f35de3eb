import { createRequire } from 'node:module';
import type * as Undici from 'undici';
import { limitExceeded } from '../limits.js';
import { malformed } from './failures.js';
import type { Carrier, Incoming, Outgoing, Stop } from './transport.js';

const UTF_8 = new TextDecoder();
const MAX_REDIRECTS = 3;

/** HTTP to one origin and no other. */
export class HttpCarrier implements Carrier {
  readonly #pool: Undici.Pool;

  constructor(
    private readonly origin: string,
    private readonly maxBytes: number,
  ) {
    // Loaded here, since a façade on the embedded store does without it.
    const { Pool } = createRequire(import.meta.url)('undici') as typeof Undici;
    this.#pool = new Pool(origin, { headersTimeout: 0, bodyTimeout: 0 });
  }

  close(): Promise<void> {
    return this.#pool.destroy();
  }

  async carry({ method, url, headers, body }: Outgoing, stop: Stop): Promise<Incoming> {
    for (let redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
      const response = await this.#request({ method, path: url.pathname + url.search, headers, body }, stop);
      const { status, headers: received } = response;
      if (status < 300 || status >= 400 || status === 304) return response;

      const repeatable = method === 'GET' || status === 307 || status === 308;
      const { location } = received;
      if (!repeatable || typeof location !== 'string') throw malformed(`a redirect (HTTP ${status})`);
      url = new URL(location, url);
      if (url.origin !== this.origin) throw malformed('a redirect to another origin, which is not followed');
    }
    throw malformed('too many redirects');
  }

  /** Through undici's lowest interface, which spares each request a stream and an AbortSignal. */
  #request(options: Undici.Dispatcher.DispatchOptions, stop: Stop): Promise<Incoming> {
    const { maxBytes } = this;
    const tooLarge = () => limitExceeded('maxUpstreamResponseBytes', maxBytes);
    return new Promise((resolve, reject) => {
      const chunks: Buffer[] = [];
      let size = 0;
      let head: Omit<Incoming, 'text'> = { status: 0, headers: {} };
      stop.whenStopped(reject);
      if (stop.reason) return;
      this.#pool.dispatch(options, {
        onRequestStart: (controller) => stop.whenStopped((reason) => controller.abort(reason)),
        onResponseStart(controller, status, headers) {
          head = { status, headers };
          if (Number(headers['content-length']) > maxBytes) controller.abort(tooLarge());
        },
        onResponseData(controller, chunk) {
          if ((size += chunk.length) > maxBytes) controller.abort(tooLarge());
          else chunks.push(chunk);
        },
        onResponseEnd: () => resolve({ ...head, text: UTF_8.decode(Buffer.concat(chunks.splice(0))) }),
        onResponseError: (_controller, error) => reject(error),
      });
    });
  }
}
