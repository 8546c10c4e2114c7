import type { Link, Nodes, Parents } from 'mdast';
import { InlineNodes, type Child, type Cut } from './inline-nodes.ts';
import {
  LONGEST_TARGET,
  looksLikeCode,
  splitWikilink,
  WAS_ESCAPED,
  type WikilinkText,
} from './wikilink.ts';

// Wikilinks are found in the tree that the site's processor made without knowing of them. So code,
// math and ordinary links are never taken for one, and both processors agree.

export interface Wikilink extends WikilinkText {
  type: 'wikilink';
  isEmbed: boolean;
  /** It has another meaning too, so it is a link only if its target exists, and no mistake otherwise. */
  isAmbiguous: boolean;
  /** Its offsets in the source. */
  start: number;
  end: number;
  /** Text that belongs after the link, where Markdown read `[[a]](beta)` as one ordinary link. */
  suffix?: string;
  /** The nodes that Markdown made of it, brackets included. */
  original(): Nodes[];
  /** Its label with inline Markdown. */
  labelNodes(): Nodes[];
}

/** Some neighbouring children of a node. If they hold wikilinks, `content` is what replaces them. */
export interface InlineGroup {
  nodes: Nodes[];
  content?: (Nodes | Wikilink)[];
}

interface Match {
  wikilink: Wikilink;
  from: Cut;
  to: Cut;
}

/** Groups the direct children of a node by the wikilinks among them. Callers descend into the rest. */
export function findWikilinks(parent: Parents, source: string): InlineGroup[] {
  const [start = 0, end = 0] = [parent.position?.start.offset, parent.position?.end.offset];
  const written = source.slice(start, end);
  if (!written.includes('[[')) return parent.children.map((node) => ({ nodes: [node] }));

  const inline = new InlineNodes(parent, source);
  const matches: Match[] = [];
  for (let at = written.indexOf('[['); at !== -1;) {
    const match = matchInText(inline, source, start + at) ?? matchLink(inline, source, start + at);
    if (match) matches.push(match);
    at = written.indexOf('[[', match ? match.wikilink.end - start : at + 1);
  }
  return toGroups(inline, matches);
}

/** The direct children of a node, with each wikilink among them as a node. */
export const childrenWithWikilinks = (parent: Parents, source: string): (Nodes | Wikilink)[] =>
  findWikilinks(parent, source).flatMap(({ nodes, content }) => content ?? nodes);

function toGroups(inline: InlineNodes, matches: Match[]): InlineGroup[] {
  const groups: InlineGroup[] = [];
  let next = 0;
  for (let child = 0; child < inline.children.length; child++) {
    const first = child;
    const content: NonNullable<InlineGroup['content']> = [];
    let cut: Cut = { child, index: 0 };
    const addUpTo = (to: Cut) => {
      if (inline.children[cut.child]?.text !== undefined) inline.slice<Wikilink>(cut, to, content);
    };
    for (let match = matches[next]; match?.from.child === child; match = matches[++next]) {
      addUpTo(match.from);
      content.push(match.wikilink);
      cut = match.to;
      child = cut.child;
    }
    const nodes = inline.children.slice(first, child + 1).flatMap(({ originals }) => originals);
    if (content.length === 0) groups.push(...nodes.map((node) => ({ nodes: [node] })));
    else {
      addUpTo({ child, index: Infinity });
      groups.push({ nodes, content });
    }
  }
  return groups;
}

const OPENING = new RegExp(`\\[\\[[^[\\]|\\n]{1,${LONGEST_TARGET}}(?=\\||\\]\\])`, 'y');
const LONGEST_LABEL = 2000;

function isEscaped(source: string, offset: number): boolean {
  let count = 0;
  while (source[offset - count - 1] === '\\') count++;
  return count % 2 === 1;
}

