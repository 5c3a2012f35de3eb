/** The media type of a Content-Type, in lower case and without its parameters. */
export function mediaTypeOf(contentType = ''): string {
  return contentType.replace(/;.*/s, '').trim().toLowerCase();
}

export function charsetOf(contentType = ''): string | undefined {
  return /;\s*charset\s*=\s*"?([\w.:+-]+)/i.exec(contentType)?.[1];
}

/** What a Prefer header asks a write to answer with: https://hl7.org/fhir/R4/http.html#ops */
export function preferredReturn(prefer: string | string[] = ''): string | undefined {
  return /\breturn\s*=\s*"?(\w+)/.exec(String(prefer))?.[1];
}
