import { readFileSync } from 'node:fs';
import { validateSchema } from 'graphql';
import { facadeSchema, facadeSdl } from '../../src/server/graphql/schema.js';

test('the schema is valid', () => {
  expect(validateSchema(facadeSchema())).toEqual([]);
});

test('schema/schema.graphql is what `npm run schema` writes', () => {
  const committed = readFileSync(new URL('../../schema/schema.graphql', import.meta.url), 'utf8');
  expect(committed.replaceAll('\r\n', '\n')).toBe(facadeSdl());
});
