import type { Logger } from 'pino';
import { FacadeError } from '../../errors.js';
import type { Store } from '../../store/store.js';
import type { FhirServer } from '../../upstream/fhir-server.js';

export interface Unready {
  code: string;
  /** Given when reads may still work, so that the code alone would puzzle. */
  reason?: string;
}

const INSUFFICIENT_STORAGE = 507;
/** A replica that is not ready gets no writes, so only time can show that another server has room again. */
const ASSUMED_FULL_MS = 30_000;

/** Whether the façade can do its work now. Each change is logged. */
export class Readiness {
  #probe: Promise<Unready | undefined> | undefined;
  #fullUntil = 0;
  #lastLogged: string | undefined;

  constructor(
    private readonly log: Logger,
    /** Only the embedded store can be asked for its state. */
    private readonly store?: Pick<Store, 'fault'>,
  ) {}

  /** Takes note of an answer from the FHIR server. */
  observe(method: string, status: number | undefined): void {
    if (status === INSUFFICIENT_STORAGE) this.#fullUntil = Date.now() + ASSUMED_FULL_MS;
    else if (method !== 'GET' && status === 201) this.#fullUntil = 0;
  }

  /** Anyone may call the probe, so calls that overlap share one request to the FHIR server. */
  check(server: FhirServer): Promise<Unready | undefined> {
    return (this.#probe ??= this.#look(server).finally(() => (this.#probe = undefined)));
  }

  async #look(server: FhirServer): Promise<Unready | undefined> {
    try {
      const reason = await this.#storageFault();
      if (reason === undefined) await server.ping();
      this.#logChange(reason);
      return reason === undefined ? undefined : { code: 'UPSTREAM_UNAVAILABLE', reason };
    } catch (error) {
      const isKnown = error instanceof FacadeError;
      this.#logChange(isKnown && error.code !== 'CANCELLED' ? error.message : 'The FHIR server does not answer.');
      return { code: isKnown ? error.code : 'UPSTREAM_UNAVAILABLE' };
    }
  }

  async #storageFault(): Promise<string | undefined> {
    if (this.store) return (await this.store.fault())?.message;
    return Date.now() < this.#fullUntil ? "The FHIR server's storage is full (HTTP 507)." : undefined;
  }

  #logChange(reason: string | undefined): void {
    if (reason === this.#lastLogged) return;
    this.#lastLogged = reason;
    if (reason === undefined) this.log.info('ready again');
    else this.log.error({ reason }, 'not ready');
  }
}
