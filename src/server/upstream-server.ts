import { limitExceeded } from '../limits.js';
import type { Store } from '../store/store.js';
import { FhirServer, type FhirServerOptions } from '../upstream/fhir-server.js';
import type { Carrier } from '../upstream/transport.js';
import type { Settings } from './settings/table.js';
import { credentialsFrom } from './upstream-credentials.js';

/** The FHIR server that the settings describe, or else the embedded store. Nothing calls it yet. */
export function fhirServerFrom(
  settings: Settings & { fhirBaseUrl: string },
  { store, observe }: { store?: Store; observe?: FhirServerOptions['observe'] } = {},
) {
  return new FhirServer({
    baseUrl: settings.fhirBaseUrl,
    publicUrls: settings.fhirPublicUrl,
    carrier: store && carrierTo(store, settings.maxUpstreamResponseBytes),
    revision: store && (() => store.revision?.()),
    credentials: store ? undefined : credentialsFrom(settings),
    limits: settings,
    timeoutMs: settings.fhirTimeoutMs,
    retries: settings.fhirRetries,
    concurrency: settings.fhirConcurrency,
    maxQueryLength: settings.fhirMaxQueryLength,
    observe,
  });
}

function carrierTo(store: Store, maxBytes: number): Carrier {
  return {
    async carry({ method, url, headers, body }, stop) {
      if (stop.reason) throw stop.reason;
      const stopped = new Promise<never>((_resolve, reject) => stop.whenStopped(reject));
      const named = Object.fromEntries(Object.entries(headers).map(([name, value]) => [name.toLowerCase(), value]));
      const reply = await Promise.race([
        store.send({ method, path: url.pathname + url.search, headers: named, body }),
        stopped,
      ]);
      const { status, json: text = '' } = reply;
      if (Buffer.byteLength(text) > maxBytes) throw limitExceeded('maxUpstreamResponseBytes', maxBytes);
      return { status, headers: reply.headers ?? {}, text };
    },
    close: () => Promise.resolve(),
  };
}
