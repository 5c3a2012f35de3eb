import { Kind, visit, type DocumentNode, type FieldNode, type SelectionSetNode } from 'graphql';
import { limitExceeded } from '../../limits.js';
import { fragmentsOf } from './fragments.js';

/** Comparing two fields costs several times more than looking for a name in a fragment. */
const LOOKUPS_PER_POINT = 8;
const ARGUMENT_CHARACTERS_PER_POINT = 4;

/**
 * The rule that fields of one name can be merged (https://spec.graphql.org/October2021/#sec-Field-Selection-Merging)
 * compares every pair of them, and of fragments: 10,000 times `id` would hold the process for seconds.
 * This counts those comparisons without making them, and throws past `most`. Fragments must hold no cycle.
 */
export function checkMergeCost(document: DocumentNode, most: number): void {
  const fragments = fragmentsOf(document);
  let points = 0;
  const charge = (more: number) => {
    if ((points += more) > most) throw limitExceeded('maxQueryCost', most);
  };

  function merge(sets: SelectionSetNode[]): void {
    const byName = new Map<string, FieldNode[]>();
    const spread = new Set<string>();
    const pending = [...sets];
    let fields = 0;
    for (const { selections } of pending) {
      charge(selections.length);
      for (const node of selections) {
        if (node.kind === Kind.INLINE_FRAGMENT) pending.push(node.selectionSet);
        else if (node.kind === Kind.FIELD) {
          const name = (node.alias ?? node.name).value;
          if (byName.get(name)?.push(node) === undefined) byName.set(name, [node]);
          fields++;
        } else if (!spread.has(node.name.value)) {
          spread.add(node.name.value);
          const fragment = fragments[node.name.value];
          if (fragment) pending.push(fragment.selectionSet);
        }
      }
    }
    const parts = sets.length + spread.size;
    charge(spread.size * parts + ((parts - 1) * fields) / LOOKUPS_PER_POINT);

    for (const namesakes of byName.values()) {
      if (namesakes.length === 1) continue;
      charge((namesakes.length - 1) * namesakes.reduce((sum, node) => sum + weightOf(node), 0));
      const inner = namesakes.flatMap((node) => node.selectionSet ?? []);
      if (inner.length > 1) merge(inner);
    }
  }

  visit(document, { SelectionSet: (set) => merge([set]) });
}

function weightOf(node: FieldNode): number {
  const length = node.arguments?.reduce((sum, { loc }) => sum + (loc ? loc.end - loc.start : 0), 0) ?? 0;
  return 1 + length / ARGUMENT_CHARACTERS_PER_POINT;
}
