import type { Caller } from '../../access/caller.js';
import { allows, demand } from '../../access/gate.js';
import { FacadeError } from '../../errors.js';
import { keyOf } from '../../fhir/identifiers.js';
import { parseRestUrl } from '../../fhir/references.js';
import type { Connection } from '../../upstream/connection.js';
import { malformed, Refusal } from '../../upstream/failures.js';
import { backOff } from '../../upstream/retry.js';
import { token } from '../../upstream/search-values.js';
import { CommitMark } from '../commit-mark.js';
import { patientOf } from '../live/live-ownership.js';
import { forStorage, storedFingerprint } from '../stamps.js';
import { Conflicts } from './conflicts.js';
import { keysToLookUp } from './corrections.js';
import { bundleIdOf } from './derived-ids.js';
import type { Draft } from './draft.js';
import { isSameAsStored, isSameContent } from './fingerprint.js';
import { holdingsFor } from './holdings.js';
import { ambiguousPatient, identifierReused, type Outcome, refusedByServer, tooManyWrites } from './outcomes.js';
import { matchOwnPatient, matchPatient, notOwnPatient } from './patient-match.js';
import { planOf } from './plan.js';
import { discard, transact, type Written } from './transaction.js';

export interface Sender {
  caller: Caller;
  connection: Connection;
  /** The ids of what was written, for the audit line. */
  written: Set<string>;
}

/** Whether the server lets clients choose ids; undefined until a write has shown it. Shared between submissions. */
export interface IdPolicy {
  clientIds: boolean | undefined;
}

const MOST_ATTEMPTS = 10;

/** Writes one valid document: the Bundle, then one transaction that ends with the commit mark. */
export class Commit {
  readonly #connection: Connection;
  #clientIds: boolean;
  /** The Bundle that this submission stored, until a mark points at it. */
  #pending: string | undefined;
  readonly #conflicts: Conflicts;

  constructor(
    private readonly draft: Draft,
    private readonly sender: Sender,
    private readonly isConfined: boolean,
    private readonly ids: IdPolicy,
  ) {
    this.#connection = sender.connection;
    this.#clientIds = ids.clientIds ?? true;
    this.#conflicts = new Conflicts(sender.connection);
  }

