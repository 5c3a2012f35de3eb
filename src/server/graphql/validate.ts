import {
  MaxIntrospectionDepthRule,
  OverlappingFieldsCanBeMergedRule,
  specifiedRules,
  validate,
  type DocumentNode,
  type GraphQLError,
  type GraphQLSchema,
} from 'graphql';
import type { Limits } from '../../limits.js';
import { checkMergeCost } from './merge-cost.js';

/** The introspection rule takes exponential time on nested fragments. Query cost bounds introspection instead. */
const QUICK_RULES = specifiedRules.filter(
  (rule) => rule !== OverlappingFieldsCanBeMergedRule && rule !== MaxIntrospectionDepthRule,
);
const OPTIONS = { maxErrors: 20 };

/** The validation that the specification asks for, in an order that no query can make slow. A limit throws. */
export function validateQuery(schema: GraphQLSchema, document: DocumentNode, limits: Limits): readonly GraphQLError[] {
  // graphql-js finds the line of each node of each error by scanning the source. `reportErrors` asks the tokens.
  if (document.loc) document.loc.source.body = '';
  const errors = validate(schema, document, QUICK_RULES, OPTIONS);
  if (errors.length > 0) return errors;
  checkMergeCost(document, limits.maxQueryCost);
  return validate(schema, document, [OverlappingFieldsCanBeMergedRule], OPTIONS);
}
