import { patientOf } from '../../documents/patient-of.js';
import { KINDS } from '../../fhir/kinds.js';
import { addressOf, type ResourceType } from '../../fhir/references.js';
import type { Connection } from '../../upstream/connection.js';
import { chunksOf, type SearchParams, token } from '../../upstream/search-values.js';
import { kindsOf } from '../lists/lists.js';
import type { Requirement } from './criteria.js';

type Search = readonly [type: ResourceType, params: SearchParams];

/** Past this many searches, counting them costs more than knowing the count saves. */
const MOST_COUNTS = 24;

export const typesOf = ({ list, filter }: Requirement): ResourceType[] => [
  ...new Set(kindsOf(list, filter).map((kind) => KINDS[kind].type)),
];

/** The patients who may meet a requirement, as a search across patients gives them. Only their lists can confirm it. */
export class Candidates {
  #searches: Promise<Search[]> | undefined;
  #patientIds: Promise<Set<string>> | undefined;

  constructor(
    private readonly requirement: Requirement,
    private readonly connection: Connection,
  ) {}

  /** How many records `patientIds` would read. It guides the choice of a method, and never the answer. */
  async estimate(): Promise<number> {
    const searches = await (this.#searches ??= this.#plan());
    if (searches.length > MOST_COUNTS) return Infinity;
    const counts = await Promise.all(searches.map(([type, params]) => this.connection.count(type, params)));
    return counts.reduce<number>((sum, count) => sum + (count ?? Infinity), 0);
  }

  patientIds(): Promise<Set<string>> {
    return (this.#patientIds ??= (this.#searches ??= this.#plan()).then((searches) => this.#read(searches)));
  }

  /** At least those of these patients who may meet it. Undefined where that takes more searches than their lists do. */
  async among(patientIds: string[]): Promise<Set<string> | undefined> {
    const [search, another] = await (this.#searches ??= this.#plan());
    if (!search || another) return undefined;
    const [type, params] = search;
    const { maxQueryLength } = this.connection.server;
    const room = maxQueryLength - encodeURIComponent(Object.values(params).join()).length;
    if (room < maxQueryLength / 2) return undefined;
    return this.#read(chunksOf(patientIds, room).map((chunk) => [type, { patient: chunk.join(','), ...params }]));
  }

  async #read(searches: Search[]): Promise<Set<string>> {
    const { connection, requirement } = this;
    const ids = new Set<string>();
    const reads = searches.map(async ([type, params]) => {
      for await (const { resources } of connection.pages(type, params)) {
        for (const resource of resources) {
          const id = patientOf(resource, connection.server);
          if (id && requirement.mayBeMetBy?.(resource) !== false) ids.add(id);
        }
      }
    });
    await Promise.all(reads);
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
    return typesOf(requirement).flatMap((type) => ways.map((params): Search => [type, params]));
  }
}
