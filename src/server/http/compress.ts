import { promisify } from 'node:util';
import { brotliCompress, constants, gzip } from 'node:zlib';
import compression from 'compression';
import type { Request, Response } from 'express';

/** The fastest settings. JSON shrinks well at these, and the defaults would cost more than making the answer does. */
const GZIP = { level: 1 };
const BROTLI = { params: { [constants.BROTLI_PARAM_QUALITY]: 1 } };
const SMALLEST_BYTES = 1024;

const CODINGS = {
  gzip: (body: Buffer) => promisify(gzip)(body, GZIP),
  br: (body: Buffer) => promisify(brotliCompress)(body, BROTLI),
};

export const compressStreams = compression({ ...GZIP, brotli: BROTLI, threshold: SMALLEST_BYTES });

/**
 * Sends a whole body, compressed if the client accepts that. The busiest route uses this rather than the middleware,
 * whose patches keep every response in memory until a full garbage collection.
 */
export async function sendCompressed(request: Request, response: Response, body: Buffer): Promise<void> {
  const coding = body.length >= SMALLEST_BYTES && request.acceptsEncodings('gzip', 'br', 'identity');
  const isCoded = coding === 'gzip' || coding === 'br';
  const bytes = isCoded ? await CODINGS[coding](body) : body;
  if (isCoded) response.setHeader('Content-Encoding', coding);
  response.vary('Accept-Encoding').setHeader('Content-Length', bytes.length).end(bytes);
}
