import {
  MaxIntrospectionDepthRule,
  specifiedRules,
  validate,
  type DocumentNode,
  type GraphQLError,
  type GraphQLSchema,
} from 'graphql';
import { FacadeError } from '../../errors.js';

/** The introspection rule writes every fragment out, which nested ones make slow. Query cost does its job instead. */
const RULES = specifiedRules.filter((rule) => rule !== MaxIntrospectionDepthRule);

/** The validation that the specification asks for. Throws if a query would make it slow. */
export function validateQuery(schema: GraphQLSchema, document: DocumentNode): readonly GraphQLError[] {
  // graphql-js finds the line of each node of each error by scanning the source. Our errors ask the tokens.
  if (document.loc) document.loc.source.body = '';
  const errors = validate(schema, document, RULES, { maxErrors: 20 });
  // graphql-js gives up where it would compare too many pairs, such as for 10,000 times `id`. Tests pin this.
  if (errors[0]?.message === 'Validation aborted.') {
    const message = 'The query repeats fields, fragments or variables too often to be validated. Select each once.';
    throw new FacadeError('LIMIT_EXCEEDED', message, { limit: 'validation' });
  }
  return errors;
}
