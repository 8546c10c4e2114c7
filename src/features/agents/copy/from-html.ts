import type { Element, ElementContent, Root as HtmlRoot } from 'hast';
import { toMdast, type Handle } from 'hast-util-to-mdast';
import type { BlockContent, Root } from 'mdast';
import { gfmToMarkdown } from 'mdast-util-gfm';
import { toMarkdown } from 'mdast-util-to-markdown';
import { htmlToHast } from 'satteri';
import { isOwnText, textOf } from '../../../site/own-text.ts';
import { element, elementsNamed, findByClass, VERBATIM } from './hast.ts';
import { codeBlock, modelFence, type Components } from './html-code.ts';
import { simplify } from './html-components.ts';
import { fromRoot } from './urls.ts';

export interface HtmlPage extends Components {
  url: string;
  title: string;
}

const handlers: Record<string, Handle> = {
  [VERBATIM]: (_, { properties: { value, isInline } }) => ({
    type: 'html',
    value: String(value),
    // The converter tells inline content from blocks by this name.
    data: { hName: isInline ? 'span' : 'div' } as object,
  }),
  'wf-footnote': (state, node) => ({
    type: 'footnoteDefinition',
    identifier: String(node.properties.name),
    children: state.toFlow(state.all(node)) as BlockContent[],
  }),
};

/** The content of a rendered page as Markdown, without its title. */
export function htmlToMarkdown(html: string, page: HtmlPage): string {
  const content = contentOf(htmlToHast(html) as HtmlRoot);
  const written = html.includes('data-page-slot') ? content.map(withPlaceholders) : content;
  const children = written.flatMap((node) => convert(node, page));
  return toMarkdown(toMdast({ type: 'root', children }, { handlers }) as Root, {
    bullet: '-',
    rule: '-',
    // Padding would cost a reader's tokens, and one long cell would widen every row.
    extensions: [gfmToMarkdown({ tablePipeAlign: false })],
  }).trim();
}

function contentOf(root: HtmlRoot): ElementContent[] {
  const [main] = elementsNamed('main', root);
  const content = findByClass(root, 'sl-markdown-content');
  if (content) return content.children;
  const [body] = elementsNamed('body', root);
  const isAround = (node: ElementContent) =>
    node.type === 'element' && /^(header|footer|nav)$/.test(node.tagName);
  return main?.children ?? body?.children.filter((node) => !isAround(node)) ?? [];
}

/** The copy holds a selector's questions, so it names the answers rather than showing their defaults. */
function withPlaceholders(node: ElementContent): ElementContent {
  if (node.type !== 'element') return node;
  const { dataPageSlot, dataSlot } = node.properties;
  if (dataPageSlot !== undefined && dataSlot) return { type: 'text', value: `{{${dataSlot}}}` };
  return element(node.tagName, node.children.map(withPlaceholders), node.properties);
}

/** Reduces a node to the plain HTML that says what a reader sees of it. */
function convert(node: ElementContent, page: HtmlPage): ElementContent[] {
  if (node.type !== 'element') return node.type === 'text' ? [node] : [];
  const inner = (parent: Element) => parent.children.flatMap((child) => convert(child, page));

  const fence = modelFence(node, page);
  if (fence)
    return [fence, ...node.children.filter(isCaption).flatMap((each) => convert(each, page))];
  if (!isOwnText(node) || (node.tagName === 'h1' && textOf(node).trim() === page.title)) return [];
  const replaced = codeBlock(node) ?? simplify(node, inner);
  if (replaced) return replaced;

  const properties = { ...node.properties };
  for (const name of ['href', 'src'])
    if (typeof properties[name] === 'string')
      properties[name] = fromRoot(properties[name], page.url);
  // Custom elements are mostly wrappers, around blocks as well as words.
  if (node.tagName.includes('-') || (node.tagName === 'a' && !properties.href)) return inner(node);
  return [element(node.tagName, inner(node), properties)];
}

const isCaption = (node: ElementContent) =>
  node.type === 'element' && node.tagName === 'figcaption';
