import type { Element, Nodes } from 'hast';
import { Parser } from 'htmlparser2';

// What counts as a page's own text. Previews, backlinks, tag cards and Markdown copies all ask here.

export const hasClass = ({ properties: { className } }: Element, name: string): boolean =>
  Array.isArray(className) && className.includes(name);

export function textOf(node: Nodes | undefined): string {
  if (node?.type === 'text') return node.value;
  return node && 'children' in node ? node.children.map(textOf).join('') : '';
}

/** What we write into a page beside the author's text: a placeholder, or the link to an embed's source. */
const GENERATED_CLASSES = ['wf-placeholder', 'wf-embed-source'];

const UNSEEN_TAG = /^(script|style|template|noscript|dialog|button|svg|link|meta|base)$/;

/** The last is one of two pictures that differ only in their theme. */
const UNSEEN_CLASSES = ['sr-only', 'visually-hidden', 'sl-anchor-link', 'light:sl-hidden'];

const HIDING_STYLE = /(^|;)\s*(display\s*:\s*none|visibility\s*:\s*hidden)/i;

/** Whether an element's content may be quoted as the text of its page. */
export const isOwnText = (node: Element): boolean =>
  !isUnseen(node) && !GENERATED_CLASSES.some((name) => hasClass(node, name));

/** Whether an excerpt may come from an element. Properties are the author's, so copies keep them, but they are no prose. */
export const isProse = (node: Element): boolean =>
  isOwnText(node) && !hasClass(node, 'wf-properties');

/** Whether an element is hidden, decorative, a control, or navigation that we add to the page. */
function isUnseen(node: Element): boolean {
  const { hidden, role, ariaHidden, style, dataWayfinder, dataPagefindIgnore } = node.properties;
  // A reader can open any tab, and whatever the browser's search can reveal.
  if (hidden !== undefined && hidden !== false && hidden !== 'until-found')
    return role !== 'tabpanel';
  return (
    UNSEEN_TAG.test(node.tagName) ||
    UNSEEN_CLASSES.some((name) => hasClass(node, name)) ||
    isHiddenByClass(node) ||
    HIDING_STYLE.test(String(style ?? '')) ||
    (String(ariaHidden) === 'true' && !hasClass(node, 'starlight-aside__title')) ||
    (dataWayfinder !== undefined && dataPagefindIgnore !== undefined) ||
    node.properties.dataFootnoteBackref !== undefined
  );
}

/** The utility classes of Starlight and Tailwind, unless another shows it on some screens. */
function isHiddenByClass(node: Element): boolean {
  if (!hasClass(node, 'sl-hidden') && !hasClass(node, 'hidden')) return false;
  return !/:(sl-)?(block|flex|grid|inline)/.test(String(node.properties.className));
}

/** Markdown gives HTML as loose tags. This follows them, to tell which elements the text between them is in. */
export class OpenElements {
  readonly #open: Element[] = [];
  readonly #parser: Parser;

  constructor(onClose?: (element: Element) => void) {
    this.#parser = new Parser({
      onopentag: (tagName, attributes) => {
        const properties = propertiesOf(attributes);
        const element: Element = { type: 'element', tagName, properties, children: [] };
        this.#open.at(-1)?.children.push(element);
        this.#open.push(element);
      },
      onclosetag: () => {
        const element = this.#open.pop();
        if (element) onClose?.(element);
      },
    });
  }

  addHtml(html: string): void {
    this.#parser.write(html);
  }

  addText(value: string): void {
    this.#open.at(-1)?.children.push({ type: 'text', value });
  }

  some(test: (element: Element) => boolean): boolean {
    return this.#open.some(test);
  }
}

/** Attributes by the names that hast gives them. */
function propertiesOf({ class: classes = '', ...others }: Record<string, string>) {
  const entries = Object.entries(others).map(([name, value]) => [
    name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase()),
    value,
  ]);
  return {
    ...Object.fromEntries(entries),
    className: classes.split(/\s+/),
  } as Element['properties'];
}
