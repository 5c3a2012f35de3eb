import { type Property, resourceDefinition, type TypeDefinition } from './definitions.js';
import type { JsonObject } from './json.js';

type Visit = (value: JsonObject, property: Property) => void;

/** Visits every complex element of a tidy resource with its definition, those of contained resources too. */
export function forEachElement(resource: object, visit: Visit): void {
  const type = resourceDefinition((resource as JsonObject).resourceType);
  if (type) walk(resource as JsonObject, type, visit);
}

function walk(object: JsonObject, { properties }: TypeDefinition, visit: Visit): void {
  for (const key in object) {
    const value = object[key];
    const property = typeof value === 'object' ? properties.get(key.replace(/^_/, '')) : undefined;
    if (!property) continue;
    for (const item of (Array.isArray(value) ? value : [value]) as unknown[]) {
      if (typeof item !== 'object' || item === null) continue;
      visit(item as JsonObject, property);
      if (property.type.kind === 'resource') forEachElement(item, visit);
      else walk(item as JsonObject, property.type, visit);
    }
  }
}

/** Visits every Reference, literal or not, with the types that it may point at; undefined when any will do. */
export function forEachTypedReference(
  resource: object,
  visit: (reference: fhir4.Reference, targets: readonly string[] | undefined) => void,
): void {
  forEachElement(resource, (value, { type, element }) => {
    if (type.name === 'Reference') visit(value, element.targets);
  });
}
