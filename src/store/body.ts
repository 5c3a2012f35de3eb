import { FacadeError } from '../errors.js';
import { charsetOf, mediaTypeOf } from '../fhir/headers.js';
import { isObject, parseJson, placeOfSyntaxError } from '../fhir/json.js';
import { findEntries } from './entry-bytes.js';
import type { StoreRequest } from './messages.js';
import { Refusal } from './refusal.js';

const MAX_NESTING = 500;
const MAX_ELEMENTS = 10_000_000;
const LARGE_BYTES = 1024 * 1024;
/** The Bundle and its list. */
const LEVELS_AROUND_AN_ENTRY = 2;

/** The entries of a large Bundle, which would take ten times their size in memory if all were parsed at once. */
export class UnparsedEntries {
  constructor(
    /** The whole list, as it was sent. */
    readonly bytes: Uint8Array,
    /** Each parses one entry anew. */
    readonly readers: (() => unknown)[],
  ) {}
}

/** In a large Bundle, `entry` is an `UnparsedEntries`. */
export function readJson(request: StoreRequest): unknown {
  const charset = charsetIn(request, ['application/fhir+json', 'application/json', 'application/json+fhir']);
  const { body = '' } = request;
  const whole = () => parse(decode(body, charset));
  const isLarge = typeof body !== 'string' && body.length > LARGE_BYTES;
  const list = isLarge && /^utf-?8$/i.test(charset) && findEntries(body, MAX_ELEMENTS);
  if (!list) return whole();

  const part = (bytes: Uint8Array, maxNesting?: number) => {
    try {
      return parse(decode(bytes, charset, true), maxNesting);
    } catch (error) {
      // Only the whole body gives the true place of the fault.
      whole();
      throw error;
    }
  };
  const rest = part(Buffer.concat([body.subarray(0, list.start), Buffer.from('[]'), body.subarray(list.end)]));
  if (!isObject(rest) || rest.resourceType !== 'Bundle') return whole();
  const readers = list.items.map((item) => () => part(item, MAX_NESTING - LEVELS_AROUND_AN_ENTRY));
  return { ...rest, entry: new UnparsedEntries(body.subarray(list.start, list.end), readers) };
}

export function readForm(request: StoreRequest): URLSearchParams {
  return new URLSearchParams(decode(request.body ?? '', charsetIn(request, ['application/x-www-form-urlencoded'])));
}

function parse(text: string, maxNesting = MAX_NESTING): unknown {
  try {
    return parseJson(text, maxNesting, MAX_ELEMENTS);
  } catch (error) {
    // Its own message names a flag of the façade, which does not apply here.
    if (error instanceof FacadeError) {
      const limit =
        error.extensions.limit === 'maxNesting' ? `${MAX_NESTING} levels of nesting` : `${MAX_ELEMENTS} elements`;
      throw new Refusal(413, 'too-long', `The body has more than ${limit}, which is the limit.`);
    }
    throw new Refusal(400, 'structure', `The body is not JSON${placeOfSyntaxError(error)}.`);
  }
}

/** Refuses a body of another type. */
function charsetIn({ headers }: StoreRequest, mediaTypes: [string, ...string[]]): string {
  const { 'content-type': contentType = mediaTypes[0], 'content-encoding': encoding = 'identity' } = headers;
  if (!mediaTypes.includes(mediaTypeOf(contentType))) {
    throw new Refusal(415, 'not-supported', `The Content-Type must be ${mediaTypes[0]}.`);
  }
  if (encoding !== 'identity') throw new Refusal(415, 'not-supported', 'The body must not be compressed.');
  return charsetOf(contentType) ?? 'UTF-8';
}

/** Only a whole body may begin with a byte order mark. */
function decode(body: string | Uint8Array, charset: string, isPart = false): string {
  try {
    return typeof body === 'string' ? body : new TextDecoder(charset, { fatal: true, ignoreBOM: isPart }).decode(body);
  } catch {
    throw new Refusal(400, 'structure', `The body cannot be read as ${charset}.`);
  }
}
