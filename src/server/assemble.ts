import type { GraphQLSchema } from 'graphql';
import { Validator } from '../conformance/validator.js';
import { Facade } from '../session/facade.js';
import type { Store } from '../store/store.js';
import { FileLinks } from './files/links.js';
import { startApollo } from './graphql/apollo.js';
import { Executor } from './graphql/executor.js';
import { facadeSchema } from './graphql/schema.js';
import { Gate } from './http/gate.js';
import { Readiness } from './http/readiness.js';
import { createRouter } from './router.js';
import type { Settings } from './settings/table.js';
import { createLogger, type LogStream } from './telemetry/log.js';
import { Metrics } from './telemetry/metrics.js';
import { Pseudonyms } from './telemetry/pseudonyms.js';
import { terminologyServerFrom } from './terminology-server.js';
import { fhirServerFrom } from './upstream-server.js';

export type Assembly = Awaited<ReturnType<typeof assemble>>;

/** Puts the layers together, for `serve` and for the library alike. It does not yet call the FHIR server. */
export async function assemble(settings: Settings & { fhirBaseUrl: string }, logStream?: LogStream, store?: Store) {
  const metrics = new Metrics();
  const telemetry = {
    log: createLogger(settings.logLevel, logStream),
    metrics,
    pseudonyms: new Pseudonyms(settings.auditKey),
  };
  const readiness = new Readiness(telemetry.log, store);
  const validator = await Validator.load({ profiles: settings.profiles });
  const server = fhirServerFrom(settings, {
    store,
    observe({ method, status, seconds }) {
      metrics.upstream.observe({ method, status: status ?? 'none' }, seconds);
      readiness.observe(method, status);
    },
  });
  const terminology = terminologyServerFrom(settings, telemetry.log);
  const { submitMode, minConformance, clientIds, idKey, cacheBytes } = settings;
  const facade = new Facade({
    server,
    validator,
    expand: terminology?.expand,
    limits: settings,
    submitMode,
    minConformance,
    clientIds,
    idKey,
    isOwnStore: store !== undefined,
    cacheBytes,
  });
  const gate = new Gate(facade, settings, telemetry);
  const schema = await schemaFor(settings);
  const executor = new Executor(schema, settings);
  const links = new FileLinks(settings);
  const apollo = await startApollo(executor, settings, telemetry);

  return {
    router: createRouter({ settings, apollo, executor, gate, links, facade, server, telemetry, readiness }),
    schema,
    gate,
    links,
    facade,
    server,
    telemetry,
    async close(): Promise<void> {
      facade.arrivals.stop();
      await apollo.stop();
      await server.close();
      await terminology?.close();
    },
  };
}

async function schemaFor(settings: Settings): Promise<GraphQLSchema> {
  if (!settings.federation) return facadeSchema();
  const { asSubgraph } = await import('./graphql/federation.js');
  return asSubgraph(facadeSchema(), settings);
}
