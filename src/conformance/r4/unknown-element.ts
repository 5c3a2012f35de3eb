import type { TypeDefinition } from '../../fhir/definitions.js';
import { oneOf, quote } from '../wording.js';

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
