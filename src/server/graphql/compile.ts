import {
  getDirectiveValues,
  GraphQLIncludeDirective,
  GraphQLSkipDirective,
  visit,
  type DocumentNode,
  type GraphQLSchema,
  type SelectionNode,
} from 'graphql';
import { compileQuery, isCompiledQuery, type CompiledQuery } from 'graphql-jit';

/**
 * Compiles a valid query for one outcome of its `@skip` and `@include` conditions, which graphql-jit gets wrong where
 * fragments overlap. Undefined if graphql-jit cannot do this query.
 */
export function compile(
  schema: GraphQLSchema,
  document: DocumentNode,
  variables: Record<string, unknown>,
): CompiledQuery['query'] | undefined {
  const unconditional = (node: SelectionNode) => {
    if (!node.directives?.length) return undefined;
    const isSkipped = getDirectiveValues(GraphQLSkipDirective, node, variables)?.if === true;
    const isIncluded = getDirectiveValues(GraphQLIncludeDirective, node, variables)?.if !== false;
    return isIncluded && !isSkipped ? { ...node, directives: [] } : null;
  };
  try {
    const plain = visit(document, {
      FragmentSpread: { leave: unconditional },
      InlineFragment: { leave: unconditional },
      // Every field is copied, because graphql-jit writes its notes on them.
      Field: { enter: refuseReserved, leave: (node) => (node.directives?.length ? unconditional(node) : { ...node }) },
    });
    const compiled = compileQuery(schema, plain, undefined, { disablingCapturingStackErrors: true });
    return isCompiledQuery(compiled) ? compiled.query : undefined;
  } catch {
    return undefined;
  }
}

/** An alias becomes a key in an object literal, where `__proto__` does not mean a property. */
function refuseReserved(node: { alias?: { value: string } }): void {
  if (node.alias?.value.startsWith('__')) throw new Error('A reserved name is used as an alias.');
}
