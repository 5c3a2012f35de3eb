import { LRUCache } from 'lru-cache';
import { type Column, TAGS } from '../fhir/words.js';
import type { Expand, Expansion } from '../terminology/pick-list.js';
import { expansionIn, parametersOf } from './expand-operation.js';
import { HttpCarrier } from './http-carrier.js';
import { Transport } from './transport.js';

export interface TerminologyServerOptions {
  baseUrl: string;
  headers: Record<string, string>;
  timeoutMs: number;
  /** Told why a request failed, in words that hold no part of it. */
  onFailure: (cause: string) => void;
}

const CONCURRENCY = 8;
const MAX_RESPONSE_BYTES = 4 * 1024 * 1024;
/** Counted in characters of JSON. */
const CACHE = { maxSize: 8 * 1024 * 1024, ttl: 60 * 60 * 1000 };
/** So that not every keystroke waits for a server that is down. */
const REST_MS = 10_000;

/**
 * A FHIR server's `ValueSet/$expand` (https://hl7.org/fhir/R4/valueset-operation-expand.html). It has a connection of
 * its own and knows no caller: it is sent a list's definition, the words searched for and a language, and nothing else.
 */
export class TerminologyServer {
  readonly #transport: Transport;
  readonly #cache = new LRUCache<string, Expansion>({
    ...CACHE,
    sizeCalculation: (expansion, key) => key.length + JSON.stringify(expansion).length,
  });
  readonly #pending = new Map<string, Promise<Expansion | undefined>>();
  #restsUntil = 0;

  constructor(private readonly options: TerminologyServerOptions) {
    const { origin } = new URL(options.baseUrl);
    this.#transport = new Transport({
      carrier: new HttpCarrier(origin, MAX_RESPONSE_BYTES),
      timeoutMs: options.timeoutMs,
      concurrency: CONCURRENCY,
    });
  }

  readonly expand: Expand = async (compose, language, search) => {
    const body = JSON.stringify(parametersOf(compose, language, search));
    const known = this.#cache.get(body) ?? this.#pending.get(body);
    if (known || Date.now() < this.#restsUntil) return known;
    const pending = this.#ask(body, language, search).finally(() => this.#pending.delete(body));
    this.#pending.set(body, pending);
    return pending;
  };

  close(): Promise<void> {
    return this.#transport.close();
  }

  async #ask(body: string, language: Column, search?: string): Promise<Expansion | undefined> {
    const { baseUrl, headers, onFailure } = this.options;
    const json = 'application/fhir+json';
    const response = await this.#transport
      .send({
        method: 'POST',
        url: new URL(`${baseUrl.replace(/\/$/, '')}/ValueSet/$expand`),
        headers: { ...headers, accept: json, 'content-type': json, 'accept-language': TAGS[language] },
        body,
      })
      .catch(() => undefined);
    // A refusal is about one list, and says nothing of the others.
    if (!response || [429, 502, 503, 504].includes(response.status)) this.#restsUntil = Date.now() + REST_MS;
    const expansion = response && expansionIn(response, search);
    if (expansion) this.#cache.set(body, expansion);
    else onFailure(response ? `HTTP ${response.status}, with no expansion` : 'no answer within the limits');
    return expansion;
  }
}
