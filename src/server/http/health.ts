import { Router } from 'express';
import { FacadeError } from '../../errors.js';
import type { FhirServer } from '../../upstream/fhir-server.js';

export function healthRoutes(server: FhirServer): Router {
  // Anyone may call the probe, so calls that overlap share one request to the FHIR server.
  let probe: Promise<string | undefined> | undefined;
  const findFault = () =>
    (probe ??= server
      .ping()
      .then(
        () => undefined,
        (error: unknown) => (error instanceof FacadeError ? error.code : 'UPSTREAM_UNAVAILABLE'),
      )
      .finally(() => (probe = undefined)));

  return Router()
    .get('/live', (_request, response) => {
      response.set('Cache-Control', 'no-store').json({ status: 'live' });
    })
    .get('/ready', async (_request, response) => {
      const code = await findFault();
      response.set('Cache-Control', 'no-store');
      if (code === undefined) response.json({ status: 'ready' });
      else response.status(503).json({ status: 'not ready', code });
    });
}
