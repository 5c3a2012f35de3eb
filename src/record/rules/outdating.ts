import { spanOf } from '../../fhir/dates.js';
import { comparePlaces, isBefore, type Place, placeOfDocument } from '../../documents/place.js';
import { writtenBy } from '../../documents/stamps.js';
import { namingIdentifiersOf } from '../../fhir/identifiers.js';
import type { JsonObject } from '../../fhir/json.js';
import { kindOf } from '../../fhir/kinds.js';
import { isEnteredInError } from '../../fhir/record-facts.js';
import { addTo } from '../../groups.js';
import { canonicalText, conflicts, covers } from './content.js';
import { denialOf } from './none-known.js';
import { DECIDING_ELEMENTS, factsStated, hasEnded, hasNotBegun, isOngoing } from './ongoing.js';
import { isIdentified, type RecordStamp, stampOf } from './stamp.js';
import { isSameTopic, type Topic, topicOf } from './topic.js';

type Resource = fhir4.FhirResource;

/** A record that our documents state, and what it is about. */
interface Subject {
  resource: Resource;
  stamp: RecordStamp | undefined;
  at: Place;
  topic: Topic;
}

/** The same, ready to be compared. */
interface Item extends Subject {
  facts: JsonObject;
  /** Of `facts`, once it has been needed. */
  text?: string;
  isIdentified: boolean;
}

export interface Outdating {
  /** For each record that is outdated, the first later one that contradicts it. */
  outdatedBy: Map<Resource, Resource>;
  /** For each that only says less than another, that other. */
  repeatOf: Map<Resource, Resource>;
}

/** Compares one patient's medicines, problems, allergies, devices or goals. What other systems wrote is left as it is. */
export function outdatingOf(resources: readonly Resource[]): Outdating {
  const subjects = resources.flatMap((resource) => subjectOf(resource) ?? []);
  const alikeSubjects = alikeAmong(subjects);
  // Most records are the only one about their thing.
  const items = subjects.filter((subject) => alikeSubjects(subject).length > 0).map(itemOf);
  const textOf = (item: Item) => (item.text ??= canonicalText(item.facts));
  items.sort((a, b) => comparePlaces(a.at, b.at) || (textOf(a) < textOf(b) ? -1 : 1));
  const alike = alikeAmong(items);
  const outdatedBy = new Map<Resource, Resource>();
  for (const item of items) {
    if (item.isIdentified || !isOngoing(item.resource)) continue;
    const later = alike(item).find((other) => outdates(other, item));
    if (later) outdatedBy.set(item.resource, later.resource);
  }

  const repeatOf = new Map<Resource, Resource>();
  for (const item of items) {
    if (item.isIdentified || !isOngoing(item.resource)) continue;
    // After a stop, a statement with no dose does not bring back the dose from before it.
    const isContemporary = (other: Item) => outdatedBy.get(other.resource) === outdatedBy.get(item.resource);
    const fuller = alike(item).findLast((other) => isContemporary(other) && repeats(item, other));
    if (fuller) repeatOf.set(item.resource, fuller.resource);
  }
  for (const [resource] of repeatOf) {
    const seen = new Set([resource]);
    for (let next = repeatOf.get(resource); next && !seen.has(next); next = repeatOf.get(next)) seen.add(next);
    repeatOf.set(resource, [...seen].at(-1) ?? resource);
  }
  for (const [resource, fuller] of repeatOf) if (resource === fuller) repeatOf.delete(resource);
  return { outdatedBy, repeatOf };
}

function subjectOf(resource: Resource): Subject | undefined {
  if (!DECIDING_ELEMENTS.has(resource.resourceType) || isEnteredInError(resource)) return undefined;
  const stamp = stampOf(resource);
  const written = stamp ? undefined : writtenBy(resource);
  const at = stamp ? stamp.sources[0]?.at : written?.date && placeOfDocument(written, Date.now());
  const product = stamp?.product;
  return at && !denialOf({ resource, product })
    ? { resource, stamp, at, topic: topicOf(resource, product) }
    : undefined;
}

function itemOf(subject: Subject): Item {
  const { resource, stamp } = subject;
  const identified = stamp ? isIdentified(stamp) : namingIdentifiersOf(resource).length > 0;
  return { ...subject, facts: factsStated(resource, stamp?.product), isIdentified: identified };
}

