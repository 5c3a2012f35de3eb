import type { Limits } from '../limits.js';
import { type Capabilities, capabilitiesOf } from './capabilities.js';
import { Connection } from './connection.js';
import type { Credentials } from './credentials.js';
import { type Dialect, STANDARD } from './dialect.js';
import type { CallContext, Endpoint } from './endpoint.js';
import { HttpCarrier } from './http-carrier.js';
import { OwnBases } from './own-bases.js';
import { SearchSupport } from './search-support.js';
import { type Carrier, Transport, type TransportOptions } from './transport.js';

export const UPSTREAM_DEFAULTS = { timeoutMs: 30_000, retries: 2, concurrency: 32, maxQueryLength: 1200 };

export interface FhirServerOptions extends Partial<typeof UPSTREAM_DEFAULTS> {
  baseUrl: string;
  /** Other base URLs under which the server names itself in references. */
  publicUrls?: readonly string[];
  /** By default, HTTP. */
  carrier?: Carrier;
  revision?: Endpoint['revision'];
  credentials?: Credentials;
  limits: Limits;
  observe?: TransportOptions['observe'];
}

/** The FHIR server behind the façade: what all operations share. Each of them talks through its own `Connection`. */
export class FhirServer implements Endpoint {
  readonly base: URL;
  readonly ownBases: OwnBases;
  readonly searches = new SearchSupport();
  readonly transport: Transport;
  readonly credentials: Credentials | undefined;
  readonly revision: Endpoint['revision'];
  readonly limits: Limits;
  readonly retries: number;
  readonly maxQueryLength: number;
  hasSmallPages = false;
  readonly refusedMetaReads = new Set<string>();
  #capabilities: Capabilities | undefined;

  constructor(options: FhirServerOptions) {
    this.base = new URL(options.baseUrl.replace(/\/*$/, '/'));
    this.ownBases = new OwnBases([this.base.href, ...(options.publicUrls ?? [])]);
    this.credentials = options.credentials;
    this.revision = options.revision;
    this.limits = options.limits;
    this.retries = options.retries ?? UPSTREAM_DEFAULTS.retries;
    this.maxQueryLength = options.maxQueryLength ?? UPSTREAM_DEFAULTS.maxQueryLength;
    this.transport = new Transport({
      carrier: options.carrier ?? new HttpCarrier(this.base.origin, options.limits.maxUpstreamResponseBytes),
      timeoutMs: options.timeoutMs ?? UPSTREAM_DEFAULTS.timeoutMs,
      concurrency: options.concurrency ?? UPSTREAM_DEFAULTS.concurrency,
      observe: options.observe,
    });
  }

  get dialect(): Dialect {
    return this.#capabilities?.dialect ?? STANDARD;
  }

  connect(context: CallContext): Connection {
    return new Connection(this, context);
  }

  async capabilities(
    connection: Pick<Connection, 'capabilityStatement'> = this.connect({ retries: 0 }),
  ): Promise<Capabilities> {
    return (this.#capabilities ??= capabilitiesOf(await connection.capabilityStatement()));
  }

  /** Reads a Patient that need not exist: unlike `metadata` it is small, and it proves the database and credentials. */
  async ping(): Promise<void> {
    await this.capabilities();
    const connection = this.connect({ retries: 0, signal: AbortSignal.timeout(5000) });
    if (this.credentials?.perCaller) await connection.capabilityStatement();
    else await connection.read('Patient', 'crr-graphql-readiness');
  }

  localAddress(reference: string | undefined): string | undefined {
    return this.ownBases.localAddress(reference);
  }

  close(): Promise<void> {
    return this.transport.close();
  }
}