function matchInText(inline: InlineNodes, source: string, open: number): Match | undefined {
  OPENING.lastIndex = open;
  if (!OPENING.test(source) || isEscaped(source, open)) return undefined;
  const targetEnd = OPENING.lastIndex;
  const opening = inline.cutAt(open);
  const close = opening && findClosing(inline, source, targetEnd);
  const closing = close && inline.cutAt(close + 1);
  if (!opening || !closing) return undefined;

  const inside = source.slice(open + 2, close);
  const { target, label } = splitWikilink(inside);
  if (!target) return undefined;
  const isEmbed = source[open - 1] === '!' && opening.index > 0 && !isEscaped(source, open - 1);
  const from = isEmbed ? { ...opening, index: opening.index - 1 } : opening;
  const start = isEmbed ? open - 1 : open;
  const to = { child: closing.child, index: closing.index + 1 };
  const wikilink: Wikilink = {
    type: 'wikilink',
    target,
    label,
    isEmbed,
    // The inner brackets may be a reference link of their own, as in `[[1]]` above `[1]: …`.
    isAmbiguous:
      looksLikeCode(inside) || !inline.isText(open + 1) || source[start - 1] === WAS_ESCAPED,
    start,
    end: close + 2,
    original: () => inline.slice(from, to),
    labelNodes() {
      const [pipe, end] = [inline.cutAt(targetEnd), inline.cutAt(close)];
      if (!pipe || !end) return [{ type: 'text', value: label }];
      return trimmed(inline.slice({ ...pipe, index: pipe.index + 1 }, end)).flatMap(withoutLinks);
    },
  };
  return { wikilink, from, to };
}

/** The offset of the `]]` that ends a wikilink. Brackets in a label's code do not count. */
function findClosing(inline: InlineNodes, source: string, targetEnd: number): number | undefined {
  const limit = Math.min(source.length, targetEnd + LONGEST_LABEL);
  for (let at = targetEnd; at < limit && source[at] !== '\n'; at++) {
    const mark = source[at];
    if ((mark !== '[' && mark !== ']') || source[at + 1] !== mark) continue;
    if (isEscaped(source, at) || !inline.isText(at + 1)) {
      if (at === targetEnd) return undefined;
    } else return mark === ']' ? at : undefined;
  }
  return undefined;
}

function trimmed(nodes: Nodes[]): Nodes[] {
  return nodes.map((node, n) => {
    if (node.type !== 'text') return node;
    const value = n === 0 ? node.value.trimStart() : node.value;
    return { type: 'text', value: n === nodes.length - 1 ? value.trimEnd() : value };
  });
}

/** A link cannot hold another, as Markdown makes of an address in a label. */
function withoutLinks(node: Nodes): Nodes[] {
  if (!('children' in node)) return [node];
  const children = node.children.flatMap(withoutLinks);
  if (!canHoldWikilinks(node)) return children;
  const isSame = children.every((child, n) => child === node.children[n]);
  return [isSame ? node : ({ ...node, children } as Nodes)];
}

/** `[[1]](https://…)` is a citation, but what follows `[[a]](beta)` is more likely a remark. */
const LINK_WITH_REMARK = /^\[\[([^[\]\n]{1,1000})\]\](\([^()/.:#\n]*\))$/;

function matchLink(inline: InlineNodes, source: string, open: number): Match | undefined {
  const child = inline.childAt(open);
  const { node, start, end } = inline.children[child] ?? ({} as Partial<Child>);
  if (node?.type !== 'link' || start !== open) return undefined;
  const [, inside, suffix = ''] = LINK_WITH_REMARK.exec(source.slice(start, end)) ?? [];
  const text = inside === undefined ? undefined : splitWikilink(inside);
  if (!text?.target) return undefined;
  const wikilink: Wikilink = {
    type: 'wikilink',
    ...text,
    isEmbed: false,
    isAmbiguous: true,
    start,
    end: end as number,
    suffix,
    original: () => [node as Link],
    labelNodes: () => [{ type: 'text', value: text.label }],
  };
  return { wikilink, from: { child, index: 0 }, to: { child, index: Infinity } };
}

/** Whether the children of a node can be wikilinks. A link cannot hold another. */
export const canHoldWikilinks = (node: Nodes): node is Parents =>
  'children' in node && node.type !== 'link' && node.type !== 'linkReference';
