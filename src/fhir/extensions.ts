interface Extensible {
  extension?: fhir4.Extension[] | undefined;
  modifierExtension?: fhir4.Extension[] | undefined;
}

/** The extensions and modifier extensions that have one of these URLs. */
export function extensionsOf(element: Extensible | null | undefined, ...urls: string[]): fhir4.Extension[] {
  if (!element?.extension && !element?.modifierExtension) return [];
  return [...(element.extension ?? []), ...(element.modifierExtension ?? [])].filter(({ url }) => urls.includes(url));
}

export function extensionOf(element: Extensible | null | undefined, ...urls: string[]): fhir4.Extension | undefined {
  return extensionsOf(element, ...urls)[0];
}