/** Finds the other records of a kind about the same thing, oldest first. */
function alikeAmong<T extends Subject>(items: T[]): (item: T) => T[] {
  const cluesOf = ({ resource, topic }: T) =>
    [...topic.codes.map(({ code }) => code), ...topic.names].map((clue) => `${kindOf(resource)} ${clue}`);
  const byClue = new Map<string, T[]>();
  for (const item of items) for (const clue of cluesOf(item)) addTo(byClue, clue, item);
  const order = new Map(items.map((item, index) => [item, index]));
  return (item) =>
    [...new Set(cluesOf(item).flatMap((clue) => byClue.get(clue) ?? []))]
      .filter((other) => other !== item && isSameTopic(item.topic, other.topic))
      .sort((a, b) => (order.get(a) ?? 0) - (order.get(b) ?? 0));
}

/** Records that one document lists side by side are both meant. */
const stoodTogether = (a: Item, b: Item) =>
  Boolean(a.stamp?.beside?.includes(b.stamp?.repeat ?? '') || b.stamp?.beside?.includes(a.stamp?.repeat ?? ''));

function outdates(later: Item, earlier: Item): boolean {
  if (!isBefore(earlier.at, later.at) || (later.stamp?.byPatient && !earlier.stamp?.byPatient)) return false;
  if (hasNotBegun(later.resource) && !hasNotBegun(earlier.resource)) return false;
  if (earlier.stamp?.beside?.includes(later.stamp?.repeat ?? '')) return false;
  if (!isSameInstance(later.facts, earlier.facts) || areSeparateCourses(later, earlier)) return false;
  if (hasEnded(later.resource) || later.facts.sense !== earlier.facts.sense) return true;
  const deciding = DECIDING_ELEMENTS.get(later.resource.resourceType) ?? [];
  return deciding.some((name) => conflicts(later.facts[name], earlier.facts[name], name));
}

/** The left knee is not the right one, and a cream is not the tablet of the same name. */
function isSameInstance(a: JsonObject, b: JsonObject): boolean {
  const isSamePlace = (one: unknown, other: unknown) => covers(one, other) && covers(other, one);
  const dosages = (facts: JsonObject) => (facts.dosage ?? facts.dosageInstruction ?? []) as fhir4.Dosage[];
  const differs = (of: (dosage: fhir4.Dosage) => unknown) => {
    const [own, theirs] = [a, b].map((facts) => dosages(facts).flatMap((dosage) => of(dosage) ?? []));
    return Boolean(own?.length && theirs?.length && own.every((one) => theirs.every((other) => conflicts(one, other))));
  };
  const marks = ({ product }: JsonObject) => {
    const { form, serialNumber, udiCarrier } = (product ?? {}) as JsonObject;
    return { form, serialNumber, udi: (udiCarrier as fhir4.DeviceUdiCarrier[] | undefined)?.[0] };
  };
  return (
    isSamePlace(a.bodySite, b.bodySite) &&
    !differs(({ site }) => site) &&
    !differs(({ route }) => route) &&
    !conflicts(marks(a), marks(b))
  );
}

/** What was over before the other began, or was written of, says nothing about it. */
function areSeparateCourses(later: Item, earlier: Item): boolean {
  const [own, theirs] = [courseOf(later.facts), courseOf(earlier.facts)];
  const endedBefore = own.end !== undefined && own.end < (theirs.start ?? earlier.at[0] ?? 0);
  return endedBefore || (theirs.end !== undefined && own.start !== undefined && theirs.end < own.start);
}

function courseOf(facts: JsonObject): { start: number | undefined; end: number | undefined } {
  const period = (facts.effectivePeriod ?? facts.timingPeriod ?? {}) as fhir4.Period;
  const start = period.start ?? facts.onsetDateTime ?? facts.effectiveDateTime ?? facts.authoredOn;
  const end = period.end ?? facts.abatementDateTime;
  return { start: spanOf(start as string | undefined)?.start, end: spanOf(end as string | undefined)?.end };
}

/** Of two that say the same, the newer is the record. */
function repeats(item: Item, other: Item): boolean {
  if (Boolean(item.stamp?.byPatient) !== Boolean(other.stamp?.byPatient)) return false;
  const isOneDocument = item.stamp?.document === other.stamp?.document && comparePlaces(item.at, other.at) === 0;
  if (isOneDocument || stoodTogether(item, other) || !covers(other.facts, item.facts)) return false;
  if (!covers(item.facts, other.facts) || other.isIdentified) return true;
  const size = ({ resource }: Item) => Object.keys(resource).length;
  return size(item) === size(other) ? !isBefore(other.at, item.at) : size(item) < size(other);
}
