import type { Position } from '../../../core/diagnostic.ts';
import type { ContainerInput, FenceContext } from '../../../core/fence.ts';
import type { Header } from '../build.ts';
import { blocksOf, type Checklist } from '../model.ts';
import { readMarkdownChecklist } from '../read-markdown.ts';
import { renderBlock } from '../render-blocks.ts';
import { findParts } from './parts.ts';

/** In MDX, braces start an expression, so an id is written as `\{#id}`. */
const MDX_ID = /\\(\{#[^{}\\\n]*)\\?\}(?=[ \t]*$)/gm;

/** Reads a container with the same reader as a fence, so that both give an item the same key. */
export async function compileContainer(
  input: ContainerInput,
  header: Header,
  pageContext: FenceContext,
) {
  const { text, origin, at } = input;
  const context = withoutLinkProblems(pageContext);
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

/**
 * Names the parts that make up each block. Some lines are in none of the page's parts, such as plain
 * bullets in a list that also has tasks, so such lines are rendered here.
 */
async function findPieces(model: Checklist, input: ContainerInput, context: FenceContext) {
  const blocks = blocksOf(model).map(({ markdown, at }) => {
    const start = at as Position;
    return {
      start,
      lines: markdown.split('\n').map((text, n) => ({ text, line: start.line + n })),
    };
  });
  const inBlocks = new Set(blocks.flatMap(({ lines }) => lines.map(({ line }) => line)));
  const startingAt = new Map<number, string>();
  const covered = new Set<number>();
  for (const { name, nodes } of findParts(input)) {
    const first = input.origin.line + (nodes[0]?.position?.start.line ?? 0) - 1;
    const last = input.origin.line + (nodes.at(-1)?.position?.end.line ?? 0) - 1;
    if (!inBlocks.has(first)) continue;
    startingAt.set(first, name);
    for (let line = first; line <= last; line++) covered.add(line);
  }

  const rest = new Map<string, { markdown: string; at: Position }>();
  const pieces = blocks.map(({ start, lines }) => {
    const names: string[] = [];
    for (const { text, line } of lines) {
      const open = rest.get(names.at(-1) ?? '');
      if (startingAt.has(line)) names.push(startingAt.get(line) as string);
      else if (covered.has(line)) continue;
      else if (open) open.markdown += `\n${text}`;
      else if (text) {
        rest.set(`line ${line}`, { markdown: text, at: { ...start, line } });
        names.push(`line ${line}`);
      }
    }
    return names;
  });

  const parts: Record<string, string> = {};
  for (const [name, block] of rest) parts[name] = await renderBlock(block, context);
  return { parts, pieces };
}
