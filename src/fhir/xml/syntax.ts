export const FHIR_NAMESPACE = 'http://hl7.org/fhir';
export const XHTML_NAMESPACE = 'http://www.w3.org/1999/xhtml';
export const XML_NAMESPACE = 'http://www.w3.org/XML/1998/namespace';

/** Attributes in these namespaces (`xmlns`, `xsi:schemaLocation`) are about the file, and no part of the resource. */
export const PLUMBING = ['http://www.w3.org/2000/xmlns/', 'http://www.w3.org/2001/XMLSchema-instance'];

/** A name that is safe to write as that of an element or attribute. */
export const PLAIN_NAME = /^[A-Za-z_][\w.-]*$/;

const ENTITIES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\t': '&#9;',
  '\n': '&#10;',
  '\r': '&#13;',
};

// XML cannot hold the other control characters at all (https://www.w3.org/TR/xml/#charsets).
const IN_TEXT = /[&<>]|[^\t\n\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;
const IN_ATTRIBUTE = /[&<>"]|[^\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;
const entity = (character: string) => ENTITIES[character] ?? '\ufffd';

export function escapeText(text: string): string {
  return text.replace(IN_TEXT, entity);
}

/** Line breaks and tabs too, since a parser turns literal ones in an attribute into spaces. */
export function escapeAttribute(text: string): string {
  return text.replace(IN_ATTRIBUTE, entity);
}
