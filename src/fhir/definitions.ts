import { generated, own } from './generated.js';

export interface Invariant {
  key: string;
  severity: 'error' | 'warning';
  human: string;
  expression: string;
  bestPractice?: boolean;
}

/** The codes of a value set, by system. */
export type Codes = Readonly<Record<string, readonly string[]>>;

export interface ElementDefinition {
  /** Without `[x]`. */
  name: string;
  min: number;
  list: boolean;
  choice?: boolean;
  /** Names for `typeNamed`. An element with children of its own has a type that is named by its path. */
  types: readonly string[];
  /** Written as an XML attribute, and so without extensions. */
  attribute?: boolean;
  modifier?: boolean;
  /** The resource types that a Reference here may point at. Absent when any will do. */
  targets?: readonly string[];
  /** The URL of the profile that a Quantity here must follow. */
  quantityProfile?: string;
  /** The URL of the value set, where the binding is required. */
  valueSet?: string;
  /** Those of the element itself. Its type has more. */
  invariants?: readonly Invariant[];
}

/** One JSON key or XML name. A choice element has one for each of its types. */
export interface Property {
  name: string;
  element: ElementDefinition;
  type: TypeDefinition;
  /** The element's place in its parent, which is the order in XML. */
  order: number;
}

interface TypeRow {
  kind: 'primitive' | 'complex' | 'backbone' | 'resource';
  base?: string;
  abstract?: boolean;
  invariants?: Invariant[];
  elements: ElementDefinition[];
  regex?: string;
  maxLength?: number;
}

const table = generated<{ types: Record<string, TypeRow>; valueSets: Record<string, Codes> }>('r4-types.json');
const types = new Map<string, TypeDefinition>();

/** A resource, data type or backbone element of FHIR R4, with all that it inherits. */
export class TypeDefinition {
  readonly kind: TypeRow['kind'];
  readonly base: TypeDefinition | undefined;
  readonly abstract: boolean;
  /** In the order of the specification. A primitive has `id` and `extension`, which JSON holds under `_name`. */
  readonly elements: readonly ElementDefinition[];
  readonly invariants: readonly Invariant[];
  /** What `typeof` gives for the JSON value. */
  readonly json: 'string' | 'number' | 'boolean' | 'object';
  /** A primitive's format as published: not anchored, and with `\s` meaning only space, tab, CR and LF. */
  readonly regex: string | undefined;
  readonly maxLength: number | undefined;
  #properties: Map<string, Property> | undefined;

  constructor(
    readonly name: string,
    row: TypeRow,
  ) {
    this.kind = row.kind;
    this.base = row.base === undefined ? undefined : typeNamed(row.base);
    this.abstract = row.abstract ?? false;
    this.elements = [...(this.base?.elements ?? []), ...row.elements];
    this.invariants = [...(this.base?.invariants ?? []), ...(row.invariants ?? [])];
    this.regex = row.regex;
    this.maxLength = row.maxLength ?? this.base?.maxLength;
    if (row.kind !== 'primitive') this.json = 'object';
    else if (name === 'boolean') this.json = 'boolean';
    else this.json = this.is('integer') || name === 'decimal' ? 'number' : 'string';
  }

  /** By name, in order. Linked on first use, as types refer to each other in circles. */
  get properties(): ReadonlyMap<string, Property> {
    return (this.#properties ??= new Map(
      this.elements.flatMap((element, order) =>
        element.types.map((type) => {
          const name = element.choice ? choiceKey(element.name, type) : element.name;
          return [name, { name, element, type: typeNamed(type), order }] as const;
        }),
      ),
    ));
  }

  /** Whether this is the named type or derives from it. */
  is(name: string): boolean {
    return this.name === name || (this.base?.is(name) ?? false);
  }
}

/** `valueQuantity`, for `value` and `Quantity`. */
export function choiceKey(element: string, type: string): string {
  return element + type.charAt(0).toUpperCase() + type.slice(1);
}

export function findType(name: string): TypeDefinition | undefined {
  let type = types.get(name);
  if (type) return type;
  const row = own(table().types, name);
  if (row) types.set(name, (type = new TypeDefinition(name, row)));
  return type;
}

/** For names that come from the table or from our own code, such as `Quantity` or `Observation.component`. */
export function typeNamed(name: string): TypeDefinition {
  const type = findType(name);
  if (!type) throw new Error(`FHIR R4 has no type ${name}.`);
  return type;
}

/** For the `resourceType` of data, which may be anything. */
export function resourceDefinition(resourceType: unknown): TypeDefinition | undefined {
  const type = typeof resourceType === 'string' ? findType(resourceType) : undefined;
  return type?.kind === 'resource' && !type.abstract ? type : undefined;
}

export function resourceTypeNames(): string[] {
  return Object.keys(table().types).filter(resourceDefinition);
}

/** The codes of an element's `valueSet`. Undefined where they cannot be enumerated, as for MIME types and UCUM. */
export function boundCodes(valueSet: string): Codes | undefined {
  return own(table().valueSets, valueSet);
}
