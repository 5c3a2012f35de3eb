import { createRequire } from 'node:module';
import type sanitizeHtml from 'sanitize-html';
import { words } from './text.js';
import { readXhtml, XhtmlWriter } from './xml/xhtml.js';

const RASTER_IMAGE = /^data:image\/(png|jpeg|gif|webp);base64,[a-z\d+/=\s]+$/i;
const LINK = /^(https?:\/\/|mailto:|tel:)/i;
const KEYWORD = [/^[a-z\d-]+$/i];

/**
 * The formatting that https://hl7.org/fhir/R4/narrative.html#xhtml allows, less whatever loads a URL, hides or moves
 * text, or reaches into the page around it: ids, classes, colours and positions.
 */
const OPTIONS: sanitizeHtml.IOptions = {
  allowedTags:
    words(`a abbr acronym address b bdo big blockquote br caption cite code col colgroup dd del dfn div dl dt em h1
    h2 h3 h4 h5 h6 hr i img ins kbd li ol p pre q s samp small span strike strong sub sup table tbody td tfoot th thead
    tr tt u ul var`),
  allowedAttributes: {
    '*': ['lang', 'dir', 'title', 'style'],
    a: ['href', 'rel'],
    img: ['src', 'alt'],
    ol: ['start', 'type'],
    col: ['span'],
    colgroup: ['span'],
    td: ['colspan', 'rowspan'],
    th: ['colspan', 'rowspan', 'scope'],
  },
  allowedStyles: {
    '*': {
      'font-weight': KEYWORD,
      'font-style': KEYWORD,
      'text-align': KEYWORD,
      'text-decoration': KEYWORD,
    },
  },
  allowedSchemes: ['http', 'https', 'mailto', 'tel'],
  allowedSchemesByTag: { img: ['data'] },
  transformTags: {
    a: (tagName, { href = '', ...others }) => ({
      tagName,
      attribs: LINK.test(href) ? { ...others, href, rel: 'noopener noreferrer' } : {},
    }),
    img: (tagName, attribs) =>
      RASTER_IMAGE.test(attribs.src ?? '') ? { tagName, attribs } : { tagName: 'span', attribs: {}, text: attribs.alt },
  },
  parser: { recognizeSelfClosing: true },
};

let sanitize: typeof sanitizeHtml | undefined;

/** A narrative that is safe to put in a page as it is. */
export function narrativeHtml(div: string): string {
  // Loaded on first use, to keep it and its CSS parser out of the start-up time.
  sanitize ??= createRequire(import.meta.url)('sanitize-html') as typeof sanitizeHtml;
  return sanitize(readXhtml(div, () => new XhtmlWriter()).xhtml, OPTIONS);
}
