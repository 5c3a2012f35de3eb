// `npm run schema:release`: records the schema as released. From then on a test fails on any change that breaks it.
import { readFileSync, writeFileSync } from 'node:fs';
import { findBreakingChanges, buildSchema, parse, print, visit } from 'graphql';

const RELEASED = new URL('../test/releases/schema.graphql', import.meta.url);
const current = readFileSync(new URL('../schema/schema.graphql', import.meta.url), 'utf8');

const breaks = findBreakingChanges(buildSchema(readFileSync(RELEASED, 'utf8')), buildSchema(current));
if (breaks.length > 0)
  throw new Error(`Add and deprecate; never remove.\n${breaks.map((one) => one.description).join('\n')}`);

const withoutDescriptions = visit(parse(current), {
  leave: (node) => (node.description ? { ...node, description: undefined } : undefined),
});
writeFileSync(RELEASED, `# Written by \`npm run schema:release\`.\n\n${print(withoutDescriptions)}\n`);
