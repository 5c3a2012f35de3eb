import { resourceDefinition, typeNamed, type Property, type TypeDefinition } from './definitions.js';
import { isObject, type JsonObject } from './json.js';
import { primitiveText, setPrimitive } from './primitives.js';

/** Where a bare string stands for one of these types, the element that it was meant as. */
const MEANT_AS: Record<string, string | undefined> = {
  Reference: 'reference',
  CodeableConcept: 'text',
  Annotation: 'text',
  HumanName: 'text',
  Address: 'text',
  Dosage: 'text',
  Coding: 'code',
  Identifier: 'value',
  ContactPoint: 'value',
  Narrative: 'div',
};

type Slot = [holder: object, key: string | number];

/**
 * Makes a resource from any server safe to read by its TypeScript type: each element that is there has the JSON type
 * that R4 gives it. Nothing is invented, so a required element may still be absent. Unknown elements stay.
 * Only the branches that need mending are copied, and a sound resource is returned itself.
 */
export function tidy<R extends fhir4.FhirResource>(resource: R): R {
  return tidyObject(resource as unknown as JsonObject, typeOf(resource.resourceType)) as unknown as R;
}

function typeOf(resourceType: unknown): TypeDefinition {
  return resourceDefinition(resourceType) ?? typeNamed('DomainResource');
}

function tidyObject(object: JsonObject, { properties }: TypeDefinition): JsonObject {
  let copy: JsonObject | undefined;
  for (const key in object) {
    const value = object[key];
    const isExtras = key.charCodeAt(0) === 0x5f;
    const property = properties.get(isExtras ? key.slice(1) : key);
    if (!property || value === undefined) continue;

    if (property.type.kind !== 'primitive') {
      if (isExtras) continue;
      const tidied = property.element.list ? tidyList(value, property.type) : tidyComplex(first(value), property.type);
      if (tidied !== value) put((copy ??= { ...object }), key, tidied);
    } else if (isExtras || property.element.list || typeof value !== property.type.json) {
      if (!isSound(object, property)) mendPrimitive((copy ??= { ...object }), object, property);
    }
  }
  return copy ?? object;
}

function tidyList(value: unknown, type: TypeDefinition): unknown[] | undefined {
  if (Array.isArray(value)) {
    let copy: unknown[] | undefined;
    for (let index = 0; index < value.length; index++) {
      const item: unknown = value[index];
      const tidied = Array.isArray(item) ? tidyList(item, type) : tidyComplex(item, type);
      if (tidied !== item || !isObject(item)) (copy ??= [...(value as unknown[])])[index] = tidied ?? [];
    }
    return copy ? copy.flat() : (value as unknown[]);
  }
  const tidied = tidyComplex(value, type);
  return tidied && [tidied];
}

function tidyComplex(value: unknown, type: TypeDefinition): JsonObject | undefined {
  if (!isObject(value)) {
    const element = MEANT_AS[type.name];
    return element && typeof value === 'string' ? { [element]: value } : undefined;
  }
  if (type.kind !== 'resource') return tidyObject(value, type);
  return typeof value.resourceType === 'string' ? tidyObject(value, typeOf(value.resourceType)) : undefined;
}

/** A null in a list of primitives only holds the place of an item in `_name`, and the other way round. */
function isSound(object: JsonObject, { name, type, element }: Property): boolean {
  const [value, extras] = [object[name], object[`_${name}`]];
  const areSoundExtras = (item: unknown) => isObject(item) && tidyObject(item, type) === item;
  if (!element.list) {
    return (value === undefined || typeof value === type.json) && (extras === undefined || areSoundExtras(extras));
  }
  const [values = [], extraList = []] = [value, extras];
  return (
    Array.isArray(values) &&
    Array.isArray(extraList) &&
    values.every((item, index) => typeof item === type.json || (item === null && isObject(extraList[index]))) &&
    extraList.every((item) => item === null || areSoundExtras(item))
  );
}

function mendPrimitive(copy: JsonObject, object: JsonObject, { name, type, element }: Property): void {
  const slots = slotsOf([object, name]);
  const extras = [object[`_${name}`]].flat(Infinity).map((item) => tidyComplex(item, type));
  if (!element.list) {
    if (!convert(slots[0], [copy, name], type)) put(copy, name, undefined);
    return put(copy, `_${name}`, extras[0]);
  }
  const values: unknown[] = [];
  const keptExtras: unknown[] = [];
  for (let index = 0; index < Math.max(slots.length, extras.length); index++) {
    if (!convert(slots[index], [values, values.length], type)) {
      if (!extras[index]) continue;
      values.push(null);
    }
    keptExtras.push(extras[index] ?? null);
  }
  put(copy, name, values.length > 0 ? values : undefined);
  put(copy, `_${name}`, keptExtras.some(isObject) ? keptExtras : undefined);
}

function slotsOf([holder, key]: Slot): Slot[] {
  const value = (holder as JsonObject)[key];
  return Array.isArray(value) ? value.flatMap((_, index) => slotsOf([value, index])) : [[holder, key]];
}

/** Copies a primitive as the JSON type that it should have, if it can be read as one. */
function convert(from: Slot | undefined, to: Slot, type: TypeDefinition): boolean {
  const text = from && primitiveText(...from);
  return text !== undefined && setPrimitive(...to, text, type);
}

function first(value: unknown): unknown {
  return Array.isArray(value) ? value.flat(Infinity).find((item) => item !== null) : value;
}

function put(object: JsonObject, key: string, value: unknown): void {
  if (value === undefined) Reflect.deleteProperty(object, key);
  else object[key] = value;
}
