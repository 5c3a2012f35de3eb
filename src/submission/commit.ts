import type { Caller } from '../access/caller.js';
import { CommitMark } from '../documents/commit-mark.js';
import { isSameAsStored, isSameContent } from '../documents/fingerprint.js';
import { patientOf } from '../documents/patient-of.js';
import { keysOf } from '../fhir/identifiers.js';
import { hasErrors } from '../fhir/issue.js';
import { idIn } from '../fhir/references.js';
import { pacer } from '../pacing.js';
import { BeingErased } from '../record/identity/erasing.js';
import { PatientGroups } from '../record/identity/patient-groups.js';
import { statementsOf } from '../record/rules/read-statements.js';
import type { Statement } from '../record/rules/statement.js';
import { applyPlan, entriesIn } from '../record/storage/apply.js';
import type { Attempt, RecordKeeper } from '../record/storage/keeper.js';
import { isUpToDate } from '../record/storage/patient-file.js';
import { Planner } from '../record/storage/plan.js';
import { holdFile, rebuildRecord } from '../record/storage/rebuild.js';
import { discard, WriteRefused } from '../record/storage/transaction.js';
import type { Connection } from '../upstream/connection.js';
import type { Refusal } from '../upstream/failures.js';
import { arrivalOf, type Circumstances, fileOfNewPatient } from './arrival.js';
import { bundleIdOf, type HeldBundles, heldBundles, storeBundle } from './bundle-storage.js';
import type { Draft } from './draft.js';
import { identityIssues } from './identity-issues.js';
import { identifierReused, type Outcome, refusedByServer, tooManyWrites } from './outcomes.js';
import { matchOwnPatient, matchPatient, type PatientMatch } from './patient-match.js';
import type { Permissions } from './permissions.js';
import { recordIssues } from './record-issues.js';
import { repair } from './repair.js';
import { versionIssues } from './version-issues.js';

export interface Sender {
  caller: Caller;
  connection: Connection;
  /** The ids of what was written, for the audit line. */
  written: Set<string>;
}

/** Writes one valid document: the Bundle, then what it changes in the live record, and last the commit mark. */
export class Commit {
  readonly #connection: Connection;
  /** The Bundle that this submission stored, until a mark points at it. */
  #pending: string | undefined;
  #statements: Promise<Statement[]> | undefined;
  /** Set once a server that has no atomic transactions may hold part of the document. */
  #isPartlyWritten = false;

  constructor(
    private readonly draft: Draft,
    private readonly sender: Sender,
    private readonly permissions: Permissions,
    private readonly isConfirmed: boolean,
  ) {
    this.#connection = sender.connection;
  }

