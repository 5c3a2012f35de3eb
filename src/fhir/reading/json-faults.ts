import { printParseErrorCode, visit, type JSONVisitor } from 'jsonc-parser';
import type { Issue } from '../issue.js';
import { positionOf } from './position.js';
import { MAX_REPEATS, pathOf } from './result.js';
import { quote } from '../text.js';

// The native parser does not say where a fault is, so a slower one reads the text again once a fault is known.

const CAUSES: Record<ReturnType<typeof printParseErrorCode>, string> = {
  InvalidSymbol: 'this is not a number, true, false, null, or a text in straight double quotes',
  InvalidNumberFormat: 'the number is malformed',
  PropertyNameExpected: 'a property name is missing, or there is a comma too many',
  ValueExpected: 'a value is missing, or there is a comma too many',
  ColonExpected: 'a colon is missing',
  CommaExpected: 'a comma is missing, or a quote within a text is not written as \\"',
  CloseBraceExpected: 'a closing } is missing',
  CloseBracketExpected: 'a closing ] is missing',
  EndOfFileExpected: 'more follows the end of the document, and a file holds only one',
  InvalidCommentToken: 'JSON has no comments',
  UnexpectedEndOfComment: 'JSON has no comments',
  UnexpectedEndOfString: 'the text is not closed on its line; write a line break within it as \\n',
  UnexpectedEndOfNumber: 'the number is not finished',
  InvalidUnicode: 'in this text \\u is not followed by four hexadecimal digits',
  InvalidEscapeCharacter: 'a backslash in this text is not written as \\\\',
  InvalidCharacter: 'this text holds a control character; write a tab as \\t',
  '<unknown ParseErrorCode>': 'it cannot be parsed',
};

export function syntaxError(text: string): string {
  let message = 'The JSON is broken.';
  visitUntil(text, (stop) => ({
    onError(code, offset, length) {
      const name = printParseErrorCode(code);
      const cutOff =
        name !== 'EndOfFileExpected' &&
        text.slice(offset + length).trim() === '' &&
        !/[}\]]\s*$/.test(text.slice(offset));
      const cause = cutOff ? 'the document ends before it is complete' : CAUSES[name];
      const near = length > 0 ? `, at ${quote(text.slice(offset, offset + length).replace(/^"|"$/g, ''))}` : '';
      message = `The JSON is broken at ${positionOf(text, offset)}${near}: ${cause}.`;
      stop();
    },
  }));
  return message;
}

export function duplicateKeys(text: string, root: unknown): Issue[] {
  const issues: Issue[] = [];
  const open: Set<string>[] = [];
  visitUntil(text, (stop) => ({
    onObjectBegin: () => void open.push(new Set()),
    onObjectEnd: () => void open.pop(),
    onObjectProperty(key, _offset, _length, line, column, steps) {
      const seen = open.at(-1);
      if (!seen?.has(key)) return void seen?.add(key);
      const message = `${quote(key)} comes a second time in one object, at line ${line + 1}, column ${column + 1}. Keep one.`;
      issues.push({ severity: 'error', code: 'json-duplicate-key', message, path: pathOf(root, [...steps(), key]) });
      if (issues.length === MAX_REPEATS) stop();
    },
  }));
  return issues;
}

function visitUntil(text: string, visitor: (stop: () => never) => JSONVisitor): void {
  const stopped = new Error('Seen enough.');
  const stop = () => {
    throw stopped;
  };
  try {
    visit(text, visitor(stop), { disallowComments: true });
  } catch (error) {
    if (error !== stopped) throw error;
  }
}
