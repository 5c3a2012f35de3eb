import { Kind, visit, type DocumentNode, type GraphQLSchema, type OperationDefinitionNode } from 'graphql';
import { LRUCache } from 'lru-cache';
import type { Limits } from '../../limits.js';
import { fragmentsOf } from './fragments.js';
import { Measurer } from './measure.js';
import { Selection } from './selection.js';

export interface Operation {
  /** Names the query's text. */
  hash: string;
  document: DocumentNode;
  definition: OperationDefinitionNode;
  variables: Record<string, unknown>;
}

/** In tokens and fields, which take a few hundred bytes each. */
const CACHE_SIZE = 100_000;

/** Checks each operation against the limits once, and keeps what is worked out about it for the next time. */
export class Plans {
  private readonly selections = new LRUCache<string, Selection>({ max: 1000, maxSize: CACHE_SIZE });
  private readonly shapers = new WeakMap<DocumentNode, string[]>();

  constructor(
    private readonly schema: GraphQLSchema,
    private readonly limits: Limits,
  ) {}

  /** Throws if the operation is too deep or too costly. */
  for({ hash, document, definition, variables }: Operation): Selection {
    // Only these variables are kept, as the others may hold patient data.
    const shaping = this.shapersOf(document).flatMap((name) => {
      const value = variables[name];
      return typeof value === 'number' || typeof value === 'boolean' || value === null ? [[name, value] as const] : [];
    });
    const key = `${hash} ${definition.name?.value ?? ''} ${JSON.stringify(shaping)}`;
    let selection = this.selections.get(key);
    if (selection === undefined) {
      const { schema } = this;
      const [fragments, values] = [fragmentsOf(document), Object.fromEntries(shaping)];
      const { size } = new Measurer(schema, fragments, values, this.limits).check(definition);
      selection = new Selection(schema, definition, fragments, values);
      const textSize = (document.tokenCount ?? 0) + Math.ceil((document.loc?.end ?? 1) / 10);
      this.selections.set(key, selection, { size: textSize + size });
    }
    return selection;
  }

  /** The variables on which an operation's cost and its choice of fields depend. */
  private shapersOf(document: DocumentNode): string[] {
    let names = this.shapers.get(document);
    if (names === undefined) {
      const found = new Set<string>();
      visit(document, {
        Argument({ name, value }) {
          if (/^(first|if)$/.test(name.value) && value.kind === Kind.VARIABLE) found.add(value.name.value);
        },
      });
      this.shapers.set(document, (names = [...found]));
    }
    return names;
  }
}
