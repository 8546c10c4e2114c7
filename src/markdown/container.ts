import Slugger from 'github-slugger';
import type { Heading, Nodes, RootContent } from 'mdast';
import type { FenceKind } from '../core/fence.ts';
import { cleanText } from '../core/text.ts';
import type { Fence } from './fence.ts';
import { nodesOf } from './nodes.ts';
import type { PageSource } from './page-source.ts';

const OPENING = /^(\s*)(:{3,}) *([\w-]+)(?:\[((?:\\.|[^\\\]])*)\])?/;

/** A quick test that spares most pages a walk of their tree. */
export function mayHoldContainers(text: string, kinds: readonly FenceKind[]): boolean {
  const names = kinds.flatMap(({ name, container }) => (container ? name : []));
  return names.length > 0 && new RegExp(`::: *(${names.join('|')})`, 'i').test(text);
}

export const findContainers = (
  root: Nodes,
  page: PageSource,
  kinds: readonly FenceKind[],
): Fence[] =>
  nodesOf(root, ({ type }) => type === 'paragraph').flatMap(
    (node) => toContainer(node, () => root, page, kinds) ?? [],
  );

/** The container that a node is, or that a paragraph was meant to open, if it is one of ours. */
export function toContainer(
  node: Nodes,
  getRoot: () => Nodes,
  page: PageSource,
  kinds: readonly FenceKind[],
): Fence | undefined {
  const isParsed = node.type === 'containerDirective';
  if ((!isParsed && node.type !== 'paragraph') || !node.position) return undefined;
  const { start, end } = node.position;
  const line = page.lineFrom(start);
  const [opening = '', indent = '', colons = '', name, label] = OPENING.exec(line) ?? [];
  const kind = kinds.find((each) => each.container && each.name === name?.toLowerCase());
  if (!kind) return undefined;

  // Inside a list or a quote, each line starts with a margin.
  const margin = new RegExp(`^[ \\t>]{0,${start.column - 1}}`);
  const lines = Array.from({ length: isParsed ? end.line - start.line : 0 }, (_, n) =>
    page.lineFrom({ line: start.line + n + 1, column: 1 }).replace(margin, ''),
  );
  const isClosed = new RegExp(`^\\s*${colons}+\\s*$`).test(lines.at(-1) ?? '');
  const at = page.locate(start);
  return {
    kind: kind.name,
    at: { ...at, column: at.column + indent.length },
    attributes: line.slice(opening.length),
    attributesColumn: at.column + opening.length,
    text: cleanText(lines.slice(0, isClosed ? -1 : undefined).join('\n')),
    container: {
      colons: colons.length,
      ...(label && { label }),
      isMdx: page.isMdx,
      ...anchorsOf(getRoot(), page, start.line, end.line),
      state: isClosed ? 'closed' : isParsed ? 'unclosed' : 'unparsed',
    },
  };
}

/** A container's children, less its `[label]`. */
export const contentOf = (node: Nodes): RootContent[] =>
  ('children' in node ? node.children : []).filter(
    ({ data }) => !(data as { directiveLabel?: boolean } | undefined)?.directiveLabel,
  );

export const headingsIn = (root: Nodes): Heading[] =>
  nodesOf(root, ({ type }) => type === 'paragraph').filter((node) => node.type === 'heading');

/** A heading's id depends on the headings above it, so the whole page is read. */
function anchorsOf(root: Nodes, page: PageSource, firstLine: number, lastLine: number) {
  const anchors: string[] = [];
  const written = page.text.matchAll(/\sid=["']([^"'\n]{1,200})["']/g);
  const otherAnchors = Array.from(written, ([, id = '']) => id);
  const slugger = new Slugger();
  for (const heading of headingsIn(root)) {
    const words = nodesOf(heading)
      .map((node) => {
        if (node.type === 'textDirective') return `:${node.name}`;
        return node.type === 'text' || node.type === 'inlineCode' ? node.value : '';
      })
      .join('');
    const own = (heading.data as { hProperties?: { id?: string } } | undefined)?.hProperties?.id;
    const anchor = own ?? slugger.slug(words);
    const line = heading.position?.start.line ?? 0;
    (line > firstLine && line <= lastLine ? anchors : otherAnchors).push(anchor);
  }
  return { anchors, otherAnchors };
}
