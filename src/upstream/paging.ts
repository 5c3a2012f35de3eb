import type { ResourceType } from '../fhir/references.js';
import type { Endpoint } from './endpoint.js';
import { malformed } from './failures.js';
import type { SearchParams } from './search-values.js';

/** What a search needs of a connection. */
export interface Pager {
  readonly server: Endpoint;
  /** The first page for these parameters, or the page at the path of a `next` link. */
  fetchPage(type: ResourceType, query: SearchParams | string): Promise<fhir4.Bundle>;
}

export interface SearchPage<R = fhir4.FhirResource> {
  resources: R[];
  isLast: boolean;
  /** Whether this page and those after it are in no order, whatever `_sort` asked. */
  isUnsorted: boolean;
  /** Whether the first key of `_sort` was applied, and the others were not. */
  isPartlySorted: boolean;
  /** What came along for an `_include`. A server may leave any of it out. */
  included?: fhir4.FhirResource[];
  /** The path of the `next` link that led to this page, if one did. */
  link?: string;
}

/** A page as the server gave it, with what it says of the whole result. */
export interface ServerPage extends SearchPage {
  total: number | undefined;
  /** Whether it warns that matches were left out, or holds a match that cannot be read. */
  omits: boolean;
}

/** Follows `next` links, and only as far as the reader goes. With a `link`, it starts there. */
export async function* serverPages(pager: Pager, type: ResourceType, params: SearchParams, link?: string) {
  const paths = new Set<string>();
  let page = await pager.fetchPage(type, link ?? params);
  const order = orderOf(page, params);
  for (;;) {
    const path = nextPath(page, pager.server.base, type);
    if (path !== undefined && paths.has(path)) throw malformed('next links that go in a circle');
    yield {
      ...contentsOf(page, type),
      ...order,
      link,
      total: page.total,
      isLast: path === undefined,
    } satisfies ServerPage;
    if (path === undefined) return;
    paths.add(path);
    // A generator that waits keeps all that it has, and so would keep this page through the next.
    page.entry = undefined;
    page = await pager.fetchPage(type, (link = path));
  }
}

function contentsOf(page: fhir4.Bundle, type: string): Pick<ServerPage, 'resources' | 'included' | 'omits'> {
  const resources: fhir4.FhirResource[] = [];
  const included: fhir4.FhirResource[] = [];
  let omits = page.meta?.security?.some(({ code }) => code === 'REDACTED') ?? false;
  for (const { resource, search, fullUrl } of page.entry ?? []) {
    if (resource?.resourceType === 'OperationOutcome') {
      if (resource.issue?.some(isError)) throw malformed('a search result that it says is incomplete');
      omits ||= resource.issue?.some(warnsOfOmissions) ?? false;
    } else if (search?.mode === 'include') {
      if (resource?.id) included.push(resource);
    } else if (search?.mode === 'outcome') continue;
    else if (resource?.resourceType === type && resource.id) resources.push(resource);
    else omits ||= resource ? resource.resourceType === type || search?.mode === 'match' : Boolean(fullUrl ?? search);
  }
  return { resources, included, omits };
}

const isError = ({ severity }: fhir4.OperationOutcomeIssue) => severity === 'error' || severity === 'fatal';

/** From https://hl7.org/fhir/R4/valueset-issue-type.html. Some servers give a general code, and say it in words. */
const OMISSION_CODES =
  /^(incomplete|too-costly|too-long|timeout|throttled|transient|lock-error|no-store|exception|suppressed|forbidden|security)$/;
const OMISSION_WORDS = /incomplete|truncat|partial|omitted|suppressed|withheld|redacted|left out|timed? ?out/i;

function warnsOfOmissions({ code, diagnostics, details }: fhir4.OperationOutcomeIssue): boolean {
  return OMISSION_CODES.test(code) || OMISSION_WORDS.test(`${diagnostics} ${details?.text}`);
}

/** The `self` link holds the parameters that were used: https://hl7.org/fhir/R4/search.html#conformance */
function orderOf(page: fhir4.Bundle, { _sort = '' }: SearchParams): Pick<SearchPage, 'isUnsorted' | 'isPartlySorted'> {
  const self = page.link?.find(({ relation }) => relation === 'self')?.url;
  if (self === undefined) return { isUnsorted: !_sort, isPartlySorted: false };
  const used = [...new URLSearchParams(self.replace(/^[^?]*/, ''))].filter(([name]) => /^_sort(:|$)/.test(name));
  const keys = used.flatMap(([, value]) => value.split(',')).length;
  return { isUnsorted: !_sort || keys === 0, isPartlySorted: keys < String(_sort).split(',').length };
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
