import type { ContainerInput, FenceContext } from '../../../core/fence.ts';
import type { Header } from '../build.ts';
import type { Checklist } from '../model.ts';
import { readMarkdownChecklist } from '../read-markdown.ts';
import { findPieces } from './pieces.ts';

/** In MDX, braces start an expression, so an id is written as `\{#id}`. */
const MDX_ID = /\\(\{#[^{}\\\n]*)\\?\}(?=[ \t]*$)/gm;

/** Reads a container with the same reader as a fence, so that both give an item the same key. */
export async function compileContainer(input: ContainerInput, header: Header, given: FenceContext) {
  const { text, origin, at } = input;
  const context = withoutLinkProblems(given);
  const source = /\.mdx$/i.test(at.file) ? text.replace(MDX_ID, '$1}') : text;
  const model = readMarkdownChecklist(source, origin, context, header);
  if (!model) return undefined;
  // A former key holds the lines below an item as written, hidden ones too, and no container ever had one.
  for (const item of model.items) delete item.formerKey;
  addAnchors(model, input);
  return { model, ...(await findPieces(model, input, context)) };
}

/** The links are the page's own too, and the page reports them. */
function withoutLinkProblems(context: FenceContext): FenceContext {
  const { diagnostics } = context.report;
  const quiet = <Args extends unknown[], Result>(
    resolve: ((...args: Args) => Result) | undefined,
  ) =>
    resolve &&
    ((...args: Args) => {
      const { length } = diagnostics;
      const result = resolve(...args);
      diagnostics.length = length;
      return result;
    });
  const { resolveLink, resolveWikilink } = context;
  return { ...context, resolveLink: quiet(resolveLink), resolveWikilink: quiet(resolveWikilink) };
}

/** The table of contents and links from other pages lead to these ids. */
function addAnchors({ sections = [] }: Checklist, input: ContainerInput): void {
  const headings = input.nodes.filter(({ type }) => type === 'heading');
  const anchors = new Map(headings.map((node) => [input.locate(node).line, input.anchorOf(node)]));
  for (const section of sections) {
    const anchor = anchors.get(section.at?.line ?? 0);
    if (anchor) section.id = anchor;
  }
}
