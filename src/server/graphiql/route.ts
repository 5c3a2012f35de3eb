import { fileURLToPath } from 'node:url';
import express, { Router, type Request } from 'express';

/** From the sources, as tests run them, or from dist. */
const ASSETS = fileURLToPath(
  new URL(import.meta.url.endsWith('.ts') ? '../../../dist/graphiql' : '../../../graphiql', import.meta.url),
);

const POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  // The editor places every line with a style attribute, and writes its theme into a style element.
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data:",
  "font-src 'self'",
  "connect-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ');

/** A worker obeys the policy of its own file, so the assets have these too. */
const HEADERS = { 'Content-Security-Policy': POLICY, 'Referrer-Policy': 'no-referrer', 'Cache-Control': 'no-cache' };

const page = (assets: string) => `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8" />
    <meta name="viewport" content="width=device-width, initial-scale=1" />
    <title>crr-graphql</title>
    <link rel="icon" href="data:," />
    <link rel="stylesheet" href="${assets}/main.css" />
    <script type="module" src="${assets}/main.js"></script>
  </head>
  <body></body>
</html>
`;

/** GraphiQL, to mount at `/graphql`. It holds no data, so it needs no token. */
export function graphiqlRoutes(): Router {
  return Router()
    .use('/graphiql', express.static(ASSETS, { index: false, redirect: false, setHeaders: (to) => to.set(HEADERS) }))
    .get('/', (request, response, next) => {
      response.vary('Accept');
      if (!wantsPage(request)) return next();
      // Relative, since a proxy may have taken a prefix off the path.
      const assets = /^[^?]*\/(\?|$)/.test(request.originalUrl) ? 'graphiql' : 'graphql/graphiql';
      response.set(HEADERS).type('html').send(page(assets));
    });
}

/** Some HTTP clients put HTML first by default, so a URL that holds an operation is never a call for the page. */
function wantsPage(request: Request): boolean {
  return !/[?&](query|extensions)=/.test(request.url) && request.accepts(['json', 'html']) === 'html';
}
