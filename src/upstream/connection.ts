import { Client, type FhirResource as KitResource, type RequestOptions } from 'fhir-kit-client';
import { isResourceId, parseRestUrl, type ResourceOf, type ResourceType } from '../fhir/references.js';
import { limitExceeded } from '../limits.js';
import { bodyOf, bundleBody } from './body.js';
import type { CallContext, Endpoint } from './endpoint.js';
import { exchange, expect, type Reply } from './exchange.js';
import { failureOf, malformed, Refusal, unlessSearchRefused } from './failures.js';
import type { Pager, SearchPage } from './paging.js';
import { BatchingPager } from './search-batch.js';
import { patientPages } from './search-patient.js';
import { barelyEscaped, chunksOf, MAX_COUNT, roomBeside, type SearchParams } from './search-values.js';

export { MAX_COUNT };

const SEARCH = { headers: { prefer: 'handling=strict', 'cache-control': 'no-cache' } };
const COUNT = { headers: { ...SEARCH.headers, 'cache-control': 'no-cache, no-store' } };
const UNBOUNDED = { maxUpstreamRequests: Infinity, maxUpstreamBytes: Infinity };
const WRITE_HEADERS = { prefer: 'return=minimal' };

/**
 * One operation's FHIR interactions, through fhir-kit-client. The client's own HTTP is replaced, since it loses the
 * written form of decimals, follows links and redirects to any host, has no time-out, and quotes URLs in its errors.
 */
export class Connection {
  readonly #client: Client;
  #batching: BatchingPager | undefined;
  #requests = 0;
  #bytes = 0;

