import type { IncomingHttpHeaders } from 'node:http';
import pLimit, { type LimitFunction } from 'p-limit';
import { type Dispatcher, Pool } from 'undici';
import { FacadeError } from '../errors.js';
import { limitExceeded } from '../limits.js';
import { cancelled, malformed, timedOut, unreachable } from './failures.js';

export interface Outgoing {
  method: string;
  url: URL;
  headers: Record<string, string>;
  body?: string;
  signal?: AbortSignal;
}

export interface Incoming {
  status: number;
  headers: IncomingHttpHeaders;
  text: string;
}

export interface TransportOptions {
  origin: string;
  timeoutMs: number;
  concurrency: number;
  maxBytes: number;
  observe?: (exchange: { method: string; status: number | undefined; seconds: number }) => void;
}

const MAX_REDIRECTS = 3;
/** A write of thousands of entries rightly takes a server longer than any read. */
const WRITE_TIMEOUT_FACTOR = 10;
const LARGE_WRITE_BYTES = 500_000;

/** HTTP to one origin and no other, bounded in time, size and concurrency. */
export class Transport {
  readonly #pool: Pool;
  readonly #queue: LimitFunction;

  constructor(private readonly options: TransportOptions) {
    this.#pool = new Pool(options.origin, { headersTimeout: 0, bodyTimeout: 0 });
    this.#queue = pLimit(options.concurrency);
  }

  /** The time-out includes the wait for a turn, so a stalled server cannot make the queue grow without end. */
  async send(request: Outgoing): Promise<Incoming> {
    const isLarge = (request.body?.length ?? 0) > LARGE_WRITE_BYTES;
    const timeoutMs = this.options.timeoutMs * (isLarge ? WRITE_TIMEOUT_FACTOR : 1);
    const stop = new AbortController();
    const timer = setTimeout(() => stop.abort(timedOut(timeoutMs)), timeoutMs);
    const cancel = () => stop.abort(cancelled());
    if (request.signal?.aborted) cancel();
    request.signal?.addEventListener('abort', cancel);
    const started = performance.now();
    let status: number | undefined;
    try {
      const response = await this.#queue(() => this.#follow(request, stop.signal));
      status = response.status;
      return response;
    } catch (error) {
      if (stop.signal.aborted) throw stop.signal.reason as FacadeError;
      throw error instanceof FacadeError ? error : unreachable(error);
    } finally {
      clearTimeout(timer);
      request.signal?.removeEventListener('abort', cancel);
      this.options.observe?.({ method: request.method, status, seconds: (performance.now() - started) / 1000 });
    }
  }

  close(): Promise<void> {
    return this.#pool.destroy();
  }

  async #follow({ method, url, headers, body }: Outgoing, signal: AbortSignal): Promise<Incoming> {
    for (let redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
      signal.throwIfAborted();
      const response = await this.#pool.request({ method, path: url.pathname + url.search, headers, body, signal });
      const { statusCode: status, headers: received } = response;
      const text = await this.#read(response);
      if (status < 300 || status >= 400 || status === 304) return { status, headers: received, text };

      const repeatable = method === 'GET' || status === 307 || status === 308;
      const { location } = received;
      if (!repeatable || typeof location !== 'string') throw malformed(`a redirect (HTTP ${status})`);
      url = new URL(location, url);
      if (url.origin !== this.options.origin) throw malformed('a redirect to another origin, which is not followed');
    }
    throw malformed('too many redirects');
  }

  async #read({ headers, body }: Dispatcher.ResponseData): Promise<string> {
    const { maxBytes } = this.options;
    const chunks: Buffer[] = [];
    let size = 0;
    for await (const chunk of body as AsyncIterable<Buffer>) {
      size += chunk.length;
      if (size > maxBytes || Number(headers['content-length']) > maxBytes) {
        throw limitExceeded('maxUpstreamResponseBytes', maxBytes);
      }
      chunks.push(chunk);
    }
    return new TextDecoder().decode(Buffer.concat(chunks, size));
  }
}
