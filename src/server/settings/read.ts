import { SetupError } from '../../errors.js';
import { flagOf } from '../../limits.js';
import { variableOf, type Setting, type ValuesOf } from './table.js';

export type Environment = Record<string, string | undefined>;

/**
 * Takes each setting from `given`, else from the environment, else from its default.
 * Messages never repeat a value, which may be a secret.
 */
export function readSettings<Table extends Record<string, Setting>>(
  table: Table,
  given: Record<string, unknown>,
  environment: Environment = {},
): ValuesOf<Table> {
  const unknown = Object.keys(given).find((name) => !Object.hasOwn(table, name));
  if (unknown !== undefined) throw new SetupError(`There is no setting named ${unknown}.`);

  const entries = Object.entries(table).map(([name, { kind, default: preset }]) => {
    const isGiven = given[name] !== undefined;
    // Compose files and charts pass an empty variable to mean "not set".
    const written = isGiven ? [given[name]].flat().join(kind.separator) : environment[variableOf(name)] || undefined;
    if (written === undefined) return [name, preset];
    const value = kind.read(written.trim());
    if (value !== undefined) return [name, value];
    throw new SetupError(`${isGiven ? flagOf(name) : variableOf(name)} must be ${kind.expects}.`);
  });
  return Object.fromEntries(entries) as ValuesOf<Table>;
}
