import {
  GraphQLError,
  type DocumentNode,
  type ExecutionResult,
  type GraphQLSchema,
  type OperationDefinitionNode,
} from 'graphql';
import type { Context } from '../../../schema/core/context.js';
import { limitExceeded, type Limits } from '../../limits.js';
import type { Exchange } from '../telemetry/exchange.js';
import { Budget } from './budget.js';
import { refusal, reportErrors, soleError } from './errors.js';
import { Execution } from './execution.js';
import { Plans } from './plans.js';
import type { Selection } from './selection.js';
import { validateQuery } from './validate.js';
import { coerceVariables } from './variables.js';

/** What the HTTP layer hands over with each request. */
export interface Call {
  exchange: Exchange;
  context: Context;
  /** Claims room for the response. */
  claim: (bytes: number) => void;
}

export interface Request {
  hash: string;
  document: DocumentNode;
  /** Undefined if the request does not pick exactly one operation. */
  definition: OperationDefinitionNode | undefined;
  variables: Record<string, unknown>;
}

/** Takes a parsed request to its result: validation, variables, limits, execution, errors. */
export class Executor {
  private readonly valid = new WeakSet<DocumentNode>();
  private readonly plans: Plans;

  constructor(
    private readonly schema: GraphQLSchema,
    private readonly limits: Limits,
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
    if (!('selection' in prepared)) return prepared;

    const { selection, values } = prepared;
    call.exchange.operation = selection.operation.operation;
    try {
      const budget = new Budget(this.limits.maxResponseBytes, call.claim);
      const result = await new Execution(selection, values, call.context, budget).result();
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
  }: Request): { selection: Selection; values: Record<string, unknown> } | ExecutionResult {
    if (!this.valid.has(document)) {
      const errors = validateQuery(this.schema, document);
      if (errors.length > 0) return refusal(errors, 'GRAPHQL_VALIDATION_FAILED');
      this.valid.add(document);
    }
    if (definition === undefined) {
      const error = new GraphQLError('operationName must name one of the operations in the query.');
      return refusal([error], 'OPERATION_RESOLUTION_FAILURE');
    }
    if (!this.schema.getRootType(definition.operation)) {
      return refusal(
        [new GraphQLError('There are no subscriptions.', { nodes: definition })],
        'GRAPHQL_VALIDATION_FAILED',
      );
    }
    const { values, errors } = coerceVariables(this.schema, definition, variables, this.limits);
    if (errors.length > 0) return refusal(errors, 'BAD_USER_INPUT');
    return { selection: this.plans.for({ hash, document, definition, variables: values }), values };
  }
}
