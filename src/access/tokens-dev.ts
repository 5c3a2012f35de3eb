import { createPrivateKey, createPublicKey, generateKeyPairSync, type KeyObject } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { SignJWT } from 'jose/jwt/sign';
import { SetupError } from '../errors.js';
import type { Trust } from './tokens.js';

const ISSUER = 'urn:crr-graphql:development';
export const DEV_IDENTIFIER_CLAIM = 'ssin';

/** Trust in the key of one data folder, which is made on first use: no key ships with the product. */
export function devTrust(dataDir: string): Trust {
  const key = createPublicKey(devKey(dataDir));
  return { issuer: ISSUER, audience: ISSUER, keys: () => key, identifierClaim: DEV_IDENTIFIER_CLAIM };
}

export function devToken(dataDir: string, claims: Record<string, unknown>, seconds: number): Promise<string> {
  return new SignJWT(claims)
    .setProtectedHeader({ alg: 'ES256' })
    .setIssuer(ISSUER)
    .setAudience(ISSUER)
    .setIssuedAt()
    .setExpirationTime(`${seconds}s`)
    .sign(devKey(dataDir));
}

function devKey(dataDir: string): KeyObject {
  const file = join(dataDir, 'development-key.pem');
  try {
    if (!existsSync(file)) create(dataDir, file);
    return createPrivateKey(readFileSync(file));
  } catch (error) {
    throw new SetupError(`Cannot use the development key ${file} (${(error as NodeJS.ErrnoException).code}).`);
  }
}

function create(dataDir: string, file: string): void {
  const { privateKey } = generateKeyPairSync('ec', { namedCurve: 'P-256' });
  mkdirSync(dataDir, { recursive: true, mode: 0o700 });
  try {
    writeFileSync(file, privateKey.export({ type: 'pkcs8', format: 'pem' }), { mode: 0o600, flag: 'wx' });
  } catch (error) {
    // `serve` and `token` may start together. The first key stands.
    if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error;
  }
}
