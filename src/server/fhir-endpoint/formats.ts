import type { Request, Response } from 'express';
import { mediaTypeOf } from '../../fhir/headers.js';
import { stringifyJson } from '../../fhir/json.js';
import { writeXml } from '../../fhir/xml/write.js';

type Format = 'json' | 'xml';

/**
 * https://hl7.org/fhir/R4/http.html#mime-type. A page of another site cannot send any of these without a preflight,
 * so accepting no other keeps it from submitting in a user's name.
 */
const MEDIA_TYPES = new Map<string, Format>([
  ['application/fhir+json', 'json'],
  ['application/json', 'json'],
  ['application/json+fhir', 'json'],
  ['application/fhir+xml', 'xml'],
  ['application/xml', 'xml'],
  ['application/xml+fhir', 'xml'],
  ['text/xml', 'xml'],
]);

/** An Accept header that names a parameter only matches an offer that has it. */
const PARAMETERS = ';charset=utf-8;fhirVersion=4.0';

function formatOf(mediaType: string | undefined): Format | undefined {
  return MEDIA_TYPES.get(mediaTypeOf(mediaType));
}

export function requestFormat(request: Request): Format | undefined {
  return formatOf(request.get('content-type'));
}

/** Read from the URL, as a host application may have turned Express's query parser off. */
export function parameter(request: Request, name: string): string | undefined {
  return new URLSearchParams(/\?(.*)/s.exec(request.url)?.[1]).get(name) || undefined;
}

/** By `_format`, then by Accept, then as the request was written. Undefined if the caller takes neither format. */
export function responseFormat(request: Request): Format | undefined {
  // An unescaped + in a query arrives as a space.
  const asked = parameter(request, '_format')?.replace(' ', '+').toLowerCase();
  if (asked) return asked === 'json' || asked === 'xml' ? asked : formatOf(asked);
  const offers = [`application/fhir+${requestFormat(request) ?? 'json'}`, ...MEDIA_TYPES.keys()];
  return formatOf(request.accepts(offers.map((offer) => offer + PARAMETERS)) || undefined);
}

export function sendResource(request: Request, response: Response, status: number, resource: fhir4.FhirResource): void {
  const format = responseFormat(request) ?? 'json';
  const indent = parameter(request, '_pretty') === 'true' ? 2 : undefined;
  response
    .status(status)
    .vary('Accept')
    .set({
      'Content-Type': `application/fhir+${format}; charset=utf-8`,
      'Cache-Control': 'no-store',
      // A browser that opens the XML would run the scripts in a narrative.
      'Content-Security-Policy': "default-src 'none'; sandbox",
      'X-Content-Type-Options': 'nosniff',
    })
    .end(format === 'xml' ? writeXml(resource) : stringifyJson(resource, indent));
}