  constructor(
    readonly server: Endpoint,
    readonly context: CallContext,
  ) {
    this.#client = new Client({ baseUrl: server.base.href });
    const send = async (method: string, path: string, options?: RequestOptions, sent?: unknown): Promise<Reply> => {
      const { maxUpstreamRequests, maxUpstreamBytes } = context.isUnbounded ? UNBOUNDED : server.limits;
      if (++this.#requests > maxUpstreamRequests) throw limitExceeded('maxUpstreamRequests', maxUpstreamRequests);
      const body = sent === undefined || Buffer.isBuffer(sent) ? sent : bodyOf(sent as fhir4.FhirResource);
      const reply = await exchange(server, context, { method, path, headers: options?.headers, body });
      // What an operation has read stays in memory until it ends.
      if ((this.#bytes += reply.size) > maxUpstreamBytes) throw limitExceeded('maxUpstreamBytes', maxUpstreamBytes);
      return reply;
    };
    Object.assign(this.#client.httpClient, { request: send });
  }

  /** Another one for the same operation, which counts its requests anew. */
  with(context: CallContext): Connection {
    return new Connection(this.server, { ...this.context, ...context });
  }

  async capabilityStatement(): Promise<fhir4.CapabilityStatement> {
    return expect('CapabilityStatement', await replyOf(this.#client.capabilityStatement()));
  }

  async read<T extends ResourceType>(type: T, id: string): Promise<ResourceOf<T> | undefined> {
    const reply = await this.readReply(type, id);
    if (!reply) return undefined;
    const resource = expect(type, reply, id);
    const { ownBases } = this.server;
    // That other base may be the server's public name, which only a search result would show.
    if (reply.refersElsewhere && !ownBases.hasSeenMatches) {
      await this.fetchPage(type, { _id: id, _elements: 'id' }).catch(() => undefined);
      ownBases.makeRelative(resource, '');
    }
    return resource;
  }

  /** Undefined when there is no such resource. `suffix` follows the id in the URL, as a query or an operation. */
  async readReply(type: ResourceType, id: string, suffix = ''): Promise<Reply | undefined> {
    if (!isResourceId(id)) return undefined;
    try {
      return await replyOf(this.#client.request(`${type}/${id}${suffix}`));
    } catch (error) {
      // With the caller's own token, what the server forbids must look like what is missing.
      const absent = this.server.credentials?.perCaller ? [404, 410, 403] : [404, 410];
      if (error instanceof Refusal && absent.includes(error.status)) return undefined;
      throw error;
    }
  }

  async isDeleted(type: ResourceType, id: string): Promise<boolean> {
    try {
      await this.#client.read({ resourceType: type, id });
      return false;
    } catch (error) {
      if (error instanceof Refusal) return error.status === 410;
      throw error;
    }
  }

  async fetchPage(type: ResourceType, query: SearchParams | string): Promise<fhir4.Bundle> {
    const request =
      typeof query === 'string'
        ? this.#client.request(query, { options: SEARCH })
        : this.#client.resourceSearch({ resourceType: type, searchParams: query, options: SEARCH });
    const page = expect('Bundle', await replyOf(request));
    if (page.type !== 'searchset') throw malformed('a Bundle that is no search result');
    return page;
  }

  /**
   * Every match, or an error. The server may ignore any parameter, and one that it refuses is left out: callers check
   * what comes back.
   */
  pages<T extends ResourceType>(type: T, params: SearchParams, pager: Pager = this) {
    const searchParams = { _count: String(MAX_COUNT), ...this.server.dialect.searchParams, ...params };
    return patientPages(pager, type, searchParams) as AsyncGenerator<SearchPage<ResourceOf<T>>, void>;
  }

  /** For `pages`, where a search may wait a moment for others to share its request. */
  get batching(): Pager {
    return (this.#batching ??= new BatchingPager(this));
  }

  async batch(paths: string[]): Promise<(fhir4.FhirResource | undefined)[]> {
    const entry = paths.map((url) => ({ request: { method: 'GET' as const, url } }));
    const body = forKit({ resourceType: 'Bundle', type: 'batch', entry });
    const answer = expect('Bundle', await replyOf(this.#client.batch({ body, options: SEARCH })));
    if (answer.type !== 'batch-response' || answer.entry?.length !== paths.length) throw malformed('no batch response');
    return answer.entry.map(({ response, resource }) => (response?.status?.startsWith('200') ? resource : undefined));
  }

  async search<T extends ResourceType>(type: T, params: SearchParams): Promise<ResourceOf<T>[]> {
    const found: ResourceOf<T>[] = [];
    for await (const { resources } of this.pages(type, params)) found.push(...resources);
    return found;
  }

  /** A search that seldom has more than a page of results. */
  async lookUp<T extends ResourceType>(type: T, params: SearchParams): Promise<ResourceOf<T>[]> {
    const identifier = this.server.dialect.unescapesTokens ? undefined : barelyEscaped(params.identifier);
    if (!identifier) return this.#lookUp(type, params);
    const [found, more = []] = await Promise.all([
      this.#lookUp(type, params),
      unlessSearchRefused(this.#lookUp(type, { ...params, identifier })),
    ]);
    return [...new Map([...found, ...more].map((resource) => [resource.id, resource])).values()];
  }

  async #lookUp<T extends ResourceType>(type: T, params: SearchParams): Promise<ResourceOf<T>[]> {
    const { singlePageParams } = this.server.dialect;
    if (singlePageParams && !this.server.hasSmallPages) {
      const { value } = await this.pages(type, { ...params, ...singlePageParams }).next();
      if (value?.isLast) return value.resources;
      this.server.hasSmallPages = true;
    }
    return this.search(type, params);
  }

  /** Searches for any of many values, in as many requests as the length of a URL calls for. */
  async searchAny<T extends ResourceType>(type: T, name: string, values: Iterable<string>, params: SearchParams = {}) {
    const chunks = chunksOf(values, roomBeside(params, this.server.maxQueryLength));
    const found = await Promise.all(chunks.map((chunk) => this.lookUp(type, { ...params, [name]: chunk.join(',') })));
    return [...new Map(found.flat().map((resource) => [resource.id, resource])).values()];
  }

  /** Undefined if the server will not count. */
  async count(type: ResourceType, params: SearchParams): Promise<number | undefined> {
    const searchParams = { ...params, _summary: 'count' };
    const request = this.#client.resourceSearch({ resourceType: type, searchParams, options: COUNT });
    const reply = await unlessSearchRefused(replyOf(request));
    return reply && expect('Bundle', reply).total;
  }

  /** `id` is undefined when a receiver does not say where it put the resource. */
  async create(resource: fhir4.FhirResource, headers: Record<string, string> = {}) {
    const { resourceType } = resource;
    const options = { headers: { ...WRITE_HEADERS, ...headers } };
    const reply = await replyOf(this.#client.create({ resourceType, body: forKit(resource), options }));
    const echoed = reply.resource?.resourceType === resourceType ? reply.resource : undefined;
    const id = parseRestUrl(reply.location)?.id ?? echoed?.id;
    return { id, existed: reply.status === 200, resource: echoed };
  }

  /** For a resource whose id follows from its content. False if it was there already. */
  async put(resource: fhir4.FhirResource & { id: string }): Promise<boolean> {
    const { resourceType, id } = resource;
    const options = { headers: { ...WRITE_HEADERS, 'if-none-match': '*' } };
    return (await replyOf(this.#client.update({ resourceType, id, body: forKit(resource), options }))).status === 201;
  }

  async delete(type: ResourceType, id: string): Promise<void> {
    if (isResourceId(id)) await this.#client.delete({ resourceType: type, id });
  }

  /** One that is on the whole server, and takes no parameters. */
  async operation(name: string): Promise<void> {
    await this.#client.operation({ name, input: forKit({ resourceType: 'Parameters' }) });
  }

  /**
   * Takes each entry as JSON text, so that a caller can serialise thousands without holding the event loop. It empties
   * `entries`, or they would stay in memory beside the body.
   */
  async transaction(entries: string[]): Promise<fhir4.BundleEntryResponse[]> {
    const { length } = entries;
    const body = bundleBody({ resourceType: 'Bundle', type: 'transaction' }, entries.splice(0));
    const request = this.#client.transaction({ body: forKit(body), options: { headers: WRITE_HEADERS } });
    const responses = expect('Bundle', await replyOf(request)).entry?.flatMap(({ response }) => response ?? []) ?? [];
    // A server whose transactions are not atomic answers 200, and has kept the other entries.
    const failed = responses.find(({ status }) => /^[45]\d\d/.test(status));
    if (failed) throw failureOf(parseInt(failed.status, 10), failed.outcome);
    if (responses.length !== length || responses.some(({ status }) => !status?.startsWith('2'))) {
      throw malformed('a transaction response that does not confirm every entry');
    }
    return responses;
  }
}

/** The client hands back whatever its replaced `request` gave. */
const replyOf = (call: Promise<KitResource>) => call as unknown as Promise<Reply>;
const forKit = (body: fhir4.FhirResource | Buffer) => body as unknown as KitResource;
