import type { Property, TypeDefinition } from '../definitions.js';
import type { JsonObject } from '../json.js';
import { setPrimitive } from '../primitives.js';

// How XML's elements become JSON's properties: https://hl7.org/fhir/R4/json.html#primitive

export function countOf(object: JsonObject, name: string): number {
  const value = object[name];
  return Array.isArray(value) ? value.length : Number(value !== undefined);
}

/** A repeat makes a list even where none belongs. */
export function addValue(object: JsonObject, name: string, value: unknown, list: boolean): void {
  const present = object[name];
  if (present === undefined) object[name] = list ? [value] : value;
  else if (Array.isArray(present)) present.push(value);
  else object[name] = [present, value];
}

/** `extras` holds the id and extensions, which go under `_name` at the same index. */
export function addPrimitive(object: JsonObject, property: Property, text: string | undefined, extras: JsonObject) {
  const { name, type, element } = property;
  const extrasName = `_${name}`;
  const hasExtras = text === undefined || Object.keys(extras).length > 0;

  if (!element.list && object[name] === undefined && object[extrasName] === undefined) {
    if (text !== undefined) setValue(object, name, text, type);
    if (hasExtras) object[extrasName] = extras;
    return;
  }
  const values = listAt(object, name);
  const index = Math.max(values.length, countOf(object, extrasName));
  pad(values, index + 1);
  if (text !== undefined) setValue(values, index, text, type);
  if (hasExtras) pad(listAt(object, extrasName), index).push(extras);
}

/** Once all are in, `_name` is as long as `name`, and a list of nothing but nulls is left out. */
export function alignPrimitives(object: JsonObject): void {
  for (const key in object) {
    const extras = object[key];
    if (!key.startsWith('_') || !Array.isArray(extras)) continue;
    const values = listAt(object, key.slice(1));
    pad(extras, values.length);
    if (values.every((value) => value === null)) Reflect.deleteProperty(object, key.slice(1));
  }
}

function setValue(holder: object, key: string | number, text: string, type: TypeDefinition): void {
  if (!setPrimitive(holder, key, text, type)) (holder as JsonObject)[key] = text;
}

function listAt(object: JsonObject, name: string): unknown[] {
  const present = object[name];
  if (Array.isArray(present)) return present;
  return (object[name] = present === undefined ? [] : [present]);
}

function pad(list: unknown[], length: number): unknown[] {
  while (list.length < length) list.push(null);
  return list;
}
