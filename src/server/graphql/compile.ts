import {
  getDirectiveValues,
  GraphQLIncludeDirective,
  GraphQLSkipDirective,
  Kind,
  visit,
  type DocumentNode,
  type GraphQLSchema,
  type NameNode,
  type SelectionNode,
} from 'graphql';
import { compileQuery, isCompiledQuery, type CompiledQuery } from 'graphql-jit';

/** Compiles a valid query for variables of this shape. Undefined if graphql-jit cannot do this query. */
export function compile(
  schema: GraphQLSchema,
  document: DocumentNode,
  variables: Record<string, unknown>,
): CompiledQuery['query'] | undefined {
  try {
    const options = { disablingCapturingStackErrors: true };
    const compiled = compileQuery(schema, specialise(document, variables), undefined, options);
    return isCompiledQuery(compiled) ? compiled.query : undefined;
  } catch {
    return undefined;
  }
}

/**
 * Settles what graphql-jit gets wrong: `@skip` and `@include` where fragments overlap, and a variable that is left
 * out of an input object, which it turns into null.
 */
function specialise(document: DocumentNode, variables: Record<string, unknown>): DocumentNode {
  // Every selection is copied, because graphql-jit writes its notes on them.
  const unconditional = {
    leave(node: SelectionNode) {
      const isSkipped = getDirectiveValues(GraphQLSkipDirective, node, variables)?.if === true;
      const isIncluded = getDirectiveValues(GraphQLIncludeDirective, node, variables)?.if !== false;
      return isIncluded && !isSkipped ? { ...node, directives: [] } : null;
    },
  };
  return visit(document, {
    Field: unconditional,
    FragmentSpread: unconditional,
    InlineFragment: unconditional,
    ObjectField: ({ value }) => (value.kind === Kind.VARIABLE && !(value.name.value in variables) ? null : undefined),
    Name: refuseProto,
  });
}

/** Aliases and variables become keys in object literals, where this name does not mean a property. */
function refuseProto({ value }: NameNode): void {
  if (value === '__proto__') throw new Error('This name cannot be compiled.');
}
