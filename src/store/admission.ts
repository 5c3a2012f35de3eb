import type { IncomingMessage } from 'node:http';
import { Refusal } from './refusal.js';

const LOOPBACK_HOST = /^(localhost|127\.0\.0\.1|\[::1\])(:\d{1,5})?$/i;

/** Refuses who may not call the store, and gives the origin under which the others reached it. */
export function admit({ headers, method }: IncomingMessage): string {
  // A web page can make its own name resolve to loopback (DNS rebinding), but cannot change the Host header.
  if (!LOOPBACK_HOST.test(headers.host ?? '')) {
    throw new Refusal(403, 'forbidden', 'The Host header must be localhost, 127.0.0.1 or [::1].');
  }
  const origin = `http://${headers.host}`;
  // A browser hides the answer to another site's GET from that site, but would still carry out its form's POST.
  const fromOtherSite = (headers.origin ?? origin) !== origin || /-site$/.test(String(headers['sec-fetch-site']));
  if (fromOtherSite && method !== 'GET' && method !== 'HEAD') {
    throw new Refusal(403, 'forbidden', 'Web pages may not write to the store.');
  }
  return origin;
}
