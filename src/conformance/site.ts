import { type Property, resourceDefinition, type TypeDefinition } from '../fhir/definitions.js';
import { isObject, type JsonObject } from '../fhir/json.js';

/** Stands in a list for an item that the shape check refused, so that the items after it keep their index. */
export const REFUSED: JsonObject = Object.freeze({});

const NOTHING: JsonObject = Object.freeze({});

/** One element of a well-shaped document: its value, its type, and where it stands. */
export class Site<T = unknown> {
  /** The resource that this element is, or is part of. */
  readonly resource: Site<fhir4.FhirResource>;

  constructor(
    /** Undefined for a primitive that has only extensions. */
    readonly value: T,
    /** The children. For a primitive these are the `id` and `extension` that JSON holds under `_name`. */
    readonly fields: JsonObject,
    readonly type: TypeDefinition,
    readonly parent?: Site,
    readonly property?: Property,
    readonly index?: number,
  ) {
    this.resource = parent && type.kind !== 'resource' ? parent.resource : (this as Site<fhir4.FhirResource>);
  }

  get path(): string {
    if (!this.parent || !this.property) return this.type.name;
    return `${this.parent.path}.${this.property.name}${this.index === undefined ? '' : `[${this.index}]`}`;
  }

  /** As `resource`, but the container for what stands in a contained resource. */
  get rootResource(): Site<fhir4.FhirResource> {
    const { resource } = this;
    return resource.parent && resource.property?.name === 'contained' ? resource.parent.rootResource : resource;
  }

  /** The values of a child element. A choice is named without its type, as `value`. */
  get<C = unknown>(name: string): Site<C>[] {
    const sites: Site[] = [];
    const property = this.type.properties.get(name);
    if (property) this.#collect(property, sites);
    else {
      for (const key in this.fields) {
        const choice = this.#propertyAt(key);
        if (choice?.element.name === name) this.#collect(choice, sites);
      }
    }
    return sites as Site<C>[];
  }

  children(): Site[] {
    const sites: Site[] = [];
    for (const key in this.fields) {
      const property = this.#propertyAt(key);
      if (property) this.#collect(property, sites);
    }
    return sites;
  }

  has(name: string): boolean {
    if (this.fields[name] !== undefined) return true;
    const property = this.type.properties.get(name);
    if (!property) return this.get(name).length > 0;
    return property.type.kind === 'primitive' && this.fields[extrasKey(name)] !== undefined;
  }

  /** Gives each property once, whether it has a value, extensions, or both. */
  #propertyAt(key: string): Property | undefined {
    if (this.fields[key] === undefined) return undefined;
    if (!key.startsWith('_')) return this.type.properties.get(key);
    const name = key.slice(1);
    return this.fields[name] === undefined ? this.type.properties.get(name) : undefined;
  }

  #collect(property: Property, sites: Site[]): void {
    const value = this.fields[property.name];
    const extras = property.type.kind === 'primitive' ? this.fields[extrasKey(property.name)] : undefined;
    if (value === undefined && extras === undefined) return;
    if (!property.element.list) return this.#add(property, value, extras, undefined, sites);
    const values = (value ?? []) as unknown[];
    const allExtras = (extras ?? []) as unknown[];
    for (let index = 0; index < Math.max(values.length, allExtras.length); index++) {
      this.#add(property, values[index], allExtras[index], index, sites);
    }
  }

  #add(property: Property, value: unknown, extras: unknown, index: number | undefined, sites: Site[]): void {
    if (property.type.kind === 'primitive') {
      if ((value ?? extras ?? undefined) === undefined) return;
      sites.push(
        new Site(value ?? undefined, isObject(extras) ? extras : NOTHING, property.type, this, property, index),
      );
    } else if (isObject(value) && value !== REFUSED) {
      const type = property.type.kind === 'resource' ? resourceDefinition(value.resourceType) : property.type;
      if (type) sites.push(new Site(value, value, type, this, property, index));
    }
  }
}

const EXTRAS_KEYS = new Map<string, string>();

/** Joining the two strings anew for each look-up would cost more than the look-up. */
function extrasKey(name: string): string {
  let key = EXTRAS_KEYS.get(name);
  if (key === undefined) EXTRAS_KEYS.set(name, (key = `_${name}`));
  return key;
}

export type ResourceSite<R extends fhir4.FhirResource = fhir4.FhirResource> = Site<R>;
