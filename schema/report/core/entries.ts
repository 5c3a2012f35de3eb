import { createHash } from 'node:crypto';
import { spanOf } from '../../../src/fhir/dates.js';
import { KINDS, type KnownKind } from '../../../src/fhir/kinds.js';
import type { ResourceOf } from '../../../src/fhir/references.js';
import { limitExceeded } from '../../../src/limits.js';
import type { Language } from '../../core/language.js';
import { type Draft, from, type Parts } from './draft.js';
import { type Leaf, PLACE, type Placed, refuse } from './given.js';
import type { Place } from './place.js';

/** An entry of the Bundle that is being written. */
export interface Entry {
  kind: KnownKind;
  url: string;
  /** Makes a reference to the entry. */
  reference: Link;
  source: Placed;
  draft: object;
  /** For the use of a device: the device. */
  product?: Entry | undefined;
}

export interface Source extends Placed {
  key?: Leaf<string> | undefined;
}

type Body<K extends KnownKind> = Omit<Parts<ResourceOf<(typeof KINDS)[K]['type']>>, 'resourceType'>;

/** A reference that is followed once all records are there. */
type Link = () => Parts<fhir4.Reference> | undefined;

export const PATIENT_KEY = 'patient';

/** The entries of one report, and the keys by which its records name each other. */
export class Entries {
  private readonly entries: Entry[] = [];
  private readonly byKey = new Map<string, Entry>();
  private readonly defaults = new Map<string, Entry>();

  /** The same seed gives the same entry URLs, so that a report that is sent again is the same Bundle. */
  constructor(
    private readonly seed: string,
    readonly language: Language,
    private readonly date: string,
    private readonly maxEntries: number,
  ) {}

  /** Judged by the report's date and not by the clock, which would change a report that is sent again. */
  hasPassed(moment: Leaf<string> | undefined): boolean {
    return (spanOf(moment?.value)?.end ?? Infinity) < (spanOf(this.date)?.end ?? -Infinity);
  }

  readonly patient = (): Draft<fhir4.Reference> => this.defaults.get(PATIENT_KEY)?.reference;

  /** Adds a record, which others can name by its key. */
  add<K extends KnownKind>(kind: K, profile: Draft<string>, source: Source, body: Body<K>): Entry {
    const entry = this.addPart(kind, profile, source, body);
    if (source.key) {
      const earlier = this.byKey.get(source.key.value);
      if (earlier) refuse(source.key, 'input-key', `This is already the key of ${earlier.source[PLACE].path}.`);
      else this.byKey.set(source.key.value, entry);
    }
    return entry;
  }

  /** Adds a resource that FHIR needs beside a record's own, and that has no key. */
  addPart<K extends KnownKind>(kind: K, profile: Draft<string>, source: Placed, body: Body<K>): Entry {
    if (this.entries.length === this.maxEntries) throw limitExceeded('maxEntries', this.maxEntries);
    const id = nameBasedUuid(`${this.seed}\n${this.entries.length}`);
    const url = `urn:uuid:${id}`;
    const draft = from(source, { resourceType: KINDS[kind].type, id, meta: { profile: [profile] }, ...body });
    const entry = { kind, url, source, draft, reference: () => ({ reference: url }) };
    this.entries.push(entry);
    return entry;
  }

  /** Gives an entry a key that it has unless another record takes it. */
  alias(key: string, entry: Entry): Entry {
    this.defaults.set(key, entry);
    return entry;
  }

  /** With no kinds, a record of any kind will do. */
  find(key: Leaf<string>, ...kinds: KnownKind[]): Entry | undefined {
    const entry = this.byKey.get(key.value) ?? this.defaults.get(key.value);
    if (!entry) return refuse(key, 'input-key', `No record in this report has the key "${key.value}".`);
    if (!kinds.length || kinds.includes(entry.kind)) return entry;
    const found = `${entry.source[PLACE].path} (${entry.kind})`;
    return refuse(key, 'input-key', `This is the key of ${found}. Give the key of a ${kinds.join(' or ')}.`);
  }

  link(key: Leaf<string> | undefined, ...kinds: KnownKind[]): Link | undefined {
    if (!key) return undefined;
    // Once only: a panel hands one link to all its members, and a wrong key is still one mistake.
    let target: { entry: Entry | undefined } | undefined;
    return () => {
      target ??= { entry: this.find(key, ...kinds) };
      return target.entry && { reference: key.as(target.entry.url) };
    };
  }

  links(keys: Leaf<string>[] | undefined, ...kinds: KnownKind[]): Draft<fhir4.Reference>[] {
    return keys?.map((key) => this.link(key, ...kinds)) ?? [];
  }

  /** The Bundle's entries, with `first` moved to the front. */
  drafts(first: Entry): Draft<fhir4.BundleEntry>[] {
    const all = [first, ...this.entries.filter((entry) => entry !== first)];
    return all.map(({ url, source, draft }) => from(source, { fullUrl: url, resource: draft }));
  }

  placeOf(url: string): Place | undefined {
    return this.entries.find((entry) => entry.url === url)?.source[PLACE];
  }
}

/** Version 8 of RFC 9562: the version for a UUID that is cut from a SHA-256 hash. */
function nameBasedUuid(name: string): string {
  const hash = createHash('sha256').update(name).digest('hex');
  return hash.replace(/^(.{8})(.{4}).(.{3}).(.{3})(.{12}).*/, '$1-$2-8$3-a$4-$5');
}
