import { createPrivateKey, randomUUID, type JsonWebKey, type KeyObject } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { SignJWT } from 'jose/jwt/sign';
import { SetupError } from '../errors.js';
import type { ClientProof } from './credentials-oauth.js';

/** By key type or curve. SMART servers must accept RS384 or ES384. */
const ALGORITHMS: Record<string, string> = {
  rsa: 'RS384',
  secp384r1: 'ES384',
  prime256v1: 'ES256',
  secp521r1: 'ES512',
};

/** https://hl7.org/fhir/smart-app-launch/client-confidential-asymmetric.html */
export function privateKeyJwt(client: {
  clientId: string;
  tokenUrl: string;
  keyFile: string;
  keyId?: string;
}): ClientProof {
  const { key, jwk } = readKey(client.keyFile);
  const details = key.asymmetricKeyDetails;
  const usual = ALGORITHMS[details?.namedCurve ?? key.asymmetricKeyType ?? ''];
  if (usual === undefined || (details?.modulusLength ?? Infinity) < 2048) {
    throw new SetupError(
      '--fhir-private-key must hold an RSA key of at least 2048 bits, or a P-256, P-384 or P-521 key.',
    );
  }
  const header = { alg: jwk?.alg ?? usual, kid: client.keyId ?? jwk?.kid, typ: 'JWT' };

  return async () => ({
    form: {
      client_assertion_type: 'urn:ietf:params:oauth:client-assertion-type:jwt-bearer',
      client_assertion: await new SignJWT({ iss: client.clientId, sub: client.clientId, aud: client.tokenUrl })
        .setProtectedHeader(header)
        .setJti(randomUUID())
        .setIssuedAt()
        .setExpirationTime('2m')
        .sign(key),
    },
  });
}

type Jwk = JsonWebKey & { alg?: string; kid?: string };

function readKey(file: string): { key: KeyObject; jwk?: Jwk } {
  try {
    const text = readFileSync(file, 'utf8').trim();
    if (!text.startsWith('{')) return { key: createPrivateKey(text) };
    const jwk = JSON.parse(text) as Jwk;
    return { key: createPrivateKey({ key: jwk, format: 'jwk' }), jwk };
  } catch {
    // The path is not repeated: it is easily mistaken for the key itself.
    throw new SetupError(
      '--fhir-private-key must name a readable file with an unencrypted private key, as PEM or JWK.',
    );
  }
}
