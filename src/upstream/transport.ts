import type { IncomingHttpHeaders } from 'node:http';
import pLimit, { type LimitFunction } from 'p-limit';
import { FacadeError } from '../errors.js';
import { cancelled, timedOut, unreachable } from './failures.js';

export interface Outgoing {
  method: string;
  url: URL;
  headers: Record<string, string>;
  body?: string | Buffer;
  signal?: AbortSignal;
}

export interface Incoming {
  status: number;
  headers: IncomingHttpHeaders;
  text: string;
}

/** Takes a request to its server, and refuses an answer that is too large. */
export interface Carrier {
  carry(request: Outgoing, stop: Stop): Promise<Incoming>;
  close(): Promise<void>;
}

export interface TransportOptions {
  carrier: Carrier;
  timeoutMs: number;
  concurrency: number;
  observe?: (exchange: { method: string; status: number | undefined; seconds: number }) => void;
}

/** A write of thousands of entries rightly takes a server longer than any read. */
const WRITE_TIMEOUT_FACTOR = 10;
const LARGE_WRITE_BYTES = 500_000;

/** The requests to one server, bounded in time and concurrency. */
export class Transport {
  readonly #queue: LimitFunction;

  constructor(private readonly options: TransportOptions) {
    this.#queue = pLimit(options.concurrency);
  }

  /** The time-out includes the wait for a turn, so a stalled server cannot make the queue grow without end. */
  async send(request: Outgoing): Promise<Incoming> {
    const isLarge = (request.body?.length ?? 0) > LARGE_WRITE_BYTES;
    const timeoutMs = this.options.timeoutMs * (isLarge ? WRITE_TIMEOUT_FACTOR : 1);
    const stop = new Stop();
    const timer = setTimeout(() => stop.stop(timedOut(timeoutMs)), timeoutMs);
    const cancel = () => stop.stop(cancelled());
    if (request.signal?.aborted) cancel();
    request.signal?.addEventListener('abort', cancel);
    const started = performance.now();
    let status: number | undefined;
    try {
      const response = await this.#queue(() => this.options.carrier.carry(request, stop));
      status = response.status;
      return response;
    } catch (error) {
      throw error instanceof FacadeError ? error : unreachable(error);
    } finally {
      clearTimeout(timer);
      request.signal?.removeEventListener('abort', cancel);
      this.options.observe?.({ method: request.method, status, seconds: (performance.now() - started) / 1000 });
    }
  }

  close(): Promise<void> {
    return this.options.carrier.close();
  }
}

/** Tells whichever step a request has reached that it is given up. */
export class Stop {
  reason: FacadeError | undefined;
  #listener: ((reason: FacadeError) => void) | undefined;

  whenStopped(listener: (reason: FacadeError) => void): void {
    this.#listener = listener;
    if (this.reason) listener(this.reason);
  }

  stop(reason: FacadeError): void {
    this.reason ??= reason;
    this.#listener?.(this.reason);
  }
}
