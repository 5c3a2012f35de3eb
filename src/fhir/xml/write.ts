import { resourceDefinition, typeNamed, type TypeDefinition } from '../definitions.js';
import { isObject, type JsonObject } from '../json.js';
import { primitiveText } from '../primitives.js';
import { escapeAttribute, FHIR_NAMESPACE, PLAIN_NAME } from './syntax.js';
import { readXhtml, XhtmlWriter } from './xhtml.js';

/**
 * A resource as indented FHIR XML (https://hl7.org/fhir/R4/xml.html). It is well formed whatever the resource holds.
 * Elements that R4 does not know follow the others.
 */
export function writeXml(resource: { resourceType: string }): string {
  return `<?xml version="1.0" encoding="UTF-8"?>\n${resourceXml(resource, '', ` xmlns="${FHIR_NAMESPACE}"`)}`;
}

function resourceXml(resource: JsonObject, indent: string, attributes = ''): string {
  const { resourceType, ...elements } = resource;
  const name = typeof resourceType === 'string' && PLAIN_NAME.test(resourceType) ? resourceType : 'Resource';
  return objectXml(name, attributes, elements, resourceDefinition(name) ?? typeNamed('DomainResource'), indent);
}

function objectXml(tag: string, given: string, object: JsonObject, type: TypeDefinition, indent: string): string {
  const { properties } = type;
  const orderOf = (name: string) => properties.get(name)?.order ?? properties.size;
  const names = [...new Set(Object.keys(object).map((key) => (key.startsWith('_') ? key.slice(1) : key)))];
  let attributes = '';
  let children = '';
  for (const name of names.sort((a, b) => orderOf(a) - orderOf(b))) {
    const property = properties.get(name);
    const text = property?.element.attribute ? primitiveText(object, name) : undefined;
    if (text !== undefined) attributes += ` ${name}="${escapeAttribute(text)}"`;
    else if (property || PLAIN_NAME.test(name)) children += propertyXml(object, name, property?.type, `${indent}  `);
  }
  return elementXml(tag, attributes + given, children, indent);
}

function propertyXml(object: JsonObject, name: string, type: TypeDefinition | undefined, indent: string): string {
  const values = object[name];
  const extras: unknown[] = [object[`_${name}`] ?? []].flat();
  const count = Math.max(Array.isArray(values) ? values.length : 1, extras.length);
  let xml = '';
  for (let index = 0; index < count; index++) {
    if (Array.isArray(values)) xml += valueXml(name, values, index, extras[index], type, indent);
    else xml += valueXml(name, index === 0 ? object : {}, name, extras[index], type, indent);
  }
  return xml;
}

function valueXml(
  tag: string,
  holder: object,
  key: string | number,
  extras: unknown,
  type: TypeDefinition | undefined,
  indent: string,
): string {
  const value = (holder as JsonObject)[key];
  if (Array.isArray(value)) return propertyXml({ [tag]: value }, tag, type, indent);
  if (isObject(value)) {
    if (type?.kind === 'resource') return elementXml(tag, '', resourceXml(value, `${indent}  `), indent);
    return objectXml(tag, '', value, type ?? typeNamed('Element'), indent);
  }
  const text = primitiveText(holder, key);
  if (text === undefined) return isObject(extras) ? objectXml(tag, '', extras, typeNamed('Element'), indent) : '';
  if (type?.name === 'xhtml') return `${indent}${readXhtml(text, () => new XhtmlWriter()).xhtml}\n`;
  const attribute = ` value="${escapeAttribute(text)}"`;
  if (isObject(extras)) return objectXml(tag, attribute, extras, typeNamed('Element'), indent);
  return elementXml(tag, attribute, '', indent);
}

function elementXml(tag: string, attributes: string, children: string, indent: string): string {
  return `${indent}<${tag}${attributes}${children ? `>\n${children}${indent}</${tag}>` : '/>'}\n`;
}
