import type { Limits } from '../limits.js';
import type { Capabilities } from './capabilities.js';
import type { Credentials } from './credentials.js';
import type { Dialect } from './dialect.js';
import type { OwnBases } from './own-bases.js';
import type { SearchSupport } from './search-support.js';
import type { Trace } from './tracing.js';
import type { Transport } from './transport.js';

/** What a request needs to know of the FHIR server. */
export interface Endpoint {
  /** Ends with a slash. */
  readonly base: URL;
  readonly ownBases: OwnBases;
  readonly searches: SearchSupport;
  readonly transport: Transport;
  readonly credentials: Credentials | undefined;
  readonly limits: Limits;
  readonly retries: number;
  /** The most characters that one list of values may take in a search URL. */
  readonly maxQueryLength: number;
  /** The standard one until the CapabilityStatement has been read. */
  readonly dialect: Dialect;
  /** Set once a search that should have fitted on one page did not. */
  hasSmallPages: boolean;
  /** The ways to ask for a resource's `meta` alone that the server has refused. */
  readonly refusedMetaReads: Set<string>;
  /** Only the embedded store has one. While it gives the same number, nothing has been written. */
  readonly revision: (() => number | undefined) | undefined;
  /** Reads the CapabilityStatement, once, through the given connection. */
  capabilities(reader?: { capabilityStatement(): Promise<fhir4.CapabilityStatement> }): Promise<Capabilities>;
  /** `Type/id` for a reference to this server. A reference to any other host is never followed. */
  localAddress(reference: string | undefined): string | undefined;
}

export interface CallContext {
  requestId?: string;
  signal?: AbortSignal;
  trace?: Trace;
  callerToken?: string;
  retries?: number;
  /** Lifts the limits on one operation's requests and bytes, for work that is as large as a patient's history. */
  isUnbounded?: boolean;
}
