import { isAscii, isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { positionOf } from './position.js';
import { unreadable, type Reading } from './result.js';
import { quote } from '../text.js';

/** By byte-order mark, or else by the zeros around the first character, which is ASCII in both formats. */
const SIGNATURES: [firstFourBytes: RegExp, encoding: string][] = [
  [/^efbbbf/, 'UTF-8'],
  [/^(fffe0000|(?!00)..000000)/, 'UTF-32LE'],
  [/^(0000feff|000000(?!00))/, 'UTF-32BE'],
  [/^(fffe|(?!00)..00)/, 'UTF-16LE'],
  [/^(feff|00(?!00))/, 'UTF-16BE'],
];
const DECLARATION = /^\s*<\?xml\s[^>]*?encoding\s*=\s*["']([^"']*)["']/;
const UNICODE = /^(utf-?(8|16|32)|ucs-?[24]|unicode)/i;
/** Files with this label hold € and curly quotes as Windows writes them, which is also how browsers read them. */
const LATIN_1 = /^(iso[-_]?8859[-_]?1|latin-?1)$/i;
/** iconv-lite knows these too, but they are not character sets. */
const NOT_CHARSETS = /^(hex|base64|binary|_)/i;
const REPLACEMENT = '\ufffd';

/**
 * The text of a JSON or XML file, never with a character that had to be guessed. The bytes' own signature counts
 * first, then `charset` (from a Content-Type), then the XML declaration: https://www.rfc-editor.org/rfc/rfc7303#section-3.2.
 */
export function decode(input: Uint8Array, charset?: string): Reading<string> {
  const bytes = Buffer.from(input.buffer, input.byteOffset, input.byteLength);
  const signed = SIGNATURES.find(([start]) => start.test(bytes.toString('hex', 0, 4)))?.[1];
  if (signed) return decodeUnicode(bytes, signed);

  // Without a signature this is neither UTF-16 nor UTF-32, though programs that serialise to a string often say so.
  const labels = [charset, DECLARATION.exec(bytes.toString('latin1', 0, 1024))?.[1]];
  const legacy = labels.find((label) => label && !UNICODE.test(label));
  if (!legacy || (charset && UNICODE.test(charset) && isUtf8(bytes))) return decodeUnicode(bytes, 'UTF-8');
  return decodeLegacy(bytes, legacy);
}

function decodeUnicode(bytes: Buffer, encoding: string): Reading<string> {
  if (encoding === 'UTF-8' && isUtf8(bytes)) return { value: bytes.toString(), issues: [] };
  const text = iconv.decode(bytes, encoding, { stripBOM: false });
  const again = iconv.encode(text, encoding);
  const unpaired = text.search(/\p{Surrogate}/u);
  if (unpaired !== -1) return undecodable(text, unpaired, encoding);
  if (again.equals(bytes)) return { value: text, issues: [] };

  let same = 0;
  while (bytes[same] === again[same]) same++;
  const before = iconv.decode(bytes.subarray(0, same), encoding, { stripBOM: false });
  return undecodable(text, before.length, encoding);
}

function decodeLegacy(bytes: Buffer, label: string): Reading<string> {
  const encoding = LATIN_1.test(label) ? 'windows-1252' : label;
  if (NOT_CHARSETS.test(encoding) || !iconv.encodingExists(encoding)) {
    return unreadable('invalid-encoding', `The encoding ${quote(label)} is not known. Save the document as UTF-8.`);
  }
  const text = iconv.decode(bytes, encoding);

  // Accented letters in a legacy encoding practically never form valid UTF-8: the file was saved anew, label and all.
  if (isUtf8(bytes) && !isAscii(bytes)) {
    const message = `The document is labelled ${label} but its bytes are UTF-8, and it was read so. Label it UTF-8.`;
    return { value: bytes.toString(), issues: [{ severity: 'warning', code: 'encoding-mismatch', message }] };
  }
  const lost = text.indexOf(REPLACEMENT);
  return lost === -1 ? { value: text, issues: [] } : undecodable(text, lost, label);
}

function undecodable(text: string, offset: number, encoding: string): Reading<never> {
  const mark = text.startsWith('\ufeff') ? 1 : 0;
  const remedy = text.trimStart().startsWith('<') ? ', or name its real encoding in the XML declaration' : '';
  const place = positionOf(text.slice(mark), offset - mark);
  return unreadable(
    'invalid-encoding',
    `The bytes at ${place} are not ${encoding}. Save the document as UTF-8${remedy}.`,
  );
}
