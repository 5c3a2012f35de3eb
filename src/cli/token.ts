import { DEV_IDENTIFIER_CLAIM, devToken } from '../access/tokens-dev.js';
import { SetupError } from '../errors.js';
import type { ValuesOf } from '../server/settings/table.js';
import type { FLAGS } from './commands.js';

/** Prints a token that `serve --dev-auth` accepts on the same data folder. */
export async function printToken(flags: ValuesOf<typeof FLAGS.token>): Promise<number> {
  if (process.env.NODE_ENV === 'production')
    throw new SetupError('No development token is issued when NODE_ENV is production.');
  const { patient, ssin, subject, dataDir, expiresIn } = flags;
  const scope = flags.scope ?? `${(patient ?? ssin) ? 'patient' : 'user'}/*.cruds`;
  console.log(await devToken(dataDir, { sub: subject, scope, patient, [DEV_IDENTIFIER_CLAIM]: ssin }, expiresIn));
  return 0;
}
