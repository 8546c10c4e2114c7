import type { Nodes, Parents, Text } from 'mdast';
import { cached } from './cache.ts';

type Punctuation = '[' | ']' | '|';

/** Each of them as it may be written in the source. */
const SPELLINGS: Record<Punctuation, RegExp> = {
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
}

/** A place between two characters of a text child. */
export interface Cut {
  child: number;
  index: number;
}

/** Relates the children of a node to its source, so that text can be cut at an offset of the source. */
export class InlineNodes {
  readonly children: Child[];
  readonly #source: string;
  readonly #indexes = new Map<string, Map<number, number> | undefined>();

  constructor(parent: Parents, source: string) {
    this.#source = source;
    this.children = placeChildren(parent);
  }

  /** The index of the child that holds an offset, or -1. */
  childAt(offset: number): number {
    let [low, high] = [0, this.children.length - 1];
    while (low <= high) {
      const middle = (low + high) >> 1;
      const { start, end } = this.children[middle] as Child;
      if (offset < start) high = middle - 1;
      else if (offset >= end) low = middle + 1;
      else return middle;
    }
    return -1;
  }

  isText(offset: number): boolean {
    return this.children[this.childAt(offset)]?.node.type === 'text';
  }

  /** The place before the bracket or pipe at an offset, if that stands in plain text. */
  cutAt(offset: number): Cut | undefined {
    const child = this.childAt(offset);
    const { node, start, end } = this.children[child] ?? {};
    if (node?.type !== 'text' || start === undefined) return undefined;
    const mark = this.#source[offset] as Punctuation;
    // Escapes, entities and smart punctuation make a value differ from its source, but the
    // brackets and pipes of both come in the same order.
    const indexes = cached(this.#indexes, mark + child, () => {
      const written = this.#source.slice(start, end);
      if (written === node.value) return undefined;
      const offsets = Array.from(written.matchAll(SPELLINGS[mark]), ({ index }) => start + index);
      const found = offsetsOf(mark, node.value);
      // Whatever the source has too many of comes first, such as the box of a task.
      return new Map(found.map((index, n) => [offsets.at(n - found.length) ?? -1, index]));
    });
    const index = indexes ? indexes.get(offset) : offset - start;
    return index === undefined ? undefined : { child, index };
  }

  /** The nodes between two cuts. */
  slice(from: Cut, to: Cut): Nodes[] {
    const nodes: Nodes[] = [];
    for (let child = from.child; child <= to.child; child++) {
      const { node } = this.children[child] as Child;
      if (node.type !== 'text') nodes.push(node);
      else {
        const start = child === from.child ? from.index : 0;
        const value = node.value.slice(start, child === to.child ? to.index : undefined);
        if (value) nodes.push({ type: 'text', value });
      }
    }
    return nodes;
  }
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
    children.push({ node, originals: unplaced, start, end });
    unplaced = [];
  };
  for (const node of parent.children) {
    const { position } = node;
    if (!position) unplaced.push(node);
    else {
      const [start = 0, end = 0] = [position.start.offset, position.end.offset];
      merge(start);
      children.push({ node, originals: [node], start, end });
    }
  }
  merge(parent.position?.end.offset);
  return children;
}
