import { generateKeyPairSync, randomUUID } from 'node:crypto';
import { SignJWT } from 'jose';
import { serveHttp } from './serve-http.js';

const AUDIENCE = 'https://crr.example.org';

function newKey() {
  const { privateKey, publicKey } = generateKeyPairSync('ec', { namedCurve: 'P-256' });
  return { privateKey, jwk: { ...publicKey.export({ format: 'jwk' }), kid: randomUUID() } };
}

/** An authorization server's public keys on loopback, and tokens signed with the newest. */
export async function startIssuer() {
  const keys = [newKey()];
  const { origin, close } = await serveHttp((_request, response) => {
    response.setHeader('content-type', 'application/json').end(JSON.stringify({ keys: keys.map(({ jwk }) => jwk) }));
  });

  /** A claim that is given as undefined is left out. */
  function token(claims = {}, header = {}) {
    const { privateKey, jwk } = keys.at(-1);
    const usual = { iss: origin, aud: AUDIENCE, sub: 'tester', exp: Math.floor(Date.now() / 1000) + 600 };
    return new SignJWT({ ...usual, ...claims })
      .setProtectedHeader({ alg: 'ES256', kid: jwk.kid, ...header })
      .sign(privateKey);
  }

  return {
    settings: { authIssuer: origin, authAudience: AUDIENCE, authJwksUrl: `${origin}/jwks` },
    token,
    headers: async (claims) => ({ authorization: `Bearer ${await token(claims)}` }),
    rotate: () => keys.push(newKey()),
    close,
  };
}
