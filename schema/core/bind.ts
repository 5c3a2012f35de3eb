import { type GraphQLSchema, isInterfaceType, isObjectType } from 'graphql';

type Method = (args: unknown, context: unknown) => unknown;

/**
 * Gives each method of the read model the shortest resolver that calls it, and each interface a constant-time
 * `resolveType`. graphql-js would call the methods without this, but our executor reads a field that has no resolver
 * as a property.
 */
export function bindReadModel(schema: GraphQLSchema): GraphQLSchema {
  for (const type of Object.values(schema.getTypeMap())) {
    if (isInterfaceType(type)) type.resolveType = (value: object) => value.constructor.name;
    if (!isObjectType(type)) continue;
    for (const field of Object.values(type.getFields())) {
      if (!field.extensions.callsMethod) continue;
      const { name } = field;
      field.resolve = (holder: Record<string, Method>, args, context) => holder[name]?.(args, context);
    }
  }
  return schema;
}
