import { collectDefaultMetrics, Counter, Histogram, Registry } from 'prom-client';

const BUCKETS = [0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 5, 10, 30];

/** Every label takes its values from a fixed set. None holds anything that a caller chose. */
export class Metrics {
  readonly registry = new Registry();

  readonly requests = new Histogram({
    name: 'crr_http_request_duration_seconds',
    help: 'Time taken to answer a request.',
    labelNames: ['route', 'operation', 'status'],
    buckets: BUCKETS,
    registers: [this.registry],
  });

  readonly errors = new Counter({
    name: 'crr_errors_total',
    help: 'Responses that hold an error of this code.',
    labelNames: ['code'],
    registers: [this.registry],
  });

  readonly upstream = new Histogram({
    name: 'crr_upstream_request_duration_seconds',
    help: 'Time taken by a request to the FHIR server.',
    labelNames: ['method', 'status'],
    buckets: BUCKETS,
    registers: [this.registry],
  });

  /** Adds memory, CPU and event loop figures. They cannot be stopped again, so only `serve` asks for them. */
  watchProcess(): void {
    collectDefaultMetrics({ register: this.registry });
  }
}
