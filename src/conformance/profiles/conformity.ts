import { type Finding, isError, type Level } from '../rules.js';
import type { ResourceSite, Site } from '../site.js';
import type { Terminology } from '../terminology.js';
import type { Verdict } from '../verdict.js';
import type { Judge } from './discriminators.js';
import type { ProfileLibrary } from './library.js';
import { ProfileCheck } from './profile-check.js';
import type { Profile } from './profile.js';

/** How many references a check follows to learn whether their targets conform. */
const MAX_HOPS = 12;

/** Holds the elements of one document to profiles. A resource is checked once for each, however many refer to it. */
export class Conformity implements Judge {
  readonly #known = new Map<Profile, Map<unknown, Finding[]>>();
  #hops = 0;

  constructor(
    readonly library: ProfileLibrary,
    readonly terminology: Terminology,
    readonly level: Level,
    /** The profiles that a resource is held to in its own right. */
    readonly profilesOf: (resource: ResourceSite) => Profile[],
  ) {}

  findingsOf(site: Site, profile: Profile): Finding[] {
    if (site.type.kind !== 'resource') return new ProfileCheck(profile, this).run(site);
    let known = this.#known.get(profile);
    if (!known) this.#known.set(profile, (known = new Map<unknown, Finding[]>()));
    let findings = known.get(site.value);
    if (!findings) {
      // A circle of references that comes back here finds nothing wrong.
      known.set(site.value, []);
      this.#hops++;
      findings = new ProfileCheck(profile, this).run(site);
      this.#hops--;
      known.set(site.value, findings);
    }
    return findings;
  }

  conforms(site: Site, profile: Profile): Verdict {
    return this.#hops > MAX_HOPS ? undefined : !this.findingsOf(site, profile).some(isError);
  }
}
