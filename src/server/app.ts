import express, { type ErrorRequestHandler, type Express, type Router } from 'express';

/** The application that `serve` runs. Express's own last resorts would echo the URL and print errors in full. */
export function createApp(router: Router): Express {
  return express()
    .disable('x-powered-by')
    .disable('etag')
    .use(router)
    .get('/', (_request, response) => response.redirect('graphql'))
    .use((_request, response) => {
      response.status(404).json({ errors: [{ message: 'Nothing is served at this path. GraphQL is at /graphql.' }] });
    })
    .use(lastResort);
}

const lastResort: ErrorRequestHandler = (error: { status?: number } | undefined, _request, response, _next) => {
  if (response.headersSent) response.destroy();
  else response.sendStatus(error?.status ?? 500);
};
