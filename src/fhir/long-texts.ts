import { randomBytes } from 'node:crypto';

const LONG_TEXT = 256 * 1024;
const MARK = randomBytes(12).toString('base64url');
const MAY_BE_ESCAPED = /[^ !#-[\]-~]/;

/** Keeps files out of a JSON text while that is built, since each step on the text would copy them. */
export class LongTexts {
  readonly #held: string[] = [];

  /** What to write in place of this text: itself, unless it is long and JSON writes it just as it is. */
  hold(text: string): string {
    if (text.length < LONG_TEXT || MAY_BE_ESCAPED.test(text)) return text;
    return `${MARK}${this.#held.push(text) - 1}${MARK}`;
  }

  /** A text that has held ones in it, as it would have been, in pieces. */
  restore(printed: string): string[] {
    if (this.#held.length === 0) return [printed];
    return printed.split(MARK).map((piece, index) => (index % 2 === 1 ? (this.#held[Number(piece)] ?? '') : piece));
  }
}
