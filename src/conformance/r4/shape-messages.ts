import type { TypeDefinition } from '../../fhir/definitions.js';
import { quote } from '../../fhir/text.js';
import { oneOf } from '../wording.js';

// These are read by senders of XML too, whose documents have been turned into JSON by now.

export const NOT_EMPTY = 'FHIR has no empty values. Fill this element in, or leave it out.';
export const NOT_A_LIST = 'This element may repeat. In JSON, write a list even for one item.';

/** Says what the sender probably meant. */
export function unknownElementMessage(type: TypeDefinition, key: string): string {
  const problem = `${type.name} has no element ${quote(key)} in FHIR R4.`;
  const names = [...type.properties.keys()];
  const respelt = names.find((name) => name.toLowerCase() === key.toLowerCase().replace(/s$|[_-]/g, ''));
  if (respelt && !key.startsWith('_')) return `${problem} Write ${respelt}.`;
  const choice = type.elements.find(({ name, choice }) => choice && key.startsWith(name));
  if (choice)
    return `${problem} Write ${oneOf(names.filter((name) => type.properties.get(name)?.element === choice))}.`;
  return `${problem} Remove it, or send it as an extension.`;
}

export function unknownResourceMessage(resourceType: unknown): string {
  return typeof resourceType === 'string'
    ? `FHIR R4 has no resource type ${quote(resourceType)}. Check its spelling and the FHIR version.`
    : 'A resource must name its type. Add resourceType.';
}

const WRITE = {
  number: 'a number such as 4.1, in JSON without quotes',
  boolean: 'true or false, in JSON without quotes',
  string: 'text, in JSON between quotes',
};

export function wrongShapeMessage(found: unknown, { json, name }: TypeDefinition): string {
  if (Array.isArray(found)) return `Only one ${name} may stand here. Keep one, in JSON without a list around it.`;
  const isPlain = typeof found === 'string' || typeof found === 'number' || typeof found === 'boolean';
  const shown = isPlain
    ? `the ${typeof found === 'string' ? 'text' : typeof found} ${quote(found)}`
    : found === null
      ? 'null'
      : 'nested elements';
  return `Found ${shown}. Write ${json === 'object' ? `the elements of a ${name}` : WRITE[json]}.`;
}
