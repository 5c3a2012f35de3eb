import {
  OperationTypeNode,
  visit,
  type DocumentNode,
  type GraphQLSchema,
  type NameNode,
  type OperationDefinitionNode,
} from 'graphql';
import type { CompiledQuery } from 'graphql-jit';
import { LRUCache } from 'lru-cache';
import type { Limits } from '../../limits.js';
import { compile } from './compile.js';
import { fragmentsOf } from './fragments.js';
import { Measurer } from './measure.js';
import { forCoercedVariables } from './variables.js';

/** How to run an operation that is within the limits. */
export interface Plan {
  widths: ReadonlyMap<NameNode, number>;
  compiled?: CompiledQuery['query'];
  isWorthCompiling: boolean;
}

export interface Operation {
  /** Names the query's text. */
  hash: string;
  document: DocumentNode;
  definition: OperationDefinitionNode;
  variables: Record<string, unknown>;
}

/** Compiling holds the process, for a time that grows with the number of fields. */
const MOST_COMPILED_FIELDS = 6000;
const MOST_TIME_SHARE_COMPILING = 0.2;
/** Compiled code does not meter scalar fields, so it must not be a way to ask for a large one many times over. */
const MOST_ALIASED_LEAVES = 50;
/** In fields and tokens, which take about a kilobyte each. */
const CACHE_SIZE = 50_000;

/** Measures each operation once, and compiles a query when it is seen again: many are only ever sent once. */
export class Plans {
  private readonly plans = new LRUCache<string, Plan>({ max: 500, maxSize: CACHE_SIZE });
  private readonly shapers = new WeakMap<DocumentNode, string[]>();
  private mayCompileAt = 0;

  constructor(
    private readonly schema: GraphQLSchema,
    private readonly limits: Limits,
  ) {}

  /** Throws if the operation is too deep or too costly. */
  for(operation: Operation): Plan {
    const { hash, document, definition, variables } = operation;
    const shape = this.shapersOf(document).map((name) => shapeOf(variables[name]));
    const key = `${hash} ${definition.name?.value} ${shape.join()} ${Object.keys(variables).join()}`;
    const known = this.plans.get(key);
    if (known?.isWorthCompiling && performance.now() >= this.mayCompileAt) this.compile(known, operation);
    if (known) return known;

    const measurer = new Measurer(this.schema, fragmentsOf(document), variables, this.limits);
    const { codeSize, aliasedLeaves } = measurer.check(definition);
    // A mutation is never compiled: it could not be run again if its compiled code failed.
    const isWorthCompiling =
      definition.operation === OperationTypeNode.QUERY &&
      codeSize <= MOST_COMPILED_FIELDS &&
      aliasedLeaves <= MOST_ALIASED_LEAVES;
    const plan = { widths: measurer.widths, isWorthCompiling };
    const textSize = (document.tokenCount ?? 0) + Math.ceil((document.loc?.end ?? 1) / 20);
    this.plans.set(key, plan, { size: textSize + (isWorthCompiling ? codeSize : 0) });
    return plan;
  }

  private compile(plan: Plan, { document, definition, variables }: Operation): void {
    const startedAt = performance.now();
    plan.compiled = compile(this.schema, forCoercedVariables(document, definition), variables);
    plan.isWorthCompiling = false;
    this.mayCompileAt = startedAt + (performance.now() - startedAt) / MOST_TIME_SHARE_COMPILING;
  }

  /** The variables on whose values an operation's cost and compiled code depend. */
  private shapersOf(document: DocumentNode): string[] {
    let names = this.shapers.get(document);
    if (names === undefined) {
      const found = new Set<string>();
      visit(document, {
        Argument({ name, value }) {
          if (/^(first|if)$/.test(name.value) && 'name' in value) found.add(value.name.value);
        },
      });
      this.shapers.set(document, (names = [...found]));
    }
    return names;
  }
}

const shapeOf = (value: unknown): string =>
  typeof value === 'number' || typeof value === 'boolean' ? String(value) : typeof value;