  /** A conflict means that another writer got in first, so the plan is made again from what is there now. */
  async run(): Promise<Outcome> {
    for (let attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
      try {
        return await this.#attempt();
      } catch (error) {
        if (!(error instanceof WriteRefused)) throw error;
        const { refusal } = error;
        if (refusal.isConflict) await backOff(attempt, this.#connection.context.signal);
        else if (this.#clientIds && this.ids.clientIds === undefined && !refusal.isTooLarge) this.#clientIds = false;
        else return await this.#giveUp(refusal);
      }
    }
    throw new FacadeError('CONFLICT', "Other writers kept changing this patient's records. Send the document again.");
  }

  async #attempt(): Promise<Outcome> {
    const { draft, isConfined } = this;
    const { caller } = this.sender;
    const connection = this.#connection;
    const taken = await this.#conflicts.taken();
    const [marks, bundles, match] = await Promise.all([
      CommitMark.find(connection, keysToLookUp(draft)),
      this.#bundlesWithIdentifier(),
      isConfined ? matchOwnPatient(draft, caller, connection) : matchPatient(draft, connection),
    ]);
    const committed = marks.find((mark) => mark.has(draft.key));
    if (committed) return this.#alreadyCommitted(committed);
    if (match.found.length > 1) return ambiguousPatient(draft.patientPath);
    const foreign = bundles.find((bundle) => !storedFingerprint(bundle));
    if (foreign && !(await isSameAsStored(draft.bundle, foreign))) return identifierReused();

    const holdings = await holdingsFor(draft, match, marks, connection);
    const mayUpdate = (type: string) => allows(caller, type, ['u'], isConfined ? 'own' : 'other');
    const plan = planOf(draft, holdings, { clientIds: this.#clientIds, taken, mayUpdatePatient: mayUpdate('Patient') });
    for (const { type } of plan.writes.filter(({ current }) => current)) {
      // Changing an earlier commit mark is what replacing its Composition comes to.
      const scope = type === 'DocumentReference' && holdings.earlier.length > 0 ? 'Composition' : type;
      demand(caller, scope, 'u');
      if (!mayUpdate(scope)) throw notOwnPatient();
    }
    const { maxTransactionEntries } = connection.server.limits;
    if (plan.writes.length > maxTransactionEntries) return tooManyWrites(plan.writes.length, maxTransactionEntries);

    const stored = foreign ?? bundles.find((bundle) => storedFingerprint(bundle) === bundleIdOf(draft));
    const document = stored ? `Bundle/${stored.id}` : await writing(this.#storeBundle());
    const written = await writing(transact(await this.#conflicts.note(plan.writes), document, connection));
    this.ids.clientIds ??= this.#clientIds;
    const winner = await this.#lostTo(written);
    if (winner) return this.#alreadyCommitted(winner);

    for (const address of [document, ...written.map(({ address }) => address)]) this.sender.written.add(address);
    const abandoned = bundles.filter((bundle) => storedFingerprint(bundle) && `Bundle/${bundle.id}` !== document);
    await discard(
      abandoned.map(({ id }) => `Bundle/${id}`),
      connection,
    );
    const patient = written[plan.writes.findIndex(({ address }) => address === plan.patient)]?.address ?? plan.patient;
    return { status: 'CREATED', issues: holdings.issues, documentId: document, patientId: parseRestUrl(patient)?.id };
  }

  /** The Bundle's id follows from its content too, so a corrected document never overwrites an unfinished one. */
  async #storeBundle(): Promise<string> {
    const derivedId = bundleIdOf(this.draft);
    const bundle = forStorage(this.draft.bundle, derivedId);
    if (this.#clientIds) {
      await this.#connection.createWithId({ ...bundle, id: derivedId });
      this.ids.clientIds = true;
    }
    const id = this.#clientIds ? derivedId : (await this.#connection.create(bundle)).id;
    if (!id) throw malformed('no location for the stored Bundle');
    return (this.#pending = `Bundle/${id}`);
  }

  async #bundlesWithIdentifier(): Promise<fhir4.Bundle[]> {
    const identifier = this.draft.bundle.identifier ?? {};
    const found = await this.#connection.lookUp('Bundle', {
      identifier: token(identifier.system, identifier.value ?? ''),
    });
    return found.filter((bundle) => keyOf(bundle.identifier ?? {}) === keyOf(identifier));
  }

  /** Conditional creates can let two racing transactions through. The one whose mark is not the first takes itself back. */
  async #lostTo(written: Written[]): Promise<CommitMark | undefined> {
    const own = written.at(-1);
    if (this.#clientIds || !own) return undefined;
    const age = ({ resource }: CommitMark) => `${Date.parse(resource.meta?.lastUpdated ?? '')} ${resource.id}`;
    const [first] = (await CommitMark.find(this.#connection, [this.draft.key])).sort((a, b) =>
      age(a) < age(b) ? -1 : 1,
    );
    if (!first || (own.wasCreated && own.address === `DocumentReference/${first.resource.id}`)) return undefined;
    const created = written.filter(({ address, wasCreated }) => wasCreated && !first.entries.includes(address));
    await discard(
      created.map(({ address }) => address),
      this.#connection,
    );
    return first;
  }

  async #alreadyCommitted(mark: CommitMark): Promise<Outcome> {
    if (this.#pending && this.#pending !== mark.document) await discard([this.#pending], this.#connection);
    const patientId = patientOf(mark.resource, this.#connection.server);
    const isOwn = async () =>
      (await matchOwnPatient(this.draft, this.sender.caller, this.#connection)).found.some(
        ({ id }) => id === patientId,
      );
    if (!isSameContent(mark.fingerprint, this.draft.fingerprint) || (this.isConfined && !(await isOwn())))
      return identifierReused();
    return { status: 'DUPLICATE', issues: [], documentId: mark.document, patientId };
  }

  /** A refusal writes nothing, so the Bundle goes again, unless a rival has committed it meanwhile. */
  async #giveUp(refusal: Refusal): Promise<Outcome> {
    const [mark] = await CommitMark.find(this.#connection, [this.draft.key]);
    if (mark) return this.#alreadyCommitted(mark);
    const outcome = refusedByServer(refusal);
    if (!outcome) throw refusal;
    await discard(this.#pending ? [this.#pending] : [], this.#connection);
    return outcome;
  }
}

/** Tells a refused write, which may be about the document, from a refused search, which is not. */
class WriteRefused extends Error {
  constructor(readonly refusal: Refusal) {
    super(refusal.message);
  }
}

function writing<T>(write: Promise<T>): Promise<T> {
  return write.catch((error: unknown) => {
    throw error instanceof Refusal ? new WriteRefused(error) : error;
  });
}
