import { createRequire } from 'node:module';
import type * as HtmlParser from 'htmlparser2';
import { SaxesParser, type SaxesTagNS } from 'saxes';
import {
  escapeAttribute,
  escapeText,
  FHIR_NAMESPACE,
  PLAIN_NAME,
  PLUMBING,
  XHTML_NAMESPACE,
  XML_NAMESPACE,
} from './syntax.js';

export interface XhtmlTag {
  /** Without a prefix. */
  name: string;
  namespace: string;
  attributes: [name: string, value: string][];
  selfClosing: boolean;
}

export interface XhtmlHandler {
  open(tag: XhtmlTag): void;
  text(text: string): void;
  close(): void;
}

/** Both parsers take quadratic time over nesting, and nothing that people read comes near this. */
const MAX_DEPTH = 256;
const ROOT: XhtmlTag = { name: 'div', namespace: XHTML_NAMESPACE, attributes: [], selfClosing: false };

/** Writes well-formed XHTML with no prefixes on its elements, as FHIR JSON holds it. */
export class XhtmlWriter implements XhtmlHandler {
  xhtml = '';
  protected readonly tags: XhtmlTag[] = [];

  open(tag: XhtmlTag): void {
    this.xhtml += `<${tag.name}`;
    if (tag.namespace !== this.tags.at(-1)?.namespace) this.xhtml += ` xmlns="${escapeAttribute(tag.namespace)}"`;
    for (const [name, value] of tag.attributes) this.xhtml += ` ${name}="${escapeAttribute(value)}"`;
    this.xhtml += tag.selfClosing ? '/>' : '>';
    this.tags.push(tag);
  }

  text(text: string): void {
    this.xhtml += escapeText(text);
  }

  close(): void {
    const tag = this.tags.pop();
    if (tag && !tag.selfClosing) this.xhtml += `</${tag.name}>`;
  }
}

export function xhtmlTag({ local, uri, attributes, isSelfClosing }: SaxesTagNS): XhtmlTag {
  const kept = new Map<string, string>();
  for (const attribute of Object.values(attributes)) {
    if (PLUMBING.includes(attribute.uri)) continue;
    if (attribute.prefix && attribute.uri !== XML_NAMESPACE) kept.set(`xmlns:${attribute.prefix}`, attribute.uri);
    kept.set(attribute.name, attribute.value);
  }
  const namespace = uri === '' || uri === FHIR_NAMESPACE ? XHTML_NAMESPACE : uri;
  return { name: local, namespace, attributes: [...kept], selfClosing: isSelfClosing };
}

/**
 * Plays any narrative to a handler as one balanced `div`. Narratives in JSON are often not the XHTML that they should
 * be (`&nbsp;`, `<br>`, bare text), and are then read as a browser would. Each try gets a new handler.
 */
export function readXhtml<H extends XhtmlHandler>(div: string, newHandler: () => H): H {
  for (const parse of [parseAsXml, parseAsHtml]) {
    const handler = newHandler();
    try {
      parse(div, handler);
      return handler;
    } catch {
      continue;
    }
  }
  const handler = newHandler();
  handler.open(ROOT);
  handler.text(div.replace(/<[^<>]*>/g, ' '));
  handler.close();
  return handler;
}

function parseAsXml(div: string, handler: XhtmlHandler): void {
  const parser = new SaxesParser({ xmlns: true, position: false });
  let depth = 0;
  const text = (content: string) => void (depth > 0 && handler.text(content));
  parser.on('opentag', (tag) => {
    if (depth === 0 && tag.local !== 'div') throw new SyntaxError('The root is not a div.');
    if (++depth > MAX_DEPTH) throw new RangeError('Too deep.');
    handler.open(xhtmlTag(tag));
  });
  parser.on('closetag', () => {
    depth--;
    handler.close();
  });
  parser.on('text', text);
  parser.on('cdata', text);
  parser.write(div).close();
}

function parseAsHtml(div: string, handler: XhtmlHandler): void {
  const { Parser } = createRequire(import.meta.url)('htmlparser2') as typeof HtmlParser;
  const html = /^\s*<div[\s/>]/i.test(div) ? div.trim() : `<div>${div}</div>`;
  let depth = 0;
  const events: Partial<HtmlParser.Handler> = {
    onopentag(prefixed, all) {
      if (++depth > MAX_DEPTH) throw new RangeError('Too deep.');
      const name = prefixed.slice(prefixed.indexOf(':') + 1);
      const attributes = Object.entries(all).filter(
        ([key]) => key === 'xml:lang' || (key !== 'xmlns' && PLAIN_NAME.test(key)),
      );
      const selfClosing = name === 'br' || name === 'hr' || name === 'img';
      handler.open({
        ...ROOT,
        name: PLAIN_NAME.test(name) ? name : 'span',
        attributes,
        selfClosing: selfClosing && name === prefixed,
      });
    },
    // The root stays open to the end, for whatever follows its closing tag.
    onclosetag() {
      if (depth === 1) return;
      depth--;
      handler.close();
    },
    ontext: (text) => handler.text(text),
  };
  new Parser(events, { recognizeSelfClosing: true }).end(
    html.replace(/<!\[CDATA\[(.*?)(?:\]\]>|$)/gs, (_, text: string) => escapeText(text)),
  );
  for (; depth > 0; depth--) handler.close();
}
