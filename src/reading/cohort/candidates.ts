import { recordsWithin } from '../../documents/contained-entries.js';
import { patientOf } from '../../documents/patient-of.js';
import { ifForbidden } from '../../errors.js';
import { KINDS } from '../../fhir/kinds.js';
import { addressOf, type ResourceType } from '../../fhir/references.js';
import type { Connection } from '../../upstream/connection.js';
import { outlinePages } from '../../upstream/outline-pages.js';
import { chunksOf, type SearchParams, token } from '../../upstream/search-values.js';
import { hasWantedCode } from '../lists/list-filter.js';
import { kindsOf } from '../lists/lists.js';
import { NOT_OURS } from '../live/other-systems.js';
import type { Requirement } from './criteria.js';

type Search = readonly [type: ResourceType, params: SearchParams];

/** Past this many searches, counting them costs more than knowing the count saves. */
const MOST_COUNTS = 24;

/** No search by code finds a result that is contained in a report. Those in ours are records of their own. */
const OTHERS_REPORTS: Search = ['DiagnosticReport', NOT_OURS];

export const typesOf = ({ list, filter }: Requirement): ResourceType[] => [
  ...new Set(kindsOf(list, filter).map((kind) => KINDS[kind].type)),
];

/** The patients who may meet a requirement, as a search across patients gives them. Only their lists can confirm it. */
export class Candidates {
  #planned: Promise<Search[]> | undefined;
  #patientIds: Promise<Set<string>> | undefined;

  constructor(
    private readonly requirement: Requirement,
    private readonly connection: Connection,
  ) {}

  /** How many records `patientIds` would read. It guides the choice of a method, and never the answer. */
  async estimate(): Promise<number> {
    const searches = await this.#searches;
    if (searches.length > MOST_COUNTS) return Infinity;
    const counts = await Promise.all(searches.map((search) => orElse(0, search, this.connection.count(...search))));
    return counts.reduce<number>((sum, count) => sum + (count ?? Infinity), 0);
  }

  patientIds(): Promise<Set<string>> {
    return (this.#patientIds ??= this.#searches.then((searches) => this.#read(searches)));
  }

  /** At least those of these patients who may meet it. Undefined where that takes more searches than their lists do. */
  async among(patientIds: string[]): Promise<Set<string> | undefined> {
    const [search, another] = await this.#searches;
    if (!search || another) return undefined;
    const [type, params] = search;
    const { maxQueryLength } = this.connection.server;
    const room = maxQueryLength - encodeURIComponent(Object.values(params).join()).length;
    if (room < maxQueryLength / 2) return undefined;
    return this.#read(chunksOf(patientIds, room).map((chunk) => [type, { patient: chunk.join(','), ...params }]));
  }

  get #searches(): Promise<Search[]> {
    return (this.#planned ??= this.#plan());
  }

  async #read(searches: Search[]): Promise<Set<string>> {
    const { connection, requirement } = this;
    const ids = new Set<string>();
    const read = async ([type, params]: Search) => {
      const isReport = type === 'DiagnosticReport';
      for await (const { resources } of isReport
        ? outlinePages(connection, type, params)
        : connection.pages(type, params)) {
        for (const resource of resources) {
          const id = patientOf(resource, connection.server);
          const records = isReport
            ? recordsWithin(resource).filter((one) => hasWantedCode(one, requirement.filter.codes))
            : [resource];
          if (id && records.some((record) => requirement.mayBeMetBy?.(record) !== false)) ids.add(id);
        }
      }
    };
    await Promise.all(searches.map((search) => orElse(undefined, search, read(search))));
    return ids;
  }

  async #plan(): Promise<Search[]> {
    const { connection, requirement } = this;
    const anyOf = (name: string, values: string[]): SearchParams[] =>
      chunksOf(values, connection.server.maxQueryLength).map((chunk) => ({ [name]: chunk.join(',') }));
    const codes = requirement.filter.codes.map(({ system, code }) => token(system, code));
    const ways = anyOf('code', codes);
    if (requirement.list === 'medications') {
      // The code may stand on a product instead. No search finds the code of one that is contained.
      const products = await connection.searchAny('Medication', 'code', codes);
      ways.push(...anyOf('medication', products.map(addressOf)), {
        'code:missing': 'true',
        'medication:missing': 'true',
      });
    }
    const searches = typesOf(requirement).flatMap((type) => ways.map((params): Search => [type, params]));
    return requirement.list === 'labTests' ? [...searches, OTHERS_REPORTS] : searches;
  }
}

/** A forwarded token may lack the scope for reports. The lists then leave out what those contain, too. */
function orElse<T>(nothing: T, search: Search, work: Promise<T>): Promise<T> {
  return search === OTHERS_REPORTS ? work.catch(ifForbidden(nothing)) : work;
}
