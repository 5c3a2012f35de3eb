import { demand, reachOf } from '../../access/gate.js';
import { FacadeError } from '../../errors.js';
import { addressOf, idIn } from '../../fhir/references.js';
import { fold } from '../../fhir/text.js';
import { all } from '../../maybe-promise.js';
import { MAX_COUNT } from '../../upstream/connection.js';
import { PageWindow } from '../lists/cursor.js';
import type { Page, PageRequest, Slice } from '../lists/page.js';
import { type PatientCriteria, PatientSearch } from '../live/patient-search.js';
import type { Reader } from '../reader.js';
import type { Located } from '../source.js';
import { Candidates, typesOf } from './candidates.js';
import { type CohortCriteria, type Requirement, requirementsOf } from './criteria.js';
import { demographicTest } from './demographics.js';

/**
 * Where the patients to look at come from. A common condition is met soon by going through all patients, and a rare
 * one is found sooner from its records. Each has its own collation, so a cursor holds the choice as its rank.
 */
const FROM_PATIENTS = 0;
const FROM_RECORDS = 1;
/** The fewest patients whose lists are read at one time. Their searches are batched. */
const LEAST_BATCH = 50;
/** Of patients. The records may promise more members than there are, and small pages would then use up the requests. */
const LEAST_PAGE = 300;
/** Loading more candidates than this would cost what skipping the others saves. */
const MOST_TO_SKIP_BY = 2000;
/** So that a batch seldom falls just short of the page. */
const MARGIN = 1.1;
/** From this many patients for each record, one search that sifts them costs less than the lists of those who drop out. */
const SPARSE = 2;

const batchFor = (patients: number) => Math.min(Math.max(Math.ceil(patients), LEAST_BATCH), MAX_COUNT);

/** The patients who meet all the criteria, by family name. */
export function patientsMeeting(
  criteria: PatientCriteria & CohortCriteria,
  page: PageRequest,
  reader: Reader,
): Page<Located> {
  const requirements = requirementsOf(criteria);
  const fits = demographicTest(criteria);
  if (requirements.length === 0 && !fits) return new PatientSearch(criteria, page, reader);
  return new Cohort({ criteria, requirements, fits }, page, reader);
}

interface Definition {
  criteria: PatientCriteria & CohortCriteria;
  requirements: Requirement[];
  fits: ((patient: fhir4.Patient) => boolean) | undefined;
}

interface Choice {
  method: number;
  rarest?: Candidates;
  /** How many patients there are for each record of the rarest. */
  sparseness?: number;
}

/** Searches only suggest whom to look at. Whether a patient belongs is read from their own lists. */
class Cohort implements Page<Located> {
  readonly #window: PageWindow;
  readonly #everyone: PatientSearch;
  /** Empty where the patients are few already, or the caller may not search across them. */
  readonly #candidates: Candidates[];
  #choice: Promise<Choice> | undefined;

  constructor(
    private readonly definition: Definition,
    page: PageRequest,
    private readonly reader: Reader,
  ) {
    const { criteria, requirements } = definition;
    const { caller } = reader.viewer;
    this.#everyone = new PatientSearch(criteria, {}, reader);
    const seesAll = reachOf(caller, 'Patient', ['s']) === 'all';
    for (const type of requirements.flatMap(typesOf)) demand(caller, type, 's', seesAll ? 'other' : 'own');
    if (criteria.medicine?.length) demand(caller, 'Medication', 's');

    const { name, birthDate, identifier, problemStatus, medicineStatus, labValue, gender, minAge, maxAge } = criteria;
    const filters = requirements.map(({ filter }) => filter);
    const list = [
      name,
      birthDate,
      identifier,
      filters,
      problemStatus,
      medicineStatus,
      labValue,
      gender,
      minAge,
      maxAge,
    ];
    this.#window = new PageWindow(page, list, reader.connection.server.limits);
    const isWide = seesAll && !name?.trim() && !birthDate && !identifier;
    this.#candidates = isWide ? requirements.map((requirement) => new Candidates(requirement, reader.connection)) : [];
  }