  async run(keeper: RecordKeeper): Promise<Outcome> {
    try {
      return await keeper.change(this.#connection, (attempt) => this.#attempt(attempt));
    } catch (error) {
      if (error instanceof WriteRefused) return this.#giveUp(error.refusal, keeper);
      if (error instanceof BeingErased && this.#pending) await discard([this.#pending], this.#connection);
      throw error;
    }
  }

  async #attempt(attempt: Attempt): Promise<Outcome | undefined> {
    const { draft, permissions, isConfirmed } = this;
    const { connection, locks, seen } = attempt;
    // A document that is sent again should write nothing, not even a lock.
    const isKnown = locks.areNeeded && (await CommitMark.find(connection, [draft.key])).length > 0;
    if (!isKnown)
      await locks.hold('identifier', [draft.key, ...keysOf(draft.patient).sort().slice(0, MOST_LOCKED_IDENTIFIERS)]);
    const [marks, bundles, match] = await Promise.all([
      CommitMark.find(connection, [draft.key]),
      heldBundles(draft, connection),
      this.#match(seen),
    ]);
    const committed = [...marks, ...seen.map((one) => CommitMark.from(one))].find((mark) => mark?.has(draft.key));
    if (committed) return this.#alreadyCommitted(committed, match, bundles, attempt);
    if (isKnown) return undefined;
    if (bundles.foreign && !(await isSameAsStored(draft.bundle, bundles.foreign))) return identifierReused();

    const held = match.group && (await holdFile(match.group, attempt));
    const issues = await identityIssues(
      draft,
      { match, file: held, isConfirmed, isConfined: permissions.isConfined },
      connection,
    );
    if (hasErrors(issues)) return { status: 'REJECTED', issues };
    if (held && !isUpToDate(held) && (await this.#catchUp(held.address, attempt))) return undefined;

    const file = held ?? fileOfNewPatient(draft, match, attempt.ids);
    const statements = await (this.#statements ??= statementsOf(draft.document, permissions.isConfined));
    const outcome = await this.#write({ match, file, permissions, isConfirmed, statements }, bundles, attempt);
    return outcome.status === 'CREATED' ? { ...outcome, issues: [...issues, ...outcome.issues] } : outcome;
  }

  #match(seen: fhir4.FhirResource[]): Promise<PatientMatch> {
    const {
      draft,
      permissions: { isConfined, caller },
    } = this;
    return isConfined ? matchOwnPatient(draft, caller, this.#connection) : matchPatient(draft, this.#connection, seen);
  }

  /** Brings a record up to date that an earlier release wrote, or that was merged or left unfinished. */
  async #catchUp(patient: string, attempt: Attempt): Promise<boolean> {
    const rebuilt = await rebuildRecord(idIn(patient), attempt);
    for (const address of rebuilt?.written ?? []) this.sender.written.add(address);
    return !rebuilt || rebuilt.written.length > 0 || rebuilt.plan.file.stored !== undefined;
  }

  async #write(circumstances: Circumstances, bundles: HeldBundles, attempt: Attempt): Promise<Outcome> {
    const { draft } = this;
    const { connection, ids, guards } = attempt;
    const { file } = circumstances;
    const planner = new Planner(file, connection, ids);
    const derived = `Bundle/${bundleIdOf(draft)}`;
    const arrival = arrivalOf(draft, bundles.usable ?? derived, circumstances);
    const pace = pacer();
    let plan = await planner.plan(arrival);
    await pace();
    this.permissions.demandFor(plan, arrival);
    const { maxTransactionEntries } = connection.server.limits;
    if (entriesIn(plan) > maxTransactionEntries) return tooManyWrites(entriesIn(plan), maxTransactionEntries);
    const issues = await Promise.all([
      versionIssues(draft, arrival, plan.gathered, planner.gatherer.documents),
      recordIssues(plan, arrival.document, connection),
    ]);

    await pace();
    const stored = bundles.usable
      ? undefined
      : await storeBundle(draft, ids.clientIds ? derived : undefined, connection);
    const document = stored?.address ?? arrival.document;
    if (stored?.isNew) this.#pending = document;
    if (document !== arrival.document) plan = await planner.plan(arrivalOf(draft, document, circumstances));
    this.#isPartlyWritten = !guards.isAtomic;
    const written = await applyPlan(plan, attempt);
    // Whoever stored it may have been refused since, and have taken it away.
    if (document !== this.#pending && !bundles.foreign && !(await connection.read('Bundle', idIn(document)))) {
      await storeBundle(draft, document, connection);
    }

    for (const address of [document, ...written.values()]) this.sender.written.add(address);
    await discard(
      bundles.ours.filter((address) => address !== document),
      connection,
    );
    return {
      status: 'CREATED',
      issues: issues.flat(),
      documentId: document,
      patientId: idIn(written.get(file.address) ?? file.address),
    };
  }

  async #alreadyCommitted(
    mark: CommitMark,
    match: PatientMatch,
    bundles: HeldBundles,
    attempt: Attempt,
  ): Promise<Outcome | undefined> {
    const { draft, permissions } = this;
    if (this.#pending && this.#pending !== mark.document) await discard([this.#pending], this.#connection);
    this.#pending = undefined;
    if (!isSameContent(mark.fingerprint, draft.fingerprint)) return identifierReused();
    const owner = patientOf(mark.resource, this.#connection.server) ?? '';
    const isMatched = match.group?.members.some(({ id }) => id === owner);
    const group = isMatched ? match.group : await new PatientGroups(this.#connection).of(owner);
    // A rival may have created the token's patient since they were looked for.
    const own = permissions.isConfined && !isMatched && (await this.#match([]));
    if (own && own.group?.survivor.id !== (group?.survivor.id ?? owner)) return identifierReused();
    const documentId = group ? await repair(draft, mark, group, bundles, attempt) : mark.document;
    return documentId ? { status: 'DUPLICATE', issues: [], documentId, patientId: group?.survivor.id } : undefined;
  }

  /** What the server took of a refused document goes again, unless a rival has committed it meanwhile. */
  async #giveUp(refusal: Refusal, keeper: RecordKeeper): Promise<Outcome> {
    const connection = this.#connection;
    const outcome = refusedByServer(refusal);
    if (!outcome) throw refusal;
    const committed = async () => (await CommitMark.find(connection, [this.draft.key]))[0];
    const patient = this.#isPartlyWritten && (await this.#match([])).group?.survivor.id;
    if (patient) await keeper.change(connection, (attempt) => rebuildRecord(patient, attempt));
    if (!this.#pending || (await committed())?.document === this.#pending) return outcome;
    await discard([this.#pending], connection);
    if ((await committed())?.document === this.#pending) await storeBundle(this.draft, this.#pending, connection);
    return outcome;
  }
}

/** The first few, in an order that is the same for every writer. */
const MOST_LOCKED_IDENTIFIERS = 4;
