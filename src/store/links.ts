import { isObject, type JsonObject } from '../fhir/json.js';

/** Gives a link's new value, or undefined to keep it. */
type Rewrite = (link: string, element: 'reference' | 'url') => string | undefined;

/** Changes a resource's references and attachment URLs in place. A Bundle's links are its own, and stay. */
export function rewriteLinks(value: unknown, rewrite: Rewrite, name = ''): void {
  if (Array.isArray(value)) {
    for (const item of value) rewriteLinks(item, rewrite, name);
  } else if (isObject(value) && value.resourceType !== 'Bundle') {
    if (typeof value.reference === 'string') value.reference = rewrite(value.reference, 'reference') ?? value.reference;
    if (typeof value.url === 'string' && !urlIsAName(value, name)) value.url = rewrite(value.url, 'url') ?? value.url;
    for (const key in value) {
      if (typeof value[key] === 'object') rewriteLinks(value[key], rewrite, key);
    }
  }
}

function urlIsAName(holder: JsonObject, name: string): boolean {
  return 'resourceType' in holder || name === 'extension' || name === 'modifierExtension';
}
