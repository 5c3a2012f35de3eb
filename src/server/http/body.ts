import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Readable, Transform } from 'node:stream';
import { createBrotliDecompress, createGunzip, createInflate } from 'node:zlib';
import { FacadeError } from '../../errors.js';
import { limitExceeded, type Limits } from '../../limits.js';
import { whenSettled } from './settled.js';

const DECOMPRESSORS = new Map<string, () => Transform>([
  ['gzip', createGunzip],
  ['deflate', createInflate],
  ['br', createBrotliDecompress],
]);

/** Bodies up to this size are always let in, so that queries go on while large documents take up the room. */
const SMALL_BYTES = 64 * 1024;

/** Reads request bodies within the limits on one body and on all that are being handled. */
export class BodyReader {
  private bytesInFlight = 0;

  constructor(private readonly limits: Limits) {}

  /** The body's bytes, or its value if the host application's parser has read it already. */
  async read(request: IncomingMessage & { body?: unknown }, response: ServerResponse): Promise<Buffer | object> {
    if (request.readableEnded) {
      return typeof request.body === 'string' ? Buffer.from(request.body) : (request.body ?? Buffer.alloc(0));
    }
    if (request.destroyed) throw clientLeft();
    const reserve = this.reservation(response);
    reserve(Number(request.headers['content-length'] ?? 0));

    const encoding = request.headers['content-encoding']?.toLowerCase() ?? 'identity';
    if (encoding === 'identity') return collect(request, request, reserve);
    const decompressor = DECOMPRESSORS.get(encoding)?.();
    if (decompressor === undefined) {
      throw new FacadeError('BAD_USER_INPUT', 'Content-Encoding must be gzip, deflate or br.');
    }
    return collect(request, request.pipe(decompressor), reserve).finally(() => decompressor.destroy());
  }

  /** Returns a function that claims room for this many bytes in all, until the response ends. */
  private reservation(response: ServerResponse): (bytes: number) => void {
    const { maxBodyBytes, maxBodyBytesInFlight } = this.limits;
    let held = 0;
    let isOpen = true;
    const release = () => {
      this.bytesInFlight -= held;
      held = 0;
      isOpen = false;
    };
    whenSettled(response, release);

    return (bytes) => {
      if (!isOpen) throw clientLeft();
      if (bytes > maxBodyBytes) throw limitExceeded('maxBodyBytes', maxBodyBytes);
      if (bytes <= Math.max(held, SMALL_BYTES)) return;
      const others = this.bytesInFlight - held;
      if (others > 0 && others + bytes > maxBodyBytesInFlight) {
        release();
        const { message, extensions } = limitExceeded('maxBodyBytesInFlight', maxBodyBytesInFlight);
        throw new FacadeError('BUSY', `${message} Try again shortly.`, extensions);
      }
      this.bytesInFlight = others + bytes;
      held = bytes;
    };
  }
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
