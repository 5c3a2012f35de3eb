import {
  assertObjectType,
  getArgumentValues,
  isAbstractType,
  isListType,
  isNonNullType,
  isObjectType,
  SchemaMetaFieldDef,
  TypeMetaFieldDef,
  TypeNameMetaFieldDef,
  type FieldNode,
  type GraphQLAbstractType,
  type GraphQLField,
  type GraphQLLeafType,
  type GraphQLObjectType,
  type GraphQLOutputType,
  type GraphQLSchema,
  type OperationDefinitionNode,
} from 'graphql';
import { collectFields, collectSubfields } from 'graphql/execution/collectFields.js';
import type { Fragments } from './fragments.js';

/** A field's type, in a form that is quick to branch on. */
export type Shape = { isRequired: boolean } & (
  | { kind: 'leaf'; type: GraphQLLeafType }
  | { kind: 'object'; type: GraphQLObjectType }
  | { kind: 'abstract'; type: GraphQLAbstractType }
  | { kind: 'list'; item: Shape }
);

/** One key of an object in the response. */
export interface Step {
  key: string;
  nodes: readonly FieldNode[];
  parent: GraphQLObjectType;
  field: GraphQLField<unknown, unknown>;
  shape: Shape;
  /** The arguments, if the query gives none, so that they are the same for every run. */
  args: Record<string, unknown> | undefined;
  /** What is selected from the field's values, for each type that has been met. */
  below: Map<GraphQLObjectType, Step[]>;
}

/**
 * An operation with its fragments, conditions and types worked out. That is done once and only for the types that
 * turn up: a selection on `Resource` has dozens of possible types, and compiling them all ahead takes seconds.
 */
export class Selection {
  private rootSteps?: Step[];
  /** A fragment's fields are worked out once, wherever it is spread. */
  private readonly shared = new Map<FieldNode | undefined, Step['below']>();

  constructor(
    readonly schema: GraphQLSchema,
    readonly operation: OperationDefinitionNode,
    readonly fragments: Fragments,
    /** The values of the variables in `@skip` and `@include`. */
    private readonly conditions: Record<string, unknown>,
  ) {}

  get root(): Step[] {
    const { schema, operation, fragments, conditions } = this;
    const type = assertObjectType(schema.getRootType(operation.operation));
    return (this.rootSteps ??= this.stepsOf(
      type,
      collectFields(schema, fragments, conditions, type, operation.selectionSet),
    ));
  }

  below(step: Step, type: GraphQLObjectType): Step[] {
    let steps = step.below.get(type);
    if (steps === undefined) {
      steps = this.stepsOf(type, collectSubfields(this.schema, this.fragments, this.conditions, type, step.nodes));
      step.below.set(type, steps);
    }
    return steps;
  }

  private stepsOf(parent: GraphQLObjectType, fields: Map<string, readonly FieldNode[]>): Step[] {
    return [...fields].map(([key, nodes]) => {
      const field = fieldOf(parent, nodes[0]?.name.value ?? '');
      const isShared = nodes.length === 1;
      const below = (isShared && this.shared.get(nodes[0])) || new Map<GraphQLObjectType, Step[]>();
      if (isShared) this.shared.set(nodes[0], below);
      const [node] = nodes;
      const args = node && !node.arguments?.length ? Object.freeze(getArgumentValues(field, node)) : undefined;
      return { key, nodes, parent, field, args, shape: shapeOf(field.type), below };
    });
  }
}

function fieldOf(parent: GraphQLObjectType, name: string): GraphQLField<unknown, unknown> {
  if (name === '__typename') return { ...TypeNameMetaFieldDef, resolve: () => parent.name };
  return parent.getFields()[name] ?? (name === '__schema' ? SchemaMetaFieldDef : TypeMetaFieldDef);
}

function shapeOf(type: GraphQLOutputType, isRequired = false): Shape {
  if (isNonNullType(type)) return shapeOf(type.ofType, true);
  if (isListType(type)) return { isRequired, kind: 'list', item: shapeOf(type.ofType) };
  if (isObjectType(type)) return { isRequired, kind: 'object', type };
  return isAbstractType(type) ? { isRequired, kind: 'abstract', type } : { isRequired, kind: 'leaf', type };
}
