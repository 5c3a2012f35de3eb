import { words } from './text.js';
import { escapeAttribute } from './xml/syntax.js';
import { readXhtml, XhtmlWriter, type XhtmlHandler, type XhtmlTag } from './xml/xhtml.js';

export { narrativeHtml } from './narrative-html.js';

const BLOCKS = new Set(
  words(`address blockquote br caption dd div dl dt h1 h2 h3 h4 h5 h6 hr li ol p pre table tbody tfoot thead tr ul`),
);
const CELLS = new Set(['td', 'th']);
const NOT_TEXT = new Set(['script', 'style', 'head', 'title', 'template']);
/** Without a sign, 10<sup>9</sup> would read as 109. */
const SIGNS = new Map([['sup', '^']]);
const SPACES = /[ \t\r\n]+/g;

/** Makes any text safe as the content of an element or of a double-quoted attribute. */
export function escapeXhtml(text: string): string {
  return text.replace(/[^\t\n]+/g, escapeAttribute);
}

/** A narrative as plain text: a line for each paragraph, list item and table row, and a tab between cells. */
export function narrativeText(div: string): string {
  return readXhtml(div, () => new PlainText()).content.trimEnd();
}

/** Equal for narratives that differ only in quoting, entities, prefixes, comments, attribute order or indentation. */
export function canonicalNarrative(div: string): string {
  return readXhtml(div, () => new CanonicalWriter()).xhtml;
}

class PlainText implements XhtmlHandler {
  content = '';
  private readonly names: string[] = [];
  /** What goes before the next text, if any comes. */
  private gap = '';
  private cellsInRow = 0;

  open({ name, attributes }: XhtmlTag): void {
    if (name === 'tr') this.cellsInRow = 0;
    if (CELLS.has(name) && this.cellsInRow++ > 0) this.gap = `${this.gap === ' ' ? '' : this.gap}\t`;
    this.separate(name);
    this.names.push(name);
    this.text((name === 'img' ? attributes.find(([key]) => key === 'alt')?.[1] : SIGNS.get(name)) ?? '');
  }

  text(text: string): void {
    if (this.names.some((name) => NOT_TEXT.has(name))) return;
    if (this.names.includes('pre') && !this.inCell()) return this.write(text);
    const collapsed = text.replace(SPACES, ' ');
    if (collapsed.startsWith(' ')) this.gap ||= ' ';
    this.write(collapsed.replace(/^ | $/g, ''));
    if (collapsed.endsWith(' ')) this.gap ||= ' ';
  }

  close(): void {
    this.separate(this.names.pop() ?? '');
  }

  /** A row stays on one line, so blocks within a cell are only spaced. */
  private separate(name: string): void {
    if (!BLOCKS.has(name)) return;
    if (name === 'tr' || !this.inCell()) this.gap = '\n';
    else this.gap ||= ' ';
  }

  private inCell(): boolean {
    return this.names.some((name) => CELLS.has(name));
  }

  private write(text: string): void {
    if (text === '') return;
    this.content += (this.content === '' ? this.gap.replace(/^[ \n]/, '') : this.gap) + text;
    this.gap = '';
  }
}

class CanonicalWriter extends XhtmlWriter {
  /** Text is held until the next tag, as comments and CDATA sections cut it into pieces. */
  private held = '';
  private afterBlock = true;

  override open(tag: XhtmlTag): void {
    this.flush(tag.name);
    const attributes = tag.attributes.toSorted(([a], [b]) => (a < b ? -1 : 1));
    super.open({ ...tag, attributes, selfClosing: false });
  }

  override text(text: string): void {
    this.held += text;
  }

  override close(): void {
    this.flush(this.tags.at(-1)?.name ?? '');
    super.close();
  }

  private flush(nextTag: string): void {
    const beforeBlock = BLOCKS.has(nextTag) || CELLS.has(nextTag);
    let text = this.held;
    if (!this.tags.some(({ name }) => name === 'pre')) {
      text = text.replace(SPACES, ' ');
      if (this.afterBlock) text = text.replace(/^ /, '');
      if (beforeBlock) text = text.replace(/ $/, '');
    }
    super.text(text);
    this.held = '';
    this.afterBlock = beforeBlock;
  }
}
