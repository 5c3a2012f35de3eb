import { createHash, type Hash } from 'node:crypto';
import { decimalText } from '../fhir/decimals.js';
import type { JsonObject } from '../fhir/json.js';
import { LongTexts } from '../fhir/long-texts.js';
import { canonicalNarrative } from '../fhir/narrative.js';
import { pacer } from '../pacing.js';
import type { Fingerprint } from './commit-mark.js';

/**
 * Equal for the same document in JSON and in XML, with its properties in any order. The Bundle's own id, meta and
 * timestamp tell of the packaging, not of the content, and a sender's retry may renew them.
 * Fingerprints are stored, so this may never give another result for the same document.
 */
export async function fingerprintOf(bundle: fhir4.Bundle, keepsDecimals: boolean): Promise<Fingerprint> {
  const { id, meta, timestamp, entry = [], ...rest } = bundle;
  const content = createHash('sha256');
  const decimals = createHash('sha256');
  const long = new LongTexts();
  const pace = pacer();
  for (const part of [rest, ...entry]) {
    for (const piece of long.restore(canonical(part, decimals, long))) content.update(piece);
    await pace();
  }
  return { content: content.digest('base64url'), decimals: keepsDecimals ? decimals.digest('base64url') : undefined };
}

export function isSameContent(a: Fingerprint, b: Fingerprint): boolean {
  return a.content === b.content && (!a.decimals || !b.decimals || a.decimals === b.decimals);
}

/** Compares with a Bundle that has no fingerprint of ours, overlooking what servers change in a stored one. */
export async function isSameAsStored(sent: fhir4.Bundle, stored: fhir4.Bundle): Promise<boolean> {
  const unlabelled = (bundle: fhir4.Bundle) => {
    const entry = bundle.entry?.map(({ fullUrl, resource }) => ({
      fullUrl,
      resource: resource && { ...resource, id: undefined, meta: undefined },
    }));
    return fingerprintOf({ ...bundle, entry }, false);
  };
  return isSameContent(await unlabelled(sent), await unlabelled(stored));
}

/** Empty for what says nothing, as `null`, `""`, `[]` and `{}` have no form in XML. */
function canonical(value: unknown, decimals: Hash, long: LongTexts): string {
  if (value === null || value === undefined || value === '') return '';
  if (typeof value !== 'object') return JSON.stringify(typeof value === 'string' ? long.hold(value) : value);
  const isList = Array.isArray(value);
  let text = '';
  for (const key of isList ? Object.keys(value) : Object.keys(value).sort()) {
    const child = (value as JsonObject)[key];
    if (key === 'fhir_comments') continue;
    if (typeof child === 'number') decimals.update(`${decimalText(value, key)} `);
    const part = canonical(
      key === 'div' && typeof child === 'string' ? canonicalNarrative(child) : child,
      decimals,
      long,
    );
    if (part) text += `${key}:${part},`;
  }
  return text && `{${text}}`;
}
