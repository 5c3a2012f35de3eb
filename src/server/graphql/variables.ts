import {
  coerceInputValue,
  GraphQLEnumType,
  GraphQLError,
  GraphQLInputObjectType,
  isNonNullType,
  typeFromAST,
  valueFromAST,
  type GraphQLInputType,
  type GraphQLSchema,
  type OperationDefinitionNode,
} from 'graphql';
import { isObject } from '../../fhir/json.js';
import { limitExceeded, type Limits } from '../../limits.js';

const MOST_ERRORS = 20;
const LONGEST_NAME = 100;
/** A typed report with more input objects than this is too large, and coercing them would hold the process. */
const OBJECTS_PER_ENTRY = 30;

/**
 * Coerces the variables of a valid operation (https://spec.graphql.org/October2021/#sec-Coercing-Variable-Values).
 * graphql-js's own function prints the whole value in each message, and a value here can be a 25 MB document.
 */
export function coerceVariables(
  schema: GraphQLSchema,
  operation: OperationDefinitionNode,
  given: Record<string, unknown>,
  { maxEntries }: Limits,
): { values: Record<string, unknown>; errors: GraphQLError[] } {
  const values = Object.create(null) as Record<string, unknown>;
  const errors: GraphQLError[] = [];
  let objects = 0;
  let records = 0;
  const count = (type: GraphQLInputObjectType) => {
    // Each input that has a `key` becomes at least one entry.
    if ('key' in type.getFields()) records++;
    if (++objects > OBJECTS_PER_ENTRY * maxEntries || records > maxEntries)
      throw limitExceeded('maxEntries', maxEntries);
  };
  try {
    for (const definition of operation.variableDefinitions ?? []) {
      records = 0;
      const name = definition.variable.name.value;
      const type = typeFromAST(schema, definition.type) as GraphQLInputType;
      const refuse = (fault: string) => {
        const error = new GraphQLError(`Variable "$${name}" ${fault}`, { nodes: definition });
        if (errors.push(error) === MOST_ERRORS) throw error;
      };
      if (Object.hasOwn(given, name)) {
        values[name] = coerceInputValue(screen(given[name], type, count), type, (path, _value, error) => {
          const place = path.map((step) => (typeof step === 'number' ? `[${step}]` : `.${step}`)).join('');
          refuse(`got an invalid value${place && ` at "${name}${place}"`}: ${error.message}`);
        });
      } else if (definition.defaultValue) values[name] = valueFromAST(definition.defaultValue, type);
      else if (isNonNullType(type)) refuse(`of required type "${String(type)}" was not provided.`);
    }
  } catch (error) {
    if (error !== errors.at(-1)) throw error;
  }
  return { values, errors };
}

/**
 * Counts input objects, and cuts overlong names short: to suggest a spelling for an unknown field or enum value,
 * graphql-js allocates many times its length.
 */
function screen(value: unknown, type: GraphQLInputType, count: (type: GraphQLInputObjectType) => void): unknown {
  const isLongText = typeof value === 'string' && value.length > LONGEST_NAME;
  if (!isLongText && (typeof value !== 'object' || value === null)) return value;
  // `isEnumType` and its kin are slow to say no, unless NODE_ENV is `production`.
  let named = type;
  while ('ofType' in named) named = named.ofType;
  if (!(named instanceof GraphQLEnumType || named instanceof GraphQLInputObjectType)) return value;
  if (Array.isArray(value)) return value.map((item) => screen(item, named, count));
  if (named instanceof GraphQLEnumType) return isLongText ? value.slice(0, LONGEST_NAME) : value;
  if (!isObject(value)) return value;
  count(named);

  // Spreading keeps the written forms of decimals.
  const copy = { ...value };
  const fields = named.getFields();
  for (const key of Object.keys(copy)) {
    const field = fields[key];
    if (field) copy[key] = screen(copy[key], field.type, count);
    else if (key.length > LONGEST_NAME) return { [key.slice(0, LONGEST_NAME)]: null };
  }
  return copy;
}
