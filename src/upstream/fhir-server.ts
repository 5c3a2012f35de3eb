import { parseRestUrl } from '../fhir/references.js';
import type { Limits } from '../limits.js';
import { type Capabilities, capabilitiesOf } from './capabilities.js';
import { type CallContext, Connection } from './connection.js';
import type { Credentials } from './credentials.js';
import { type Dialect, STANDARD } from './dialect.js';
import { Transport, type TransportOptions } from './transport.js';

export const UPSTREAM_DEFAULTS = { timeoutMs: 30_000, retries: 2, concurrency: 32, maxQueryLength: 1200 };

export interface FhirServerOptions extends Partial<typeof UPSTREAM_DEFAULTS> {
  baseUrl: string;
  credentials?: Credentials;
  limits: Limits;
  observe?: TransportOptions['observe'];
}

/** The FHIR server behind the façade: what all operations share. Each of them talks through its own `Connection`. */
export class FhirServer {
  /** Ends with a slash. */
  readonly base: URL;
  readonly transport: Transport;
  readonly credentials: Credentials | undefined;
  readonly limits: Limits;
  readonly retries: number;
  /** The most characters that one list of values may take in a search URL. */
  readonly maxQueryLength: number;
  /** Set once a search that should have fitted on one page did not. */
  hasSmallPages = false;
  #capabilities: Capabilities | undefined;

  constructor(options: FhirServerOptions) {
    this.base = new URL(options.baseUrl.replace(/\/*$/, '/'));
    this.credentials = options.credentials;
    this.limits = options.limits;
    this.retries = options.retries ?? UPSTREAM_DEFAULTS.retries;
    this.maxQueryLength = options.maxQueryLength ?? UPSTREAM_DEFAULTS.maxQueryLength;
    this.transport = new Transport({
      origin: this.base.origin,
      timeoutMs: options.timeoutMs ?? UPSTREAM_DEFAULTS.timeoutMs,
      concurrency: options.concurrency ?? UPSTREAM_DEFAULTS.concurrency,
      maxBytes: options.limits.maxUpstreamResponseBytes,
      observe: options.observe,
    });
  }

  /** The standard one until the CapabilityStatement has been read. */
  get dialect(): Dialect {
    return this.#capabilities?.dialect ?? STANDARD;
  }

  connect(context: CallContext): Connection {
    return new Connection(this, context);
  }

  async capabilities(connection = this.connect({ retries: 0 })): Promise<Capabilities> {
    return (this.#capabilities ??= capabilitiesOf(await connection.capabilityStatement()));
  }

  /** Reads a Patient that need not exist: unlike `metadata` it is small, and it proves the database and credentials. */
  async ping(): Promise<void> {
    await this.capabilities();
    const connection = this.connect({ retries: 0, signal: AbortSignal.timeout(5000) });
    if (this.credentials?.perCaller) await connection.capabilityStatement();
    else await connection.read('Patient', 'crr-graphql-readiness');
  }

  /** `Type/id` for a reference to this server. A reference to any other host is never followed. */
  localAddress(reference: string | undefined): string | undefined {
    const address = parseRestUrl(reference);
    return address && (!address.base || address.base === this.base.href) ? `${address.type}/${address.id}` : undefined;
  }

  close(): Promise<void> {
    return this.transport.close();
  }
}
