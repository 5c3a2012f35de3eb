import type { Site } from '../site.js';

/** https://hl7.org/fhir/R4/defining-extensions.html#context. A context that is a FHIRPath expression admits all. */
export function isInContext({ parent, resource }: Site, contexts: fhir4.StructureDefinitionContext[]): boolean {
  return contexts.some(({ type, expression = '' }) => {
    if (type === 'extension') return parent?.fields.url === expression;
    if (type !== 'element' || expression === 'Element' || !/^[\w.[\]]+$/.test(expression)) return true;
    return isAt(parent ?? resource, expression.replaceAll('[x]', ''));
  });
}

function isAt(site: Site, path: string): boolean {
  if (site.type.is(path)) return true;
  const dot = path.lastIndexOf('.');
  const named = dot > 0 && site.property?.element.name === path.slice(dot + 1);
  return named && site.parent !== undefined && isAt(site.parent, path.slice(0, dot));
}
