import type { ResourceType } from '../fhir/references.js';
import { type Pager, type SearchPage, serverPages } from './paging.js';
import { searchAgain } from './search-again.js';
import { provesOrder } from './search-order.js';
import type { SearchParams } from './search-values.js';
import { Tally } from './tally.js';

/**
 * Yields each page's new matches. At the first sign that some are missing, the rest is fetched another way and comes
 * as one last page in no order. If that fails too, it throws.
 */
export async function* wholePages(
  pager: Pager,
  type: ResourceType,
  params: SearchParams,
): AsyncGenerator<SearchPage, void> {
  const tally = new Tally();
  let isSorted: boolean | undefined;
  for await (const page of serverPages(pager, type, params)) {
    const isFirst = tally.found.size === 0;
    const resources = tally.add(page);
    // A server that cannot page gives one full page, and need not say that there is more.
    const mayBeCut = isFirst && tally.total === undefined && resources.length >= Number(params._count);
    if (tally.omits || tally.repeats || (page.isLast && (!tally.isWhole || mayBeCut))) {
      const notGiven = new Set(resources.map(({ id }) => id));
      const all = await searchAgain(pager, type, params, tally);
      const rest = all.filter(({ id }) => notGiven.has(id) || !tally.found.has(id));
      yield { resources: rest, isLast: true, isUnsorted: true, isPartlySorted: false };
      return;
    }
    isSorted ??= !page.isUnsorted && (await provesOrder(pager, type, params, page));
    yield { ...page, resources, isUnsorted: !isSorted };
    page.resources = [];
  }
}
