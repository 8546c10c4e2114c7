import type { Nodes } from 'mdast';
import { markdownToMdast, mdxToMdast, type Features } from 'satteri';
import { Report } from '../../../core/diagnostic.ts';
import { startOf } from '../../../core/position.ts';
import { parseAttributes } from '../../../markdown/fence-attributes.ts';
import { toFence, type Fence } from '../../../markdown/fence.ts';
import { nodesOf } from '../../../markdown/nodes.ts';
import { ESCAPED_BRACES, PageSource } from '../../../markdown/page-source.ts';
import { selectorFence } from '../fence.ts';
import { PLACEHOLDER } from '../placeholders.ts';

/** A start and an end offset in a page's text. */
export type Range = [start: number, end: number];

export const rangeOf = ({ position }: Nodes): Range => [
  position?.start.offset ?? 0,
  position?.end.offset ?? 0,
];

/** A quick test that spares most pages all further work. */
export const mayFollowSelector = (text: string): boolean =>
  /[`~]{3}[ \t]*selector/i.test(text) &&
  /applyTo|:(when|unless)[[{]|:::decision-tree|[`~:]{3}checklist/i.test(text);

export const isSelector = ({ kind }: Fence): boolean => kind === selectorFence.name;

/** The text of an attribute, if the fence has that attribute. */
export function attributeOf({ attributes, at }: Fence, name: string): string | undefined {
  const { entries } = parseAttributes(attributes, at, [name], new Report());
  const value = entries.find(({ key }) => key === name)?.value;
  return value && (value.kind === 'text' ? value.value : '');
}

export const isPageSelector = (fence: Fence): boolean =>
  isSelector(fence) && attributeOf(fence, 'applyTo') !== undefined;

/** Whether one of our fences or containers holds Markdown, rather than data. */
export const isMarkdownBlock = ({ kind, container }: Fence): boolean =>
  container !== undefined || kind === 'checklist';

const DOUBLE_BRACES = /\{\{([^{}`\r\n]*)\}\}/g;

/**
 * Turns the double braces in the prose of an MDX page into text, if the page has a selector that fills
 * them. This has to precede parsing, since `{{gpu.wheel}}` and `{{my-app}}` are not valid JavaScript.
 */
export function escapeBraces(text: string, features: Features): string {
  if (!mayFollowSelector(text)) return text;
  const page = new PageSource({ file: '', text, isMdx: true, start: startOf('') });
  // A name of the same length is valid JavaScript, so the parser can tell prose from code and props.
  const masked = page.text.replace(DOUBLE_BRACES, ({ length }) => `{{${'x'.repeat(length - 4)}}}`);
  const nodes = nodesOf(parseLeniently(masked, { ...features, frontmatter: true }));
  const fences = nodes.flatMap((node) =>
    node.type === 'code' ? (toFence(node, page, [selectorFence]) ?? []) : [],
  );
  if (!fences.some(isPageSelector)) return text;

  const prose = new Set<number>();
  for (const node of nodes) {
    const [start] = rangeOf(node);
    if (node.type.endsWith('Expression')) prose.add(start);
    if (node.type !== 'text') continue;
    for (const { index } of page.sourceOf(node).matchAll(/(?<!\\)\{\{/g)) prose.add(start + index);
  }
  return page.text.replace(DOUBLE_BRACES, (written, inside: string, offset: number) =>
    prose.has(offset) ? `\\{\\{${inside}\\}}` : written,
  );
}

function parseLeniently(text: string, features: Features): Nodes {
  try {
    return mdxToMdast(text, { features }) as Nodes;
  } catch {
    // The site's own plugins may allow more than plain MDX, and Astro reports what they do not.
    return markdownToMdast(text, { features }) as Nodes;
  }
}

/** Undoes `escapeBraces`. */
export const unescapeBraces = (text: string): string => text.replace(ESCAPED_BRACES, '{{$1}}');

/** The placeholders in Markdown source. An author may escape one, to show its braces. */
export function findPlaceholders(source: string) {
  const found = source.matchAll(/\\?\{\\?\{[^{}\r\n]*\}\\?\}/g);
  return Array.from(found).flatMap(({ 0: written, index: offset }) => {
    const [match] = written.replaceAll('\\', '').matchAll(PLACEHOLDER);
    const isEscaped = unescapeBraces(written).includes('\\');
    return match ? { name: match[1] ?? '', offset, length: written.length, isEscaped } : [];
  });
}
