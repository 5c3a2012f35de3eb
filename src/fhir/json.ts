import { randomUUID } from 'node:crypto';
import { limitExceeded } from '../limits.js';
import { decimalText, hasWrittenDecimals, setDecimal } from './decimals.js';

export type JsonObject = Record<string, unknown>;

export function isObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Numbers cross the native parser and printer as strings with this prefix, which no input can guess. */
const MARK = `${randomUUID()}:`;
const MARKED = new RegExp(`"${MARK}([^"]*)"`, 'g');
const NUMBER = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;

/** `JSON.parse` that keeps the written form of decimals. Throws `SyntaxError`, or a limit error past `maxNesting`. */
export function parseJson(text: string, maxNesting = 500): unknown {
  const marked = markDecimals(text, maxNesting);
  if (marked === undefined) return JSON.parse(text);
  const root = [JSON.parse(marked) as unknown];
  restoreDecimals(root);
  return root[0];
}

/** `JSON.stringify` that prints decimals as they were written. */
export function stringifyJson(value: unknown, indent?: number): string {
  const marked = withMarkedDecimals(value);
  const text = JSON.stringify(marked, undefined, indent);
  return marked === value ? text : text.replace(MARKED, '$1');
}

function markDecimals(text: string, maxNesting: number): string | undefined {
  let marked = '';
  let copied = 0;
  let depth = 0;
  for (let at = 0; at < text.length; at++) {
    const char = text.charCodeAt(at);
    if (char === 0x22) at = closingQuote(text, at);
    else if (char === 0x7b || char === 0x5b) {
      if (++depth > maxNesting) throw limitExceeded('maxNesting', maxNesting);
    } else if (char === 0x7d || char === 0x5d) depth--;
    else if (char === 0x2d || (char >= 0x30 && char <= 0x39)) {
      NUMBER.lastIndex = at;
      const written = NUMBER.exec(text)?.[0];
      if (written === undefined) continue;
      if (String(Number(written)) !== written) {
        marked += `${text.slice(copied, at)}"${MARK}${written}"`;
        copied = at + written.length;
      }
      at += written.length - 1;
    }
  }
  return copied === 0 ? undefined : marked + text.slice(copied);
}

function closingQuote(text: string, opening: number): number {
  for (let at = text.indexOf('"', opening + 1); at !== -1; at = text.indexOf('"', at + 1)) {
    let backslashes = 0;
    while (text.charCodeAt(at - 1 - backslashes) === 0x5c) backslashes++;
    if (backslashes % 2 === 0) return at;
  }
  return text.length;
}

function restoreDecimals(holder: object): void {
  for (const key in holder) {
    const value = (holder as JsonObject)[key];
    if (key.startsWith(MARK)) throw new SyntaxError('A number cannot be a property name in JSON.');
    if (typeof value === 'object' && value !== null) restoreDecimals(value);
    else if (typeof value === 'string' && value.startsWith(MARK)) setDecimal(holder, key, value.slice(MARK.length));
  }
}

/** Copies only the branches that lead to a written form. */
function withMarkedDecimals(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value;
  const written = hasWrittenDecimals(value);
  let copy: JsonObject | undefined;
  for (const key in value) {
    const child = (value as JsonObject)[key];
    const marked =
      written && typeof child === 'number' ? MARK + (decimalText(value, key) ?? '') : withMarkedDecimals(child);
    if (marked === child) continue;
    copy ??= (Array.isArray(value) ? [...(value as unknown[])] : { ...value }) as JsonObject;
    copy[key] = marked;
  }
  return copy ?? value;
}
