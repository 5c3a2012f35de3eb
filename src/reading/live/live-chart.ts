import { patientOf } from '../../documents/patient-of.js';
import { ifForbidden } from '../../errors.js';
import { factsOf } from '../../fhir/record-facts.js';
import { addressOf, containedIn, type ResourceType } from '../../fhir/references.js';
import { type Verdict, verdictsOf } from '../../record/rules/chart.js';
import { denialOf, type Stated } from '../../record/rules/none-known.js';
import { stampOf } from '../../record/rules/stamp.js';
import { productFrom } from '../../record/rules/topic.js';
import type { Endpoint } from '../../upstream/endpoint.js';
import type { Loaders } from '../loaders.js';
import type { Feeds, Search } from './feeds.js';

/** By address. */
export type Verdicts = ReadonlyMap<string, Verdict>;

/**
 * Holds one patient's records against each other, as `verdictsOf` says. It reads past the caller's scopes, so that a
 * list is the same for everyone who may see it.
 */
export class LiveChart {
  readonly #ofType = new Map<string, Promise<Verdicts>>();
  /** For the types that are read a page at a time: what the lists of this operation have found. */
  readonly #found = new Map<string, Verdict>();

  constructor(
    private readonly feeds: Feeds,
    private readonly loaders: Loaders,
    private readonly server: Endpoint,
  ) {}

  /** Of the patient and of those who were merged with them. */
  async readAll(search: Search, patientId: string): Promise<fhir4.FhirResource[]> {
    const ids = await this.loaders.patientIds(patientId);
    return (await Promise.all(ids.map((id) => this.feeds.readAll(search, id)))).flat();
  }

  /** `resources` hold all of the types that are read whole, and of the others all that have the same date. */
  async verdicts(resources: fhir4.FhirResource[], patientId: string): Promise<Verdicts> {
    const stated = await this.#stated(resources);
    const read = new Set(resources.map(({ resourceType }) => resourceType));
    // "No known medication" is as untrue beside a prescription.
    const others = new Set(stated.flatMap((record) => denialOf(record)?.types ?? []).filter((type) => !read.has(type)));
    const more = await Promise.all([...others].map((type) => this.readAll({ type, params: {} }, patientId)));
    const verdicts = verdictsOf([...stated, ...(await this.#stated(more.flat()))]);
    const byAddress = new Map([...verdicts].map(([resource, verdict]) => [addressOf(resource), verdict]));
    for (const [address, verdict] of byAddress) this.#found.set(address, verdict);
    return byAddress;
  }

  async verdictOf(resource: fhir4.FhirResource): Promise<Verdict | undefined> {
    const type: ResourceType = resource.resourceType;
    const patientId = patientOf(resource, this.server);
    const { dateParam, when } = factsOf(type);
    if (!patientId || dateParam || !when) return this.#found.get(addressOf(resource));
    const key = `${patientId} ${type}`;
    if (!this.#ofType.has(key)) {
      this.#ofType.set(
        key,
        this.readAll({ type, params: {} }, patientId).then((all) => this.verdicts(all, patientId)),
      );
    }
    return (await this.#ofType.get(key))?.get(addressOf(resource));
  }

  /** Our own records carry their product. Another system may say "none known" on the product alone. */
  async #stated(resources: fhir4.FhirResource[]): Promise<Stated[]> {
    const records: Stated[] = resources.map((resource) => ({ resource, product: stampOf(resource)?.product }));
    const unknown = records.filter(
      ({ resource, product }) => !product && factsOf(resource.resourceType).product?.(resource),
    );
    await Promise.all(
      unknown.map(async (record) => (record.product = productFrom(await this.#productOf(record.resource)))),
    );
    return records;
  }

  async #productOf(resource: fhir4.FhirResource): Promise<fhir4.FhirResource | undefined> {
    const { reference = '' } = factsOf(resource.resourceType).product?.(resource) ?? {};
    const address = this.server.localAddress(reference);
    if (!address || !/^(Medication|Device)\//.test(address)) return containedIn(resource, reference);
    // A forwarded token may lack that scope. The record is then listed, whatever it says.
    return this.loaders.resources.load(address).catch(ifForbidden(undefined));
  }
}
