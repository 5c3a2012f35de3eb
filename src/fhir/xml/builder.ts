import type { SaxesTagNS } from 'saxes';
import { limitExceeded, type Limits } from '../../limits.js';
import { resourceDefinition, type Property, type TypeDefinition } from '../definitions.js';
import type { Issue } from '../issue.js';
import type { JsonObject } from '../json.js';
import { MAX_REPEATS } from '../reading/result.js';
import { quote } from '../text.js';
import { addPrimitive, addValue, alignPrimitives, countOf } from './values.js';
import { FHIR_NAMESPACE, PLUMBING, XHTML_NAMESPACE } from './syntax.js';
import { xhtmlTag, XhtmlWriter } from './xhtml.js';

/** An element that is open. */
interface Frame {
  parent: Frame | undefined;
  /** Undefined for a resource, which takes the place of the element that wraps it. */
  property: Property | undefined;
  type: TypeDefinition;
  object: JsonObject;
  /** A primitive's `value` attribute. */
  value?: string;
  /** The child that stands furthest in the specification's order so far. */
  furthest?: Property;
}

/**
 * Turns the events of FHIR XML into FHIR JSON. A fault that JSON can have too (an unknown element, a repeat, a bad
 * number) is carried over as it is, so that validation says the same of both formats. The others are issues here.
 */
export class ResourceBuilder {
  resource: JsonObject | undefined;
  readonly issues: Issue[] = [];
  private readonly repeats = new Map<string, number>();
  private frame: Frame | undefined;
  private narrative: XhtmlWriter | undefined;
  /** How deep we are within a narrative, or within an element that is passed over. */
  private within = 0;

  constructor(
    private readonly limits: Limits,
    private readonly place: () => string,
  ) {}

  open(tag: SaxesTagNS): void {
    const { frame } = this;
    if (this.within > 0) {
      this.within++;
      this.narrative?.open(xhtmlTag(tag));
    } else if (frame?.type.name === 'Narrative' && tag.local === 'div') this.openNarrative(frame, tag);
    else if (tag.uri !== FHIR_NAMESPACE) {
      this.passOver('xml-namespace', tag, `is not in the namespace ${FHIR_NAMESPACE}`);
    } else if (!frame || frame.type.name === 'Resource') this.openResource(frame, tag);
    else this.openElement(frame, tag);
  }

  text(text: string): void {
    if (this.within > 0) this.narrative?.text(text);
    else if (this.frame && /[^ \t\r\n]/.test(text)) {
      const remedy = this.frame.type.kind === 'primitive' ? 'Put it in the value attribute' : 'Remove it';
      this.report('xml-text', `The text ${quote(text.trim())} before ${this.place()} is not allowed. ${remedy}.`);
    }
  }

  close(): void {
    const { frame, narrative } = this;
    if (this.within > 0) {
      narrative?.close();
      if (--this.within > 0 || !narrative || !frame) return;
      addValue(frame.object, 'div', narrative.xhtml, false);
      this.narrative = undefined;
    } else if (frame) {
      const { parent, property, object } = frame;
      this.frame = parent;
      if (frame.furthest) alignPrimitives(object);
      if (!parent || !property) return;
      if (frame.type.kind === 'primitive') addPrimitive(parent.object, property, frame.value, object);
      else addValue(parent.object, property.name, object, property.element.list);
    }
  }

  private openResource(wrapper: Frame | undefined, tag: SaxesTagNS): void {
    if (wrapper && 'resourceType' in wrapper.object) {
      return this.passOver('xml-structure', tag, `is a second resource in one <${wrapper.property?.name}>`);
    }
    const object: JsonObject = wrapper?.object ?? (this.resource = {});
    object.resourceType = tag.local;
    const type = resourceDefinition(tag.local);
    if (type) this.enter({ parent: wrapper, property: undefined, type, object }, tag);
    else this.within = 1;
  }

  private openElement(parent: Frame, tag: SaxesTagNS): void {
    const property = parent.type.properties.get(tag.local);
    if (!property) return this.openUnknown(parent, tag);
    if (property.element.attribute) return this.passOver('xml-structure', tag, 'has to be an attribute of its parent');

    const { maxEntries } = this.limits;
    if (!parent.parent && property.name === 'entry' && countOf(parent.object, 'entry') >= maxEntries) {
      throw limitExceeded('maxEntries', maxEntries);
    }
    this.enter({ parent, property, type: property.type, object: {}, value: undefined, furthest: undefined }, tag);
    this.checkOrder(parent, property);
  }

  private openUnknown(parent: Frame, tag: SaxesTagNS): void {
    if (tag.local.startsWith('_') || tag.local === 'resourceType') {
      return this.passOver('xml-structure', tag, 'exists in FHIR JSON only');
    }
    parent.object[tag.local] = tag.attributes.value?.value ?? {};
    this.within = 1;
  }

  private openNarrative(parent: Frame, tag: SaxesTagNS): void {
    if (tag.uri !== XHTML_NAMESPACE) {
      this.report('xml-namespace', `The <div> at ${this.place()} needs xmlns="${XHTML_NAMESPACE}".`, '.div');
    }
    parent.furthest = parent.type.properties.get('div');
    this.narrative = new XhtmlWriter();
    this.narrative.open(xhtmlTag(tag));
    this.within = 1;
  }

  private enter(frame: Frame, tag: SaxesTagNS): void {
    this.frame = frame;
    for (const name in tag.attributes) {
      const { uri = '', value = '' } = tag.attributes[name] ?? {};
      if (name === 'value' && frame.type.kind === 'primitive') frame.value = value;
      else if (frame.type.properties.get(name)?.element.attribute) frame.object[name] = value;
      else if (!PLUMBING.includes(uri)) {
        const remedy = frame.type.properties.has(name) ? `Write it as the element <${name} value="…"/>` : 'Remove it';
        const message = `<${tag.local}> at ${this.place()} cannot have the attribute ${quote(name)}. ${remedy}.`;
        this.report('xml-attribute', message);
      }
    }
  }

  private checkOrder(parent: Frame, property: Property): void {
    const { furthest } = parent;
    if (!furthest || property.order >= furthest.order) parent.furthest = property;
    else {
      const message = `<${property.name}> at ${this.place()} is out of order. Put it before <${furthest.name}>.`;
      this.report('xml-order', message, '', 'warning');
    }
  }

  private passOver(code: string, tag: SaxesTagNS, fault: string): void {
    this.report(code, `The element ${quote(tag.name)} at ${this.place()} ${fault}.`);
    this.within = 1;
  }

  private report(code: string, message: string, step = '', severity: Issue['severity'] = 'error'): void {
    const count = (this.repeats.get(code) ?? 0) + 1;
    this.repeats.set(code, count);
    if (count <= MAX_REPEATS) this.issues.push({ severity, code, message, path: pathOf(this.frame) + step });
  }
}

/** An element joins its parent when it closes, so its index is the number of those that have. */
function pathOf(frame: Frame | undefined): string {
  if (!frame?.parent) return frame?.type.name ?? '';
  const { parent, property } = frame;
  if (!property) return pathOf(parent);
  const index = property.element.list ? `[${countOf(parent.object, property.name)}]` : '';
  return `${pathOf(parent)}.${property.name}${index}`;
}
