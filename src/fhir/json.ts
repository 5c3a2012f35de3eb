import { randomBytes } from 'node:crypto';
import { DEFAULT_LIMITS, limitExceeded, type Limits } from '../limits.js';
import { addDecimal, decimalText, hasWrittenDecimals } from './decimals.js';
import type { LongTexts } from './long-texts.js';

export type JsonObject = Record<string, unknown>;

export function isObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Numbers cross the native parser and printer as strings with this prefix, which no input can guess. */
const MARK = `${randomBytes(12).toString('base64url')}:`;
const MARKED = new RegExp(`"${MARK}([^"]*)"`, 'g');
/** Keeping a decimal's written form takes the memory of this many plain values. */
const WRITTEN_FORM_WEIGHT = 10;
const STEP = 64 * 1024;
const NUMBER = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;

/** JSON and FHIR write numbers alike. */
export function isNumberText(text: string): boolean {
  NUMBER.lastIndex = 0;
  return NUMBER.exec(text)?.[0] === text;
}

/** `JSON.parse` that keeps the written form of decimals. Throws `SyntaxError`, or the error of a limit. */
export function parseJson(text: string, maxNesting = 500, maxElements = DEFAULT_LIMITS.maxElements): unknown {
  const scan = new JsonScan(text, { maxNesting, maxElements });
  while (scan.advance());
  try {
    return scan.parse();
  } catch (error) {
    // Marked decimals have shifted the position in that error. The text as it was sent gives the true one.
    JSON.parse(text);
    throw error;
  }
}

/** Such as ` at position 9`, or nothing. The rest of the parser's message may quote the text. */
export function placeOfSyntaxError(error: unknown): string {
  return / at position \d+/.exec((error as Error).message)?.[0] ?? '';
}

/** `JSON.stringify` that prints decimals as they were written. */
export function stringifyJson(value: unknown, indent?: number, long?: LongTexts): string {
  const marked = withMarks(value, long);
  const text = JSON.stringify(marked, undefined, indent);
  return marked === value ? text : text.replace(MARKED, '$1');
}

/** The pass over a text before the native parser has it. It can be taken in steps, and measures the text as it goes. */
export class JsonScan {
  /** Property names so far, repeated ones included. */
  keys = 0;
  /** Values so far, give or take the empty lists and objects. */
  private values = 0;
  private at = 0;
  private depth = 0;
  private marked = '';
  private copied = 0;

  constructor(
    private readonly text: string,
    private readonly limits: Pick<Limits, 'maxNesting' | 'maxElements'>,
  ) {}

  /** Whether any text is left after one more step. */
  advance(): boolean {
    const { text } = this;
    const { maxNesting, maxElements } = this.limits;
    let { at } = this;
    for (const end = Math.min(at + STEP, text.length); at < end; at++) {
      const char = text.charCodeAt(at);
      if (char <= 0x20) continue;
      if (char === 0x22) at = closingQuote(text, at);
      else if (char === 0x3a) this.keys++;
      else if (char === 0x2c) this.values++;
      else if (char === 0x7b || char === 0x5b) {
        this.values++;
        if (++this.depth > maxNesting) throw limitExceeded('maxNesting', maxNesting);
      } else if (char === 0x7d || char === 0x5d) this.depth--;
      else if (char === 0x2d || (char >= 0x30 && char <= 0x39)) at = this.markNumber(at) - 1;
    }
    if (this.values > maxElements) throw limitExceeded('maxElements', maxElements);
    this.at = at;
    return at < text.length;
  }

  parse(): unknown {
    if (this.copied === 0) return JSON.parse(this.text);
    const root = [JSON.parse(this.marked + this.text.slice(this.copied)) as unknown];
    restoreDecimals(root);
    return root[0];
  }

  /** Returns where the number ends. */
  private markNumber(start: number): number {
    const end = plainNumberEnd(this.text, start);
    if (end) return end;
    NUMBER.lastIndex = start;
    const written = NUMBER.exec(this.text)?.[0];
    if (written === undefined) return start + 1;
    if (String(Number(written)) !== written) {
      this.marked += `${this.text.slice(this.copied, start)}"${MARK}${written}"`;
      this.copied = start + written.length;
      this.values += WRITTEN_FORM_WEIGHT;
    }
    return start + written.length;
  }
}

const isDigit = (char: number) => char >= 0x30 && char <= 0x39;

/** Where a number ends that JavaScript surely prints as it is written, such as `12` or `4.1`. Otherwise 0. */
function plainNumberEnd(text: string, start: number): number {
  let at = start;
  while (isDigit(text.charCodeAt(at))) at++;
  if (at === start || text.charCodeAt(start) === 0x30) return 0;
  if (text.charCodeAt(at) === 0x2e) {
    for (at++; isDigit(text.charCodeAt(at));) at++;
    if (text.charCodeAt(at - 1) <= 0x30) return 0;
  }
  // A double holds 15 digits. The other character is an exponent's `e`, in either case.
  return at - start <= 15 && (text.charCodeAt(at) | 0x20) !== 0x65 ? at : 0;
}

function closingQuote(text: string, opening: number): number {
  for (let at = text.indexOf('"', opening + 1); at !== -1; at = text.indexOf('"', at + 1)) {
    let backslashes = 0;
    while (text.charCodeAt(at - 1 - backslashes) === 0x5c) backslashes++;
    if (backslashes % 2 === 0) return at;
  }
  return text.length;
}

const isMarked = (text: string) => text.length > MARK.length && text.startsWith(MARK);

function restoreDecimals(holder: object): void {
  if (Array.isArray(holder)) {
    for (let index = 0; index < holder.length; index++) restoreAt(holder, index, holder[index]);
    return;
  }
  for (const key in holder) {
    if (isMarked(key)) throw new SyntaxError('A number cannot be a property name in JSON.');
    restoreAt(holder, key, (holder as JsonObject)[key]);
  }
}

function restoreAt(holder: object, key: string | number, value: unknown): void {
  if (typeof value === 'object' && value !== null) restoreDecimals(value);
  else if (typeof value === 'string' && isMarked(value)) addDecimal(holder, key, value.slice(MARK.length));
}

/** Copies only the branches that lead to a written form or a long text. */
function withMarks(value: unknown, long: LongTexts | undefined): unknown {
  if (long && typeof value === 'string') return long.hold(value);
  if (typeof value !== 'object' || value === null) return value;
  const written = hasWrittenDecimals(value);
  let copy: JsonObject | undefined;
  for (const key in value) {
    const child = (value as JsonObject)[key];
    const text = written ? decimalText(value, key) : undefined;
    const marked = text === undefined || text === String(child) ? withMarks(child, long) : MARK + text;
    if (marked === child) continue;
    copy ??= (Array.isArray(value) ? [...(value as unknown[])] : { ...value }) as JsonObject;
    copy[key] = marked;
  }
  return copy ?? value;
}