  async slice(): Promise<Slice<Located>> {
    const { after, size } = this.#window;
    const method = after?.rank ?? (await this.#choose()).method;
    const found = await this.#members(method, size + 1, after?.id);
    const nodes = this.reader.live.handOut(found.slice(0, size));
    this.#everyone.endsAt(nodes.at(-1));
    const cursorOf = (index: number) => nodes[index] && this.#window.cursorAt({ rank: method, id: nodes[index].id });
    return { nodes, cursorOf, hasNextPage: found.length > size, hasPreviousPage: after !== undefined };
  }

  async totalCount(): Promise<number> {
    return (await this.#members(FROM_RECORDS, Infinity)).length;
  }

  /** A page takes `size × patients ÷ records` patients to find one way, and `records` records the other way. */
  #choose(): Promise<Choice> {
    return (this.#choice ??= (async () => {
      if (this.#candidates.length === 0) return { method: FROM_PATIENTS };
      const [patients = Infinity, ...counts] = await Promise.all([
        this.reader.connection.count('Patient', {}),
        ...this.#candidates.map((candidates) => candidates.estimate()),
      ]);
      const records = Math.min(...counts);
      const isRare = records ** 2 < Math.max(this.#window.size, LEAST_BATCH) * patients;
      const rarest = this.#candidates[counts.indexOf(records)];
      return { method: isRare ? FROM_RECORDS : FROM_PATIENTS, rarest, sparseness: patients / records };
    })());
  }

  async #members(method: number, wanted: number, afterId?: string): Promise<Located[]> {
    const members: Located[] = [];
    const { rarest, sparseness = 1 } = method === FROM_PATIENTS ? await this.#choose() : {};
    const sieve = sparseness >= SPARSE && Number.isFinite(sparseness) ? rarest : undefined;
    let batchSize = batchFor(sieve ? MARGIN * wanted * sparseness : wanted);
    let lookedAt = 0;
    for await (let rest of startingAfter(afterId, this.#patients(method, batchSize, afterId))) {
      while (rest.length > 0) {
        // The records promised more than they gave, so from here on they say who can be skipped.
        if (method === FROM_PATIENTS && lookedAt >= MAX_COUNT) rest = await this.#candidatesAmong(rest);
        const batch = rest.splice(0, batchSize);
        const likely = sieve ? await this.#sifted(batch, sieve) : batch;
        const verdicts = await Promise.all(likely.map((patient) => this.#belongs(patient)));
        members.push(...likely.filter((_, index) => verdicts[index]));
        if (members.length >= wanted) return members;
        lookedAt += batch.length;
        const stillToLookAt = ((wanted - members.length) * lookedAt) / Math.max(members.length, 1);
        batchSize = batchFor(MARGIN * stillToLookAt);
      }
    }
    return members;
  }

  async *#patients(method: number, expected: number, afterId?: string): AsyncGenerator<Located[]> {
    const ids = method === FROM_RECORDS ? await this.#candidateIds() : undefined;
    if (!ids) {
      const from = afterId ? { id: idIn(afterId), is: (one: fhir4.Patient) => addressOf(one) === afterId } : undefined;
      yield* this.#everyone.batches(from ? MAX_COUNT : Math.max(expected, LEAST_PAGE), from);
      return;
    }
    // The patient of the cursor marks the place, also if they have left the cohort since.
    const survivors = await this.#survivorsOf([...ids, idIn(afterId)]);
    const patients = await all(survivors.map((patient) => this.reader.live.locate(patient, ['s'])));
    yield byFamilyName(patients.filter((patient) => patient !== undefined));
  }

  async #candidateIds(): Promise<Set<string> | undefined> {
    return (await this.#choose()).rarest?.patientIds();
  }

  /** Records stay under the Patient that they were filed under, also after a merge. */
  async #survivorsOf(ids: string[]): Promise<fhir4.Patient[]> {
    const groups = await Promise.all(ids.map((id) => this.reader.viewer.loaders.patients.of(id)));
    return [
      ...new Map(groups.flatMap((group) => (group ? [[group.survivor.id, group.survivor] as const] : []))).values(),
    ];
  }

  async #candidatesAmong(patients: Located[]): Promise<Located[]> {
    const ids = await this.#candidateIds();
    if (!ids || ids.size > MOST_TO_SKIP_BY) return patients;
    const addresses = new Set((await this.#survivorsOf([...ids])).map(addressOf));
    return patients.filter(({ id }) => addresses.has(id));
  }

  async #sifted(patients: Located[], sieve: Candidates): Promise<Located[]> {
    const groups = await Promise.all(patients.map(({ id }) => this.reader.viewer.loaders.patientIds(idIn(id))));
    const found = await sieve.among(groups.flat());
    return patients.filter((_, index) => !found || groups[index]?.some((id) => found.has(id)));
  }

  async #belongs(patient: Located): Promise<boolean> {
    const { requirements, fits } = this.definition;
    if (fits && !fits(patient.resource as fhir4.Patient)) return false;
    if (requirements.length === 0) return true;
    // Two Patients that are linked as one have the same lists.
    const [survivor] = await this.reader.viewer.loaders.patientIds(idIn(patient.id));
    if (survivor !== patient.resource.id) return false;
    const lists = await Promise.all(
      requirements.map(async ({ list, filter }) => patient.source.wholeList(patient, list, filter)),
    );
    return requirements.every((requirement, index) => requirement.isMetBy(lists[index] ?? []));
  }
}

async function* startingAfter(id: string | undefined, batches: AsyncIterable<Located[]>): AsyncGenerator<Located[]> {
  let hasStarted = id === undefined;
  for await (const batch of batches) {
    const start: number = hasStarted ? 0 : batch.findIndex((patient) => patient.id === id) + 1;
    hasStarted ||= start > 0;
    if (hasStarted) yield batch.slice(start);
  }
  if (!hasStarted)
    throw new FacadeError('CONFLICT', 'The patient at `after` is no longer listed. Start from the first page.');
}

function byFamilyName(patients: Located[]): Located[] {
  const keyed = patients.map((patient) => {
    const [family = '\uffff'] = ((patient.resource as fhir4.Patient).name ?? [])
      .flatMap(({ family }) => (family ? fold(family) : []))
      .sort();
    return { patient, key: `${family}\0${patient.id}` };
  });
  return keyed.sort((a, b) => (a.key < b.key ? -1 : 1)).map(({ patient }) => patient);
}
