import {
  getNullableType,
  isLeafType,
  isObjectType,
  type GraphQLFieldResolver,
  type GraphQLResolveInfo,
  type GraphQLSchema,
  type NameNode,
} from 'graphql';
import { FacadeError } from '../../errors.js';
import { limitExceeded, type LimitName } from '../../limits.js';
import { jsonSize } from './json-size.js';

/** What a value and an error are charged at the least. Both take more room in memory than as text. */
const VALUE_BYTES = 32;
const ERROR_BYTES = 2048;

/** Once one of these is reached, every field that is still to come would fail in the same way. */
const LIMITS_OF_AN_OPERATION: unknown[] = ['maxResponseResources', 'maxUpstreamRequests'] satisfies LimitName[];

/**
 * One execution of an operation. It keeps count of the response while that grows, since a query's cost cannot know how
 * long the lists in the data are. It travels as the root value, so that the schema works without it in another server.
 */
export class Run {
  /** Rejects when the execution is given up. Its result is then worthless: the remaining fields answer null. */
  readonly stopped: Promise<never>;
  isStopped = false;
  private reject!: (reason: unknown) => void;
  private spent = 0;

  constructor(
    /** For each selected field, how many fields are selected from one of its values. */
    private readonly widths: ReadonlyMap<NameNode, number>,
    private readonly maxBytes: number,
    private readonly isCompiled: boolean,
  ) {
    this.stopped = new Promise((_resolve, reject) => (this.reject = reject));
    this.stopped.catch(() => undefined);
  }

  readonly stop = (reason: unknown): null => {
    this.isStopped = true;
    this.reject(reason);
    return null;
  };

  /** Charges for a resolver's value before anything is built from it. */
  accept(value: unknown, info: GraphQLResolveInfo): unknown {
    if (value === null || value === undefined || this.isStopped) return null;
    let width = 0;
    for (const node of info.fieldNodes) width += this.widths.get(node.name) ?? 0;
    const count = Array.isArray(value) ? value.length : 1;
    const bytes = width === 0 ? jsonSize(value, this.maxBytes - this.spent) : count * width * VALUE_BYTES;
    return this.charge(bytes) ? value : null;
  }

  fail(error: unknown): null {
    if (error instanceof FacadeError && LIMITS_OF_AN_OPERATION.includes(error.extensions.limit))
      return this.stop(error);
    if (this.isStopped || !this.charge(ERROR_BYTES)) return null;
    throw error;
  }

  await(promise: Promise<unknown>, info: GraphQLResolveInfo): unknown {
    const checked = promise.then(
      (value) => this.accept(value, info),
      (error: unknown) => this.fail(error),
    );
    if (!this.isCompiled) return checked;
    // Compiled code does not catch what a getter throws. That would be an unhandled rejection, and end the process.
    return { then: (next: () => void, failed: () => void) => void checked.then(next, failed).catch(this.stop) };
  }

  private charge(bytes: number): boolean {
    this.spent += bytes;
    if (this.spent > this.maxBytes) this.stop(limitExceeded('maxResponseBytes', this.maxBytes));
    return !this.isStopped;
  }
}

export function metered<Parent, Context>(
  resolve: GraphQLFieldResolver<Parent, Context>,
): GraphQLFieldResolver<Parent, Context> {
  return (parent, args, context, info) => {
    const run = info.rootValue;
    if (!(run instanceof Run)) return resolve(parent, args, context, info);
    if (run.isStopped) return null;
    try {
      const value = resolve(parent, args, context, info);
      return value instanceof Promise ? run.await(value, info) : run.accept(value, info);
    } catch (error) {
      return run.fail(error);
    }
  };
}

/** Meters every field but the getters of a single scalar, which are most fields and compile to property reads. */
export function meterFields(schema: GraphQLSchema): GraphQLSchema {
  for (const type of Object.values(schema.getTypeMap())) {
    if (!isObjectType(type) || type.name.startsWith('__')) continue;
    for (const field of Object.values(type.getFields())) {
      const { name, resolve } = field;
      if (resolve === undefined && isLeafType(getNullableType(field.type))) continue;
      // With no resolver, compiled code would also run an object's getter again for each field selected from it.
      field.resolve = metered(resolve ?? ((parent: Record<string, unknown>) => parent[name]));
    }
  }
  return schema;
}
