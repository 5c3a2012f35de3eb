import type { Issue } from '../../fhir/issue.js';
import { SHARED_TYPES } from '../../fhir/ownership.js';
import { asEnteredInError } from '../../fhir/record-facts.js';
import { parseRestUrl } from '../../fhir/references.js';
import type { Connection } from '../../upstream/connection.js';
import { resourceLoader } from '../../upstream/resource-loader.js';
import { token } from '../../upstream/search-values.js';
import { CommitMark, MARK_CATEGORY, markKey } from '../commit-mark.js';
import { patientOf } from '../live/live-ownership.js';
import { withExponents, withWrittenBy, writtenBy } from '../stamps.js';
import { indexDocument, type StoredBundle } from '../stored/stored-bundle.js';
import type { Draft } from './draft.js';
import { liveCopy } from './live-copy.js';
import { isOlder } from './recency.js';

/** The patient's marks that a document replaces, and the one that has replaced it before it arrived. */
export interface Relations {
  earlier: CommitMark[];
  replacer: CommitMark | undefined;
  issues: Issue[];
}

export interface Change {
  current: fhir4.FhirResource;
  next: fhir4.FhirResource;
}

export function keysToLookUp(draft: Draft): string[] {
  return [draft.key, ...draft.ownKeys.map(markKey.replacing), ...draft.replacements.flatMap(({ keys }) => keys)];
}

/** A target that is named by the id of its live Composition gains the key of the Bundle that wrote that. */
export async function withLiveTargets(draft: Draft, connection: Connection): Promise<Draft> {
  const replacements = draft.replacements.map(async (replacement) => {
    const id = parseRestUrl(connection.server.localAddress(replacement.liveComposition))?.id;
    const composition = id ? await connection.read('Composition', id) : undefined;
    const document = composition && writtenBy(composition)?.document;
    return document ? { ...replacement, keys: [...replacement.keys, markKey.bundle(document)] } : replacement;
  });
  return { ...draft, replacements: await Promise.all(replacements) };
}

/** `marks` are those of the document's own patient: another patient's document is as good as unknown. */
export function relationsOf(draft: Draft, marks: CommitMark[]): Relations {
  const { composition, bundle, key } = draft;
  const dated = { date: composition.date, timestamp: bundle.timestamp };
  const seriesKey = draft.ownKeys.find((own) => own !== key);
  const issues: Issue[] = [];
  const earlier = draft.replacements.flatMap(({ path, keys }) => {
    // All versions share `Composition.identifier`, so only the dates tell which replaces which.
    const isLaterVersion = (mark: CommitMark) =>
      isOlder(dated, mark) && keys.filter((one) => mark.has(one)).every((one) => one === seriesKey);
    const named = marks.filter((mark) => keys.some((one) => mark.has(one)));
    const standing = named.filter((mark) => mark.isCurrent && !isLaterVersion(mark));
    if (standing.length === 0)
      issues.push({ severity: 'warning', path, ...(named.length > 0 ? NOT_CURRENT : UNKNOWN) });
    return standing;
  });
  const replacer = marks.find(
    (mark) =>
      mark.has(markKey.replacing(key)) || (seriesKey && mark.has(markKey.replacing(seriesKey)) && isOlder(dated, mark)),
  );
  if (replacer) issues.push({ severity: 'warning', path: 'Bundle.identifier', ...ALREADY_REPLACED });
  return { earlier: [...new Set(earlier)], replacer, issues };
}

const UNKNOWN = {
  code: 'replaced-document-unknown',
  message:
    'This patient has no document with that identifier. Check it; if the document arrives later, it is replaced then.',
};
const NOT_CURRENT = {
  code: 'replaced-document-not-current',
  message:
    'That document has already been replaced or withdrawn, or is a later version. Replace the current one instead.',
};
const ALREADY_REPLACED = {
  code: 'already-replaced',
  message:
    "A correction of this document arrived first. It is stored and marked, and stays out of the patient's lists.",
};

/**
 * What becomes of the live records that the replaced documents wrote and the new one does not repeat. One that another
 * standing document also holds goes back to what that one says; any other is marked as entered in error.
 */
export async function retractions(
  earlier: CommitMark[],
  restated: ReadonlySet<string>,
  patientId: string,
  connection: Connection,
): Promise<Change[]> {
  const replaced = new Set(earlier.map(({ document }) => document));
  const addresses = new Set(earlier.flatMap((mark) => recordsOf(mark, connection)).filter((one) => !restated.has(one)));
  if (addresses.size === 0) return [];
  const loader = resourceLoader(connection);
  const [records, others] = await Promise.all([
    Promise.all([...addresses].map((address) => loader.load(address))),
    standingMarks(patientId, replaced, connection),
  ]);
  const lastSaidBy = new Map(others.flatMap((mark) => recordsOf(mark, connection).map((one) => [one, mark] as const)));
  const documents = new Map<CommitMark, Promise<StoredBundle | undefined>>();

  const changes = records.map(async (current): Promise<Change[]> => {
    const stamp = current && writtenBy(current);
    if (!current || !replaced.has(stamp?.document ?? '')) return [];
    const address = `${current.resourceType}/${current.id}`;
    const mark = lastSaidBy.get(address);
    if (!mark)
      return stamp?.adopted
        ? []
        : [{ current, next: withWrittenBy(asEnteredInError(withExponents(current)), { document: stamp?.document }) }];
    if (!documents.has(mark)) documents.set(mark, readDocument(mark, connection));
    const restored = copyFrom(await documents.get(mark), mark, address, connection);
    const { document, date, timestamp } = mark;
    return restored ? [{ current, next: withWrittenBy(restored, { ...stamp, document, date, timestamp }) }] : [];
  });
  return (await Promise.all(changes)).flat();
}

function recordsOf(mark: CommitMark, { server }: Connection): string[] {
  return mark.entries.flatMap((reference) => {
    const address = server.localAddress(reference) ?? '';
    const [type = ''] = address.split('/');
    return !address || type === 'Patient' || type === 'Composition' || SHARED_TYPES.has(type) ? [] : address;
  });
}

/** Oldest first. */
async function standingMarks(patientId: string, except: Set<string>, connection: Connection): Promise<CommitMark[]> {
  const params = { patient: patientId, category: token(MARK_CATEGORY.system, MARK_CATEGORY.code) };
  return (await connection.search('DocumentReference', params))
    .filter((resource) => patientOf(resource, connection.server) === patientId)
    .flatMap((resource) => CommitMark.from(resource) ?? [])
    .filter((mark) => mark.isCurrent && !except.has(mark.document))
    .sort((a, b) => Number(isOlder(b, a)) - Number(isOlder(a, b)));
}

async function readDocument({ document }: CommitMark, connection: Connection): Promise<StoredBundle | undefined> {
  const bundle = await connection.read('Bundle', parseRestUrl(document)?.id ?? '');
  return bundle && indexDocument(document, bundle);
}

function copyFrom(document: StoredBundle | undefined, mark: CommitMark, address: string, { server }: Connection) {
  const { entries } = mark;
  const entry = document?.index.entries.find(({ index }) => server.localAddress(entries[index]) === address);
  return (
    entry && document && liveCopy(entry, document, (target) => target && server.localAddress(entries[target.index]))
  );
}
