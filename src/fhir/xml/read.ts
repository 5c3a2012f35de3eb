import { SaxesParser } from 'saxes';
import { limitExceeded, type Limits } from '../../limits.js';
import { pacer } from '../../pacing.js';
import { positionOf } from '../reading/position.js';
import { unreadable, type Reading, type UnreadableCode } from '../reading/result.js';
import { quote } from '../text.js';
import { ResourceBuilder } from './builder.js';
import { FHIR_NAMESPACE } from './syntax.js';

const STEP = 32 * 1024;
/** The parser holds all of an element's attributes before it hands over any. FHIR has three at most. */
const MAX_ATTRIBUTES = 1000;
const PARSER_ERROR = /^\d+:\d+: (.*?)\.?$/s;
const AMPERSANDS =
  /<!--.*?(?:-->|$)|<!\[CDATA\[.*?(?:\]\]>|$)|<\?.*?(?:\?>|$)|&(?!(?:amp|lt|gt|quot|apos|#\d+|#x[\da-fA-F]+);)(\w+;)?/gs;

/** Ends the reading from within a parser's event. */
class Refusal extends Error {
  constructor(
    readonly code: UnreadableCode,
    message: string,
  ) {
    super(message);
  }
}

/** https://hl7.org/fhir/R4/xml.html */
export async function readXml(original: string, limits: Limits): Promise<Reading> {
  // Pasted text often has blank lines before the declaration. Moving them behind it keeps the lines' numbers.
  const text = original.replace(/^(\s+)(<\?xml\s[^>]*>)/, '$2$1');
  const parser = new SaxesParser({ xmlns: true });
  const place = () => `line ${parser.line}, column ${Math.max(parser.column, 1)}`;
  const builder = new ResourceBuilder(limits, place);
  let depth = 0;
  let elements = 0;
  let attributes = 0;
  let lastClosed = '';

  // Errors are caught rather than listened for: with a seventh handler V8 runs the parser nearly three times slower.
  parser.on('attribute', () => {
    if (++attributes > MAX_ATTRIBUTES) parser.fail(`an element has more than ${MAX_ATTRIBUTES} attributes`);
  });
  parser.on('opentag', (tag) => {
    attributes = 0;
    if (++depth > limits.maxNesting) throw limitExceeded('maxNesting', limits.maxNesting);
    if (++elements > limits.maxElements) throw limitExceeded('maxElements', limits.maxElements);
    if (depth === 1 && tag.uri !== FHIR_NAMESPACE) {
      const found = tag.uri ? `is in the namespace ${quote(tag.uri)}` : 'has no namespace';
      const message = `The root element ${quote(tag.local)} ${found}. FHIR XML has xmlns="${FHIR_NAMESPACE}".`;
      throw new Refusal('unknown-format', message);
    }
    builder.open(tag);
  });
  parser.on('closetag', (tag) => {
    depth--;
    lastClosed = tag.name;
    builder.close();
  });
  parser.on('text', (content) => builder.text(content));
  parser.on('cdata', (content) => builder.text(content));
  parser.on('doctype', () => {
    throw new Refusal('xml-doctype', `FHIR XML may not have a DOCTYPE. Remove the one that ends at ${place()}.`);
  });

  try {
    const pace = pacer();
    for (let at = 0; at < text.length; at += STEP) {
      parser.write(text.slice(at, at + STEP));
      await pace();
    }
    parser.close();
  } catch (error) {
    if (error instanceof Refusal) return unreadable(error.code, error.message);
    const cause = PARSER_ERROR.exec((error as Error).message)?.[1]
      ?.replace('unexpected close tag', () => `<${lastClosed}> has to be closed first`)
      .replace(/^unclosed tag: (.*)/, 'the document ends before <$1> is closed');
    if (cause === undefined) throw error;
    const fault = badAmpersand(text.slice(0, parser.position)) ?? `${place()}: ${cause.slice(0, 200)}`;
    return unreadable('xml-syntax', `The XML is broken at ${fault}.`);
  }
  return { value: builder.resource, issues: builder.issues };
}

/** The parser reads on to the next semicolon before it objects to an `&`, which may be many lines further. */
function badAmpersand(text: string): string | undefined {
  for (const { 0: match, 1: entity, index } of text.matchAll(AMPERSANDS)) {
    if (!match.startsWith('&')) continue;
    const cause = entity ? `XML has no entity ${quote(match)}; write the character itself` : 'write & as &amp;';
    return `${positionOf(text, index)}: ${cause}`;
  }
  return undefined;
}
