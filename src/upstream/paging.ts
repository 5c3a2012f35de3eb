import { malformed } from './failures.js';

export interface SearchPage<R> {
  resources: R[];
  isLast: boolean;
  /** Whether the server says, with the first page, that it applied no `_sort`. */
  isUnsorted: boolean;
}

/**
 * The `next` link as a path under our base URL. A server behind a proxy names a host that we cannot reach, and a
 * hostile one a host that must not get our credentials, so only the link's query and known path are used.
 */
function nextPath(page: fhir4.Bundle, base: URL, type: string): string | undefined {
  const link = page.link?.find(({ relation }) => relation === 'next');
  if (!link) return undefined;
  const context = new URL(type, base).href;
  if (!link.url || !URL.canParse(link.url, context)) throw malformed('a next link that is no URL');
  const { pathname, search } = new URL(link.url, context);
  const fromType = new RegExp(`/(${type}(/_search)?)/?$`).exec(pathname)?.[1];
  if (fromType) return fromType + search;
  return (
    (pathname.startsWith(base.pathname) && base.pathname !== '/' ? pathname.slice(base.pathname.length) : '') + search
  );
}

/** Yields each page's new matches, and whether more follow, so that a reader that has enough can stop. */
export async function* pagesOf<R extends fhir4.FhirResource>(
  type: string,
  base: URL,
  fetchPage: (path: string | undefined) => Promise<fhir4.Bundle>,
): AsyncGenerator<SearchPage<R>, void> {
  const paths = new Set<string>();
  const ids = new Set<string>();
  let path: string | undefined;
  do {
    const page = await fetchPage(path);
    const resources: R[] = [];
    let repeats = 0;
    for (const { resource, search } of page.entry ?? []) {
      if (resource?.resourceType === 'OperationOutcome' && resource.issue?.some(saysIncomplete)) {
        throw malformed('a search result that it says is incomplete');
      }
      if (resource?.resourceType !== type || !resource.id || search?.mode === 'include') continue;
      if (ids.has(resource.id)) repeats++;
      else resources.push(resource as R);
      ids.add(resource.id);
    }
    const isUnsorted = path === undefined && saysUnsorted(page);
    path = nextPath(page, base, type);
    if (path !== undefined) {
      if (paths.has(path) || (repeats > 0 && resources.length === 0)) throw malformed('next links that go in a circle');
      paths.add(path);
    }
    yield { resources, isLast: path === undefined, isUnsorted };
  } while (path !== undefined);
}

/** The `self` link holds the parameters that were used: https://hl7.org/fhir/R4/search.html#conformance */
function saysUnsorted(page: fhir4.Bundle): boolean {
  const self = page.link?.find(({ relation }) => relation === 'self')?.url;
  return self !== undefined && !/[?&]_sort[=:]/.test(self);
}

function saysIncomplete({ severity, code }: fhir4.OperationOutcomeIssue): boolean {
  return severity === 'error' || severity === 'fatal' || code === 'incomplete' || code === 'too-costly';
}
