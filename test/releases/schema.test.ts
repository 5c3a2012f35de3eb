import { readFileSync } from 'node:fs';
import { buildSchema, findBreakingChanges } from 'graphql';
import { facadeSchema } from '../../src/server/graphql/schema.js';

const released = readFileSync(new URL('schema.graphql', import.meta.url), 'utf8');
const breaksOf = (sdl) => findBreakingChanges(buildSchema(sdl), facadeSchema()).map(({ description }) => description);

test('every program written against the released schema still works', () => {
  expect(breaksOf(released)).toEqual([]);
});

test('a released field that is gone would be noticed', () => {
  expect(breaksOf(`${released} extend type Goal { gone: String }`)).toEqual(['Goal.gone was removed.']);
});
