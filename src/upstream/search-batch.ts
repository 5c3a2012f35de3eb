import DataLoader from 'dataloader';
import { FacadeError } from '../errors.js';
import type { ResourceType } from '../fhir/references.js';
import type { Endpoint } from './endpoint.js';
import type { Pager } from './paging.js';
import type { SearchParams } from './search-values.js';

/** Fewer searches than this are answered as soon side by side. */
const FEWEST = 3;
const MOST = 25;
const LONG_PAGE = 200;
/** Longer than most of a chart's lists, which can then be seen to be uncut. */
const USUAL_PAGE = 20;

interface Search {
  type: ResourceType;
  params: SearchParams;
}

interface Sender extends Pager {
  /** The answer to a GET of each path, or undefined where it failed. */
  batch(paths: string[]): Promise<(fhir4.FhirResource | undefined)[]>;
}

/**
 * Sends the first pages that one level of a query asks for as one `batch`. Whatever goes wrong in there is asked again on
 * its own, so errors and retries are those of a plain search.
 */
export class BatchingPager implements Pager {
  readonly server: Endpoint;
  readonly #loader = new DataLoader((searches: readonly Search[]) => this.#send(searches), {
    cache: false,
    maxBatchSize: MOST,
  });

  constructor(private readonly sender: Sender) {
    this.server = sender.server;
  }

  async fetchPage(type: ResourceType, query: SearchParams | string): Promise<fhir4.Bundle> {
    const { dialect, credentials, searches } = this.server;
    // HAPI prints a batch on one thread, and Observations are half of a chart. They join it only to show a long page.
    if (type === 'Observation' && searches.batches.longest >= USUAL_PAGE) return this.sender.fetchPage(type, query);
    // A gateway that enforces a caller's token by the URL would not see what a batch asks.
    const mayBatch =
      dialect.takesBatches && !credentials?.perCaller && typeof query !== 'string' && query._offset === '0';
    return (mayBatch && (await this.#loader.load({ type, params: query }))) || this.sender.fetchPage(type, query);
  }

  async #send(searches: readonly Search[]): Promise<(fhir4.Bundle | undefined)[]> {
    const { batches } = this.server.searches;
    const none = searches.map(() => undefined);
    if (searches.length < FEWEST || batches.failedLately) return none;
    // A count costs a query, so it is asked only until a long page has been seen, and of the types that needed one.
    const counted = searches.map(({ type }) => batches.longest < LONG_PAGE && batches.longTypes.has(type));
    let answers;
    try {
      answers = await this.sender.batch(searches.map((search, index) => pathOf(search, counted[index])));
    } catch (error) {
      if (!(error instanceof FacadeError) || error.code === 'CANCELLED') throw error;
      if (error.code !== 'LIMIT_EXCEEDED') batches.noteFailure();
      return none;
    }
    const pages = answers.map((one) => (one?.resourceType === 'Bundle' && one.type === 'searchset' ? one : undefined));
    for (const page of pages) batches.noteSize(sizeOf(page));
    return searches.map(({ type }, index) => {
      const page = pages[index];
      if (!page || isUncut(page, batches.longest, counted[index])) return page;
      batches.longTypes.add(type);
      return undefined;
    });
  }
}

function pathOf({ type, params }: Search, isCounted = false): string {
  const pairs = Object.entries({ ...params, ...(isCounted && { _total: 'accurate' }) }).flatMap(([name, values]) =>
    [values].flat().map((value) => `${encodeURIComponent(name)}=${encodeURIComponent(value)}`),
  );
  return `${type}?${pairs.join('&')}`;
}

const sizeOf = (page: fhir4.Bundle | undefined) =>
  page?.entry?.filter(({ search }) => (search?.mode ?? 'match') === 'match').length ?? 0;

/**
 * HAPI can be set to stop a search in a batch at some number of matches, and does not say that it has. A page that is
 * shorter than one that we have seen is below that number.
 */
function isUncut(page: fhir4.Bundle, longest: number, isCounted = false): boolean {
  const size = sizeOf(page);
  const goesOn = page.link?.some(({ relation }) => relation === 'next') ?? false;
  return goesOn || size === 0 || size < longest || (isCounted && page.total === size);
}
