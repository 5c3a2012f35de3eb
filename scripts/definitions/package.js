import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

/** Despite its name, this package holds every definition of the R4 specification, unaltered. */
export const PACKAGE = dirname(createRequire(import.meta.url).resolve('hl7.fhir.r4.examples/package.json'));

export function readAll(resourceType) {
  return readdirSync(PACKAGE)
    .filter((name) => name.startsWith(`${resourceType}-`))
    .sort()
    .map((name) => JSON.parse(readFileSync(join(PACKAGE, name), 'utf8')));
}

export const withoutVersion = (canonical) => canonical.split('|')[0];
export const lastSegment = (url) => url.slice(url.lastIndexOf('/') + 1);
export const extensionOf = (element, name) => element.extension?.find(({ url }) => lastSegment(url) === name);
