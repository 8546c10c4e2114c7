import type { Nodes, Root } from 'mdast';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { markdownToMdast, mdxToMdast } from 'satteri';
import { parse } from 'yaml';
import type { FenceKind } from '../core/fence.ts';
import { cleanText } from '../core/text.ts';
import { toFence, type Fence } from './fence.ts';
import { PageSource } from './page.ts';

export const PAGE_ENDING = /\.(markdown|mdown|mkdn|mkd|mdwn|md|mdx)$/;

/** Every Markdown file under a folder, in a fixed order. */
export function findPages(folder: string): string[] {
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) return [];
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((path) => PAGE_ENDING.test(path))
    .sort()
    .map((path) => join(folder, path));
}

export function* nodesOf(node: Nodes): Generator<Nodes> {
  yield node;
  if ('children' in node) for (const child of node.children) yield* nodesOf(child);
}

export function readPage(root: string, path: string) {
  const text = cleanText(readFileSync(path, 'utf8'));
  const source = new PageSource(root, path, text, 0);
  const tree = (path.endsWith('.mdx') ? mdxToMdast : markdownToMdast)(text, {
    features: { directive: true },
  }) as Root;
  const [first] = tree.children;
  return {
    frontmatter: ((first?.type === 'yaml' && parse(first.value)) || {}) as Record<string, unknown>,
    fences: (kinds: readonly FenceKind[]): Fence[] =>
      [...nodesOf(tree)].flatMap(
        (node) => (node.type === 'code' && toFence(node, source, kinds)) || [],
      ),
  };
}
