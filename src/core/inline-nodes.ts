import type { Nodes, Parents, Text } from 'mdast';
import { firstIndex } from './position.ts';

/** The punctuation of a wikilink, as it may be written in the source. */
const SPELLINGS = {
  '[': /\[|&(?:#0*91|#x0*5b|lsqb|lbrack);/gi,
  ']': /\]|&(?:#0*93|#x0*5d|rsqb|rbrack);/gi,
  '|': /\||&(?:#0*124|#x0*7c|vert|verbar|VerticalLine);/gi,
};

/** One child of a node with its place in the source. */
export interface Child {
  node: Nodes;
  /** The nodes of the tree that it stands for: itself, unless several were merged. */
  originals: Nodes[];
  start: number;
  end: number;
  /** Its text, if it is plain text. Sätteri's nodes are slow to read again and again. */
  text: string | undefined;
  /** For text that differs from its source: the index of each bracket and pipe, by its offset. */
  indexes?: Map<number, number> | undefined;
}

/** A place between two characters of a text child. */
export interface Cut {
  child: number;
  index: number;
}

/** Relates the children of a node to its source, so that text can be cut at an offset of the source. */
export class InlineNodes {
  readonly children: Child[];

  constructor(parent: Parents, source: string) {
    this.children = placeChildren(parent);
    for (const child of this.children) child.indexes = indexesIn(child, source);
  }

  /** The index of the child that holds an offset, or -1. */
  childAt(offset: number): number {
    const index = firstIndex(this.children, ({ end }) => end > offset);
    return offset >= (this.children[index]?.start ?? Infinity) ? index : -1;
  }

  isText(offset: number): boolean {
    return this.children[this.childAt(offset)]?.text !== undefined;
  }

  /** The place before the bracket or pipe at an offset, if that stands in plain text. */
  cutAt(offset: number): Cut | undefined {
    const child = this.childAt(offset);
    const found = this.children[child];
    if (found?.text === undefined) return undefined;
    const index = found.indexes ? found.indexes.get(offset) : offset - found.start;
    return index === undefined ? undefined : { child, index };
  }

  /** The nodes between two cuts. They are added to `nodes`. */
  slice<Other = never>(from: Cut, to: Cut, nodes: (Nodes | Other)[] = []): (Nodes | Other)[] {
    for (let child = from.child; child <= to.child; child++) {
      const { node, text } = this.children[child] as Child;
      if (text === undefined) nodes.push(node);
      else {
        const start = child === from.child ? from.index : 0;
        const value = text.slice(start, child === to.child ? to.index : undefined);
        if (value) nodes.push({ type: 'text', value });
      }
    }
    return nodes;
  }
}

/**
 * Escapes, entities and smart punctuation make a text differ from its source, but the brackets and
 * pipes of both come in the same order.
 */
function indexesIn({ text, start, end }: Child, source: string): Child['indexes'] {
  const written = source.slice(start, end);
  if (text === undefined || written === text) return undefined;
  const indexes = new Map<number, number>();
  for (const [mark, spellings] of Object.entries(SPELLINGS)) {
    const found = offsetsOf(mark, text);
    if (found.length === 0) continue;
    const offsets = Array.from(written.matchAll(spellings), ({ index }) => start + index);
    // Whatever the source has too many of comes first, such as the box of a task.
    found.forEach((index, n) => indexes.set(offsets.at(n - found.length) ?? -1, index));
  }
  return indexes;
}

function offsetsOf(mark: string, text: string): number[] {
  const offsets: number[] = [];
  for (let at = text.indexOf(mark); at !== -1; at = text.indexOf(mark, at + 1)) offsets.push(at);
  return offsets;
}

const textOf = (node: Nodes): string =>
  'children' in node ? node.children.map(textOf).join('') : 'value' in node ? node.value : '';

/** GFM cuts a text at each address in brackets, and gives the pieces no position. They are merged again. */
function placeChildren(parent: Parents): Child[] {
  const children: Child[] = [];
  let unplaced: Nodes[] = [];
  const merge = (end = 0) => {
    if (unplaced.length === 0) return;
    const node: Text = { type: 'text', value: unplaced.map(textOf).join('') };
    const start = children.at(-1)?.end ?? parent.position?.start.offset ?? 0;
    children.push({ node, originals: unplaced, start, end, text: node.value });
    unplaced = [];
  };
  for (const node of parent.children) {
    const { position } = node;
    if (!position) unplaced.push(node);
    else {
      const [start = 0, end = 0] = [position.start.offset, position.end.offset];
      merge(start);
      const text = node.type === 'text' ? node.value : undefined;
      children.push({ node, originals: [node], start, end, text });
    }
  }
  merge(parent.position?.end.offset);
  return children;
}
