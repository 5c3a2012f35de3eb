import { resourceDefinition } from '../fhir/definitions.js';
import type { ResourceType } from '../fhir/references.js';
import type { Connection } from './connection.js';
import type { SearchPage } from './paging.js';
import type { SearchParams } from './search-values.js';

const SMALL_PAGE = 100;

/** A medicine is seldom shown without its product, which would otherwise take another round trip. */
const productsOf = (type: ResourceType): SearchParams =>
  resourceDefinition(type)?.properties.has('medicationReference') ? { _include: `${type}:medication` } : {};

/**
 * The pages of a list of a patient's records. It seldom needs a second, so the first is asked in the server's cheaper way
 * for a single page, and a reader who goes on starts the search again.
 */
export async function* listPages(
  connection: Connection,
  type: ResourceType,
  params: SearchParams,
): AsyncGenerator<SearchPage, void> {
  const { server } = connection;
  const { singlePageParams } = server.dialect;
  // A record can match two of the codes. If it then takes two places on such a page, the page looks like the last.
  const isNarrowed = params.code ?? params.category;
  if (!singlePageParams || isNarrowed || server.hasSmallPages) return yield* connection.pages(type, params);

  // A server that enforces a caller's token may refuse the whole search for what it would include.
  const single = { ...params, ...(!server.credentials?.perCaller && productsOf(type)), ...singlePageParams };
  const { value: first } = await connection.pages(type, single, connection.batching).next();
  if (!first) return;
  // Where few lists fit on a page, most would be started twice.
  if (!first.isLast && first.resources.length < Math.min(Number(params._count), SMALL_PAGE))
    server.hasSmallPages = true;
  yield first;
  if (first.isLast) return;
  const given = new Set(first.resources.map(({ id }) => id));
  for await (const page of connection.pages(type, params)) {
    yield { ...page, resources: page.resources.filter(({ id }) => !given.has(id)) };
  }
}
