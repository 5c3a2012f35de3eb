import type { IncomingMessage } from 'node:http';
import { FacadeError } from '../errors.js';
import { charsetOf, mediaTypeOf } from '../fhir/headers.js';
import { parseJson, placeOfSyntaxError } from '../fhir/json.js';
import { Refusal } from './refusal.js';

const MAX_BODY_BYTES = 128 * 1024 * 1024;
const MAX_NESTING = 500;
const MAX_ELEMENTS = 10_000_000;

export async function readJson(request: IncomingMessage): Promise<unknown> {
  const text = await readText(request, ['application/fhir+json', 'application/json', 'application/json+fhir']);
  try {
    return parseJson(text, MAX_NESTING, MAX_ELEMENTS);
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

export async function readForm(request: IncomingMessage): Promise<URLSearchParams> {
  return new URLSearchParams(await readText(request, ['application/x-www-form-urlencoded']));
}

async function readText(request: IncomingMessage, mediaTypes: [string, ...string[]]): Promise<string> {
  const { 'content-type': contentType = mediaTypes[0], 'content-encoding': encoding = 'identity' } = request.headers;
  if (!mediaTypes.includes(mediaTypeOf(contentType))) {
    throw new Refusal(415, 'not-supported', `The Content-Type must be ${mediaTypes[0]}.`);
  }
  if (encoding !== 'identity') throw new Refusal(415, 'not-supported', 'The body must not be compressed.');
  const bytes = await readBytes(request);
  const charset = charsetOf(contentType) ?? 'UTF-8';
  try {
    return new TextDecoder(charset, { fatal: true }).decode(bytes);
  } catch {
    throw new Refusal(400, 'structure', `The body cannot be read as ${charset}.`);
  }
}

async function readBytes(request: IncomingMessage): Promise<Buffer> {
  const checkSize = (size: number) => {
    if (size <= MAX_BODY_BYTES) return;
    const message = `The body has more than ${MAX_BODY_BYTES} bytes, which is the limit.`;
    throw new Refusal(413, 'too-long', message, { headers: { connection: 'close' } });
  };
  checkSize(Number(request.headers['content-length'] ?? 0));
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of request.iterator({ destroyOnReturn: false }) as AsyncIterable<Buffer>) {
    checkSize((size += chunk.length));
    chunks.push(chunk);
  }
  return Buffer.concat(chunks, size);
}
