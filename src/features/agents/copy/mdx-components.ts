import type { PhrasingContent, RootContent } from 'mdast';
import type { ElementFact } from '../../../site/mdx-facts.ts';
import { asideNode, labelNode } from './to-markdown.ts';
import { fromRoot } from './urls.ts';

const PHRASING = /^(text|emphasis|strong|delete|inlineCode|break|(link|image)(Reference)?)$/;

export const capitalized = (word: string) => word.replace(/^./, (first) => first.toUpperCase());

/** One of Starlight's components, or an HTML element, as plain Markdown. */
export function elementContent(
  { name, props }: ElementFact,
  children: RootContent[],
  isBlock: boolean,
  url: string,
): RootContent[] {
  const { title, label, text, href, description, type = 'note' } = props;
  const words = (value: string | undefined): PhrasingContent[] =>
    value ? [{ type: 'text', value }] : [];
  const asBlocks = (nodes: RootContent[]): RootContent[] =>
    isBlock && nodes.length > 0 && nodes.every((each) => PHRASING.test(each.type))
      ? [{ type: 'paragraph', children: nodes as PhrasingContent[] }]
      : nodes;

  if (href) {
    const inner = children.flatMap((each) => (each.type === 'paragraph' ? each.children : each));
    const content = (inner.length > 0 ? inner : words(title)) as PhrasingContent[];
    const after = words(description && `: ${description}`);
    return asBlocks([{ type: 'link', url: fromRoot(href, url), children: content }, ...after]);
  }
  if (name === 'Badge') return asBlocks(words(text));
  if (name === 'Aside' && isBlock)
    return [asideNode(title ?? capitalized(type), asBlocks(children))];
  const heading = name === 'TabItem' ? label : name === 'Card' ? title : undefined;
  if (!heading) return asBlocks(children);
  return isBlock
    ? [labelNode(heading), ...asBlocks(children)]
    : [...words(`${heading}: `), ...children];
}
