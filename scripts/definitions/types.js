import { extensionOf, lastSegment, withoutVersion } from './package.js';

const KINDS = { 'primitive-type': 'primitive', 'complex-type': 'complex', resource: 'resource' };

/** The rows that src/fhir/definitions.ts reads. Each holds only what its type adds to its base. */
export function typeTable(structures) {
  const table = {};
  for (const structure of structures) {
    if (structure.derivation === 'constraint' || !KINDS[structure.kind]) continue;
    const [root, ...elements] = structure.differential.element;
    const kind = KINDS[structure.kind];
    table[structure.type] = {
      kind,
      base: structure.baseDefinition && lastSegment(structure.baseDefinition),
      abstract: structure.abstract || undefined,
      invariants: invariants(root),
      elements: [],
      ...(kind === 'primitive' && format(structure)),
    };
    if (kind !== 'primitive') for (const element of elements) addElement(table, element);
  }
  return table;
}

function format(structure) {
  const value = structure.snapshot.element.at(-1);
  return { regex: extensionOf(value.type[0], 'regex')?.valueString, maxLength: value.maxLength };
}

function addElement(table, element) {
  const { path, type = [], binding } = element;
  const dot = path.lastIndexOf('.');
  const inline = type.find(({ code }) => code === 'BackboneElement' || code === 'Element');
  if (inline) table[path] = { kind: 'backbone', base: inline.code, invariants: invariants(element), elements: [] };

  const targets = type.find(({ code }) => code === 'Reference')?.targetProfile?.map(lastSegment);
  table[path.slice(0, dot)].elements.push({
    name: path.slice(dot + 1).replace('[x]', ''),
    min: element.min,
    list: element.max === '*',
    choice: path.endsWith('[x]') || undefined,
    types: inline ? [path] : element.contentReference ? [element.contentReference.slice(1)] : type.map(typeName),
    attribute: element.representation?.includes('xmlAttr'),
    modifier: element.isModifier || undefined,
    targets: targets?.includes('Resource') ? undefined : targets,
    quantityProfile: type.find(({ code }) => code === 'Quantity')?.profile?.[0],
    valueSet: binding?.strength === 'required' ? withoutVersion(binding.valueSet) : undefined,
    invariants: inline ? undefined : invariants(element),
  });
}

/** Ids and `Extension.url` have a FHIRPath type, with their FHIR type in an extension. */
function typeName(type) {
  return extensionOf(type, 'structuredefinition-fhir-type')?.valueUrl ?? type.code;
}

export function invariants(element) {
  return element.constraint?.map((constraint) => ({
    key: constraint.key,
    severity: constraint.severity,
    human: constraint.human,
    expression: constraint.expression,
    bestPractice: extensionOf(constraint, 'elementdefinition-bestpractice')?.valueBoolean,
  }));
}
