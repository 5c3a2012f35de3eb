import type { BuildSchemaOptions } from 'type-graphql';

/** Every resolver class. The schema is built from these and the types that they reach. */
export const resolvers: BuildSchemaOptions['resolvers'] = [];
