import { recordsWithin } from '../../documents/contained-entries.js';
import { patientOf } from '../../documents/patient-of.js';
import { writtenBy } from '../../documents/stamps.js';
import { ifForbidden } from '../../errors.js';
import type { Entries, Entry } from '../../fhir/bundle-index.js';
import { impliedDates, isUndated } from '../../fhir/implied-dates.js';
import { kindsIn } from '../../fhir/kinds-in-context.js';
import { type Kind, kindOf, KINDS, type KnownKind, releasedKind } from '../../fhir/kinds.js';
import { addressOf, type ResourceType } from '../../fhir/references.js';
import type { MaybePromise } from '../../maybe-promise.js';
import { RECORD_KEYS } from '../../record/rules/live-resource.js';
import type { Endpoint } from '../../upstream/endpoint.js';
import { Refusal } from '../../upstream/failures.js';
import type { ResourceLoader } from '../../upstream/resource-loader.js';
import type { SearchParams } from '../../upstream/search-values.js';
import type { Reading } from '../source.js';
import type { LiveChart } from './live-chart.js';

export const NOT_OURS = { 'identifier:not': `${RECORD_KEYS}|` };

/** By address. */
type Readings = Map<string, Reading>;

/**
 * What the façade writes states its own kind and date. For the results and reports of other systems, this works those
 * out from the patient's other records, by the rules that hold inside a document.
 */
export class OtherSystems {
  readonly #readings = new Map<string, Promise<Readings>>();

  constructor(
    private readonly chart: LiveChart,
    private readonly resources: ResourceLoader,
    private readonly server: Endpoint,
  ) {}

  readingOf(resource: fhir4.FhirResource): MaybePromise<Reading> {
    const kind = kindOf(resource);
    const lacksDate = kind === 'LabResult' && isUndated(resource);
    const isOpen = lacksDate || mayBeOfLab(resource, kind);
    const patientId = isOpen && !writtenBy(resource) && patientOf(resource, this.server);
    return patientId ? this.#readInContext(resource, kind, patientId) : { kind };
  }

  /** What a list of these kinds needs, and its search by date does not find. */
  async unsearchable(patientId: string, kinds: readonly KnownKind[]): Promise<fhir4.FhirResource[]> {
    const hasObservations = kinds.some((kind) => KINDS[kind].type === 'Observation');
    const found = await Promise.all([
      kinds.includes('LabResult') ? this.#inReports(patientId) : [],
      hasObservations && !this.server.dialect.datesTimings ? this.#timed(patientId) : [],
    ]);
    return found.flat();
  }

  async #timed(patientId: string): Promise<fhir4.FhirResource[]> {
    return (await this.#undated(patientId)).filter((one) => 'effectiveTiming' in one);
  }

  /** These and maybe more. HAPI can be set to refuse `:missing`, with a 405. */
  #undated(patientId: string): Promise<fhir4.FhirResource[]> {
    return this.#read('Observation', patientId, { 'date:missing': 'true' }).catch((error: unknown) => {
      if (error instanceof Refusal) return this.#read('Observation', patientId);
      throw error;
    });
  }

  /** The lab results that are contained in a report, or dated by one. */
  async #inReports(patientId: string): Promise<fhir4.FhirResource[]> {
    const reports = await this.#reportsOf(patientId);
    if (reports.length === 0) return [];
    const undated = await this.#undated(patientId);
    return [...reports.filter((report) => recordsWithin(report).length > 0), ...undated.filter(isUndated)];
  }

  /** A date is only given where `unsearchable` finds the result, or it would fall between two pages. */
  async #readInContext(resource: fhir4.FhirResource, own: Kind, patientId: string): Promise<Reading> {
    const mayBeDated = isUndated(resource) && (await this.#reportsOf(patientId)).length > 0;
    if (own === 'LabResult' && !mayBeDated) return { kind: own };
    let readings = this.#readings.get(patientId);
    if (!readings) this.#readings.set(patientId, (readings = this.#readingsOf(patientId)));
    const { kind = own, impliedDate } = (await readings).get(addressOf(resource)) ?? {};
    return { kind, impliedDate: mayBeDated && kind === 'LabResult' ? impliedDate : undefined };
  }

  async #readingsOf(patientId: string): Promise<Readings> {
    const found = await Promise.all([
      this.#read('Observation', patientId),
      this.#read('DiagnosticReport', patientId),
      this.#read('Composition', patientId).catch(noneIfForbidden),
    ]);
    const records = found.flat();
    const index = this.#indexOf([...records, ...(await this.#specimensOf(records.filter(isUndated)))]);
    const dates = impliedDates(index);
    const kinds = kindsIn(
      index,
      index.entries.filter(({ resource }) => !writtenBy(resource)),
    );
    return new Map(
      [...kinds].map(([entry, kind]) => [addressOf(entry.resource), { kind, impliedDate: dates.get(entry) }]),
    );
  }

  #indexOf(resources: fhir4.FhirResource[]): Entries {
    const entryOf = (resource: fhir4.FhirResource, index: number): Entry => ({ index, fullUrl: undefined, resource });
    const byAddress = new Map(resources.map((resource, index) => [addressOf(resource), entryOf(resource, index)]));
    return {
      entries: [...byAddress.values()],
      resolve: (reference) => byAddress.get(this.server.localAddress(reference) ?? ''),
    };
  }

  async #specimensOf(results: fhir4.FhirResource[]): Promise<fhir4.FhirResource[]> {
    const addresses = results.map((one) => this.server.localAddress((one as fhir4.Observation).specimen?.reference));
    const loads = addresses.flatMap((address) =>
      address?.startsWith('Specimen/') ? this.resources.load(address) : [],
    );
    return (await Promise.all(loads).catch(noneIfForbidden)).flatMap((specimen) => specimen ?? []);
  }

  /** The server leaves ours out, so that a patient who has no others costs one empty search. */
  async #reportsOf(patientId: string): Promise<fhir4.FhirResource[]> {
    const reports = await this.#read('DiagnosticReport', patientId, NOT_OURS).catch(noneIfForbidden);
    return reports.filter((report) => !writtenBy(report));
  }

  #read(type: ResourceType, patientId: string, params: SearchParams = {}): Promise<fhir4.FhirResource[]> {
    return this.chart.readAll({ type, params }, patientId);
  }
}

/** A saturation with no category may be part of a blood gas. */
function mayBeOfLab(resource: fhir4.FhirResource, kind: Kind): boolean {
  if (resource.resourceType === 'DiagnosticReport') return kind !== 'LabReport' && !resource.category;
  return (
    kind === 'Observation' || (releasedKind(kind) === 'OtherVitalSign' && !(resource as fhir4.Observation).category)
  );
}

/** A forwarded token may lack the scope for what would tell more. */
const noneIfForbidden = ifForbidden<never[]>([]);
