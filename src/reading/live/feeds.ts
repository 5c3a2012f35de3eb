import { setImmediate } from 'node:timers/promises';
import DataLoader from 'dataloader';
import { patientOf } from '../../documents/patient-of.js';
import { addressOf, type ResourceType } from '../../fhir/references.js';
import { groupBy } from '../../groups.js';
import { type Connection, MAX_COUNT } from '../../upstream/connection.js';
import { listPages } from '../../upstream/list-pages.js';
import { outlineElements } from '../../upstream/outline.js';
import { outlinePages } from '../../upstream/outline-pages.js';
import type { SearchPage } from '../../upstream/paging.js';
import type { ResourceLoader } from '../../upstream/resource-loader.js';
import { chunksOf, roomBeside, type SearchParams } from '../../upstream/search-values.js';
import { Feed } from './feed.js';

/** A search of one type, less the patient. */
export interface Search {
  type: ResourceType;
  params: SearchParams;
  /** How many records to ask for at a time, for each patient. */
  count?: number;
}

interface Key {
  search: Search;
  patientId: string;
  /** Whether it must not share its search with other patients. */
  alone?: boolean;
}

interface Opened {
  feed: Feed;
  /** The same search without its codes, if another list has asked for that at the same time. */
  wider: Feed | undefined;
}

type Visit = (resources: fhir4.FhirResource[]) => Promise<void>;

/** One operation's searches. The same search for several patients becomes one. */
export class Feeds {
  readonly #loader = new DataLoader((keys: readonly Key[]) => this.#openAll(keys), {
    cacheKeyFn: (key) => JSON.stringify(key),
  });
  readonly #visits = new DataLoader((keys: readonly (Key & { visit: Visit })[]) => this.#visitAll(keys), {
    cache: false,
  });

  constructor(
    private readonly connection: Connection,
    private readonly resources: ResourceLoader,
  ) {}

  /** Where one page holds all of a patient's Observations, the searches for some of them need not be sent. */
  async open(search: Search, patientId: string, alone = false): Promise<Feed> {
    const { feed, wider } = await this.#loader.load({ search, patientId, alone });
    // Its failure is for the list that asked for it to report.
    if (wider?.pagesRead === 0) await wider.more().catch(() => undefined);
    return wider?.isDone ? wider : feed;
  }

  async readAll(search: Search, patientId: string): Promise<readonly fhir4.FhirResource[]> {
    const feed = await this.open(search, patientId);
    while (!feed.isDone) await feed.more();
    return feed.of(patientId);
  }

  /** Shows `visit` all that `readAll` would give, a page at a time, and keeps none of it. */
  visit(search: Search, patientId: string, visit: Visit): Promise<void> {
    return this.#visits.load({ search, patientId, visit });
  }

  #openAll(keys: readonly Key[]): Promise<(Opened | Error)[]> {
    const feeds = new Map<Key, Feed>();
    for (const { search, patientIds, members } of this.#shared(keys)) {
      const pages = this.#keeping(this.#pages(search, patientIds));
      const ownerOf = (resource: fhir4.FhirResource) => patientOf(resource, this.connection.server);
      const feed = new Feed(pages, ownerOf, patientIds.length, '_sort' in search.params);
      for (const key of members) feeds.set(key, feed);
    }
    const unnarrowed = new Map(
      [...feeds].filter(([key]) => !isNarrowed(key)).map(([key, feed]) => [scopeOf(key), feed]),
    );
    return Promise.resolve(
      keys.map((key) => {
        const feed = feeds.get(key);
        if (!feed) return new Error('A search was not batched.');
        return { feed, wider: isNarrowed(key) ? unnarrowed.get(scopeOf(key)) : undefined };
      }),
    );
  }

  /** What a search has brought need not be loaded again. */
  async *#keeping(pages: AsyncIterable<SearchPage>): AsyncGenerator<SearchPage, void> {
    for await (const page of pages) {
      for (const resource of page.resources.concat(page.included ?? []))
        this.resources.prime(addressOf(resource), resource);
      yield page;
    }
  }

  async #visitAll(keys: readonly (Key & { visit: Visit })[]): Promise<(undefined | Error)[]> {
    const failures = new Map<Key, Error>();
    const runs = this.#shared(keys).map(async ({ search, patientIds, members }) => {
      const pages = this.#pages(search, patientIds);
      try {
        for (let next = pages.next(), page; (page = (await next).value);) {
          // The server works on the next page meanwhile.
          (next = pages.next()).catch(() => undefined);
          if (!page.isLast) await setImmediate();
          const byPatient = groupBy(page.resources.splice(0), (resource) =>
            patientOf(resource, this.connection.server),
          );
          await Promise.all(members.map(({ patientId, visit }) => visit(byPatient.get(patientId) ?? [])));
        }
      } catch (error) {
        for (const key of members) failures.set(key, error as Error);
      }
    });
    await Promise.all(runs);
    return keys.map((key) => failures.get(key));
  }

  /** The keys that one request can serve. */
  #shared<K extends Key>(keys: readonly K[]): { search: Search; patientIds: string[]; members: K[] }[] {
    return [...groupBy(keys, (key) => JSON.stringify(key.alone ? key : key.search)).values()].flatMap((group) => {
      const { search } = group[0] as K;
      const byPatient = groupBy(group, ({ patientId }) => patientId);
      const room = roomBeside({ _elements: outlineElements(search.type) ?? '' }, this.connection.server.maxQueryLength);
      return chunksOf(byPatient.keys(), room).map((patientIds) => ({
        search,
        patientIds,
        members: patientIds.flatMap((id) => byPatient.get(id) ?? []),
      }));
    });
  }

  #pages({ type, params, count = MAX_COUNT }: Search, patientIds: string[]) {
    const _count = String(Math.min(count * patientIds.length, MAX_COUNT));
    const query = { patient: patientIds.join(','), ...params, _count };
    return outlineElements(type) ? outlinePages(this.connection, type, query) : listPages(this.connection, type, query);
  }
}

const isNarrowed = ({ search: { params } }: Key) => 'code' in params || 'category' in params;

/** All of a search but the codes that narrow it. */
function scopeOf({ search: { type, params }, patientId }: Key): string {
  const { code, category, ...rest } = params;
  return JSON.stringify([type, rest, patientId]);
}
