import {
  defaultFieldResolver,
  execute,
  GraphQLError,
  type DocumentNode,
  type ExecutionResult,
  type GraphQLSchema,
  type OperationDefinitionNode,
} from 'graphql';
import type { Context } from '../../../schema/core/context.js';
import { FacadeError } from '../../errors.js';
import { limitExceeded, type Limits } from '../../limits.js';
import type { Exchange } from '../telemetry/exchange.js';
import type { Metrics } from '../telemetry/metrics.js';
import { refusal, reportErrors, soleError } from './errors.js';
import { jsonSize } from './json-size.js';
import { Plans, type Operation, type Plan } from './plans.js';
import { metered, Run } from './run.js';
import { validateQuery } from './validate.js';
import { coerceVariables, forCoercedVariables } from './variables.js';

/** What the HTTP layer hands over with each request. */
export interface Call {
  exchange: Exchange;
  /** Each use opens a new session. */
  openContext: () => Context;
}

export interface Request {
  hash: string;
  document: DocumentNode;
  /** Undefined if the request does not pick exactly one operation. */
  definition: OperationDefinitionNode | undefined;
  variables: Record<string, unknown>;
}

const fieldResolver = metered(defaultFieldResolver);

/** Takes a parsed request to its result: validation, variables, limits, execution, errors. */
export class Executor {
  private readonly valid = new WeakSet<DocumentNode>();
  private readonly plans: Plans;

  constructor(
    private readonly schema: GraphQLSchema,
    private readonly limits: Limits,
    private readonly metrics: Metrics,
  ) {
    this.plans = new Plans(schema, limits);
  }

  async answer(request: Request, call: Call): Promise<ExecutionResult> {
    let prepared;
    try {
      prepared = this.prepare(request);
    } catch (error) {
      // Fragments can be chained deeper than the call stack goes.
      const cause = error instanceof RangeError ? limitExceeded('maxQueryDepth', this.limits.maxQueryDepth) : error;
      return { errors: soleError(cause, call.exchange) };
    }
    if (!('plan' in prepared)) return prepared;

    call.exchange.operation = prepared.operation.definition.operation;
    const { maxResponseBytes } = this.limits;
    try {
      const result = await this.run(prepared.operation, prepared.plan, call);
      if (jsonSize(result.data, maxResponseBytes) > maxResponseBytes)
        throw limitExceeded('maxResponseBytes', maxResponseBytes);
      return result.errors ? { data: result.data, errors: reportErrors(result, call.exchange) } : result;
    } catch (error) {
      return { data: null, errors: soleError(error, call.exchange) };
    }
  }

  private prepare({
    hash,
    document,
    definition,
    variables,
  }: Request): { operation: Operation; plan: Plan } | ExecutionResult {
    if (!this.valid.has(document)) {
      const errors = validateQuery(this.schema, document, this.limits);
      if (errors.length > 0) return refusal(errors, 'GRAPHQL_VALIDATION_FAILED');
      this.valid.add(document);
    }
    if (definition === undefined) {
      return { errors: [new GraphQLError('operationName must name one of the operations in the query.')] };
    }
    if (!this.schema.getRootType(definition.operation)) {
      return refusal(
        [new GraphQLError('There are no subscriptions.', { nodes: definition })],
        'GRAPHQL_VALIDATION_FAILED',
      );
    }
    const { values, errors } = coerceVariables(this.schema, definition, variables);
    if (errors.length > 0) return refusal(errors, 'BAD_USER_INPUT');
    const operation = { hash, document, definition, variables: values };
    return { operation, plan: this.plans.for(operation) };
  }

  private async run(operation: Operation, { compiled, widths }: Plan, call: Call): Promise<ExecutionResult> {
    const { document, definition, variables } = operation;
    if (compiled !== undefined) {
      const run = new Run(widths, this.limits.maxResponseBytes, true);
      this.metrics.executions.inc({ mode: 'compiled' });
      try {
        return await Promise.race([run.stopped, compiled(run, call.openContext(), variables)]);
      } catch (error) {
        if (error instanceof FacadeError && error.code === 'LIMIT_EXCEEDED') throw error;
        // A getter threw. The interpreter confines that to its field.
        run.stop(error);
      }
    }
    const run = new Run(widths, this.limits.maxResponseBytes, false);
    this.metrics.executions.inc({ mode: 'interpreted' });
    const contextValue = call.openContext();
    const { schema } = this;
    const interpreted = execute({
      schema,
      document: forCoercedVariables(document, definition),
      variableValues: variables,
      rootValue: run,
      contextValue,
      fieldResolver,
    });
    return Promise.race([run.stopped, interpreted]);
  }
}
