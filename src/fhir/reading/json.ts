import { collectCopies } from '../../garbage.js';
import { limitExceeded, type Limits } from '../../limits.js';
import { pacer } from '../../pacing.js';
import { decimalText } from '../decimals.js';
import type { Issue } from '../issue.js';
import { duplicateKeys, syntaxError } from './json-faults.js';
import { isObject, JsonScan, type JsonObject } from '../json.js';
import { MAX_REPEATS, pathOf, unreadable, type Reading } from './result.js';

export async function readJson(text: string, limits: Limits): Promise<Reading> {
  const pace = pacer();
  await collectCopies(text.length);
  const scan = new JsonScan(text, limits);
  while (scan.advance()) await pace();

  let value: unknown;
  try {
    value = scan.parse();
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    return unreadable('json-syntax', syntaxError(text));
  }
  await collectCopies(text.length);
  await pace();
  // The native parser keeps the last of two equal keys without a word, which leaves fewer keys than the text has.
  const { keys } = survey(value, limits);
  await pace();
  return { value, issues: keys < scan.keys ? duplicateKeys(text, value) : [] };
}

/** A document that another parser has read is held to the same limits. */
export function readObject(value: object, limits: Limits): Reading {
  return { value, issues: survey(value, limits).issues };
}

function survey(root: unknown, { maxEntries, maxNesting, maxElements }: Limits): { keys: number; issues: Issue[] } {
  if (isObject(root) && Array.isArray(root.entry) && root.entry.length > maxEntries) {
    throw limitExceeded('maxEntries', maxEntries);
  }
  const steps: (string | number)[] = [];
  const issues: Issue[] = [];
  let keys = 0;
  let values = 0;

  function visit(holder: object, key: string | number): void {
    if (++values > maxElements) throw limitExceeded('maxElements', maxElements);
    const value = (holder as JsonObject)[key];
    if (typeof value === 'object' && value !== null) {
      steps.push(key);
      enter(value);
      steps.pop();
    } else if (typeof value === 'number' && !Number.isFinite(value) && decimalText(holder, key) === String(value)) {
      if (issues.length === MAX_REPEATS) return;
      const message = `The number ${value} cannot be written in JSON. Send the document as text to keep its digits.`;
      issues.push({ severity: 'error', code: 'json-number', message, path: pathOf(root, [...steps, key]) });
    }
  }

  function enter(holder: object): void {
    if (steps.length >= maxNesting) throw limitExceeded('maxNesting', maxNesting);
    if (Array.isArray(holder)) {
      for (let index = 0; index < holder.length; index++) visit(holder, index);
      return;
    }
    for (const key in holder) {
      keys++;
      visit(holder, key);
    }
  }

  if (typeof root === 'object' && root !== null) enter(root);
  return { keys, issues };
}
