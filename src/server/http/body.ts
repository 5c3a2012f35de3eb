import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Readable, Transform } from 'node:stream';
import { createBrotliDecompress, createGunzip, createInflate } from 'node:zlib';
import { FacadeError } from '../../errors.js';
import { limitExceeded, type Limits } from '../../limits.js';
import { Allowance } from './allowance.js';

const DECOMPRESSORS = new Map<string, () => Transform>([
  ['gzip', createGunzip],
  ['deflate', createInflate],
  ['br', createBrotliDecompress],
]);

/** Real documents spend more than this on each object. `[{},{},…]` spends 3 bytes, and takes as much memory. */
const BYTES_PER_CONTAINER = 32;

/** Reads request bodies within the limits on one body and on all that are being handled. */
export class BodyReader {
  private readonly allowance: Allowance;

  constructor(private readonly limits: Limits) {
    this.allowance = new Allowance('maxBodyBytesInFlight', limits.maxBodyBytesInFlight);
  }

  /** The body's bytes, or its value if the host application's parser has read it already. */
  async read(request: IncomingMessage & { body?: unknown }, response: ServerResponse): Promise<Buffer | object> {
    if (request.readableEnded) {
      return typeof request.body === 'string' ? Buffer.from(request.body) : (request.body ?? Buffer.alloc(0));
    }
    if (request.destroyed) throw clientLeft();
    const { maxBodyBytes } = this.limits;
    const claim = this.allowance.claimsOf(response);
    const reserve = (bytes: number) => {
      if (bytes > maxBodyBytes) throw limitExceeded('maxBodyBytes', maxBodyBytes);
      claim(bytes);
    };
    reserve(Number(request.headers['content-length'] ?? 0));

    const body = await decompress(request, reserve);
    claim(BYTES_PER_CONTAINER * countContainers(body, this.limits.maxElements));
    return body;
  }
}

function decompress(request: IncomingMessage, reserve: (bytes: number) => void): Promise<Buffer> {
  const encoding = request.headers['content-encoding']?.toLowerCase() ?? 'identity';
  if (encoding === 'identity') return collect(request, request, reserve);
  const decompressor = DECOMPRESSORS.get(encoding)?.();
  if (decompressor === undefined)
    throw new FacadeError('BAD_USER_INPUT', 'Content-Encoding must be gzip, deflate or br.');
  return collect(request, request.pipe(decompressor), reserve).finally(() => decompressor.destroy());
}

/** Objects, lists and XML tags. Those inside a string count too, since a document can be sent as one. */
function countContainers(body: Buffer, most: number): number {
  let count = 0;
  for (const opening of Buffer.from('{[<')) {
    for (let at = body.indexOf(opening); at !== -1 && count < most; at = body.indexOf(opening, at + 1)) count++;
  }
  return count;
}

function collect(request: IncomingMessage, content: Readable, reserve: (bytes: number) => void): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    // The listeners live as long as the request, so they must not keep the chunks.
    const chunks: Buffer[] = [];
    let size = 0;
    const fail = (error: Error) => {
      chunks.length = 0;
      content.off('data', take);
      // What is still coming is thrown away: a client that is cut off while it writes never sees the answer.
      request.unpipe().resume();
      reject(error);
    };
    const take = (chunk: Buffer) => {
      try {
        reserve((size += chunk.length));
        chunks.push(chunk);
      } catch (error) {
        fail(error as Error);
      }
    };
    content.on('data', take).once('end', () => resolve(Buffer.concat(chunks.splice(0))));
    request.once('error', () => fail(clientLeft()));
    if (content === request) return;
    content.on('error', () => fail(new FacadeError('BAD_USER_INPUT', 'The body does not match its Content-Encoding.')));
  });
}

const clientLeft = () => new FacadeError('CANCELLED', 'The client went away.');
