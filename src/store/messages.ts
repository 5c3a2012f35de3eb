import type { IncomingHttpHeaders } from 'node:http';

/** A FHIR REST request, whether it came over HTTP or from the façade's thread. */
export interface StoreRequest {
  method: string;
  /** The path and the query. */
  path: string;
  headers: IncomingHttpHeaders;
  body?: string | Uint8Array;
}

export interface Reply {
  status: number;
  headers?: Record<string, string>;
  json?: string;
}
