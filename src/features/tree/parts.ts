import type { Position } from '../../core/diagnostic.ts';
import type { Block, Tree } from './model.ts';

export const INTRO_PART = 'intro';

/** Names a piece of rendered HTML. `place` is a node's index, or in Markdown that of its heading. */
export const partName = (place: number, part: 'heading' | 'why' | 'body' | 'list'): string =>
  `${place}.${part}`;

/** A tree's block Markdown, by the name of its part. */
export function blocksOf({ intro, nodes }: Tree): [name: string, block: Block][] {
  const fields = nodes.flatMap((node, index) => [
    [partName(index, 'why'), node.kind === 'question' && node.whyBlock],
    [partName(index, 'body'), node.kind === 'question' ? node.body : node.descriptionBlock],
  ]);
  return [[INTRO_PART, intro], ...fields].filter(([, block]) => block) as [string, Block][];
}

/** Renders a tree's blocks, or returns nothing if it has none. `origin` is for those with no position. */
export async function renderBlocks(
  tree: Tree,
  render: (markdown: string, at: Position) => Promise<string>,
  origin: Position,
): Promise<Record<string, string> | undefined> {
  const rendered = await Promise.all(
    blocksOf(tree).map(async ([name, { markdown, at }]) => [
      name,
      await render(markdown, at ?? origin),
    ]),
  );
  // Expressive Code gives the first code block of every text its stylesheet and script.
  const seen = new Set<string>();
  const once = (tag: string) => (seen.has(tag) ? '' : (seen.add(tag), tag));
  const parts = rendered.map(([name, html = '']) => [name, html.replace(ASSET_TAG, once)]);
  return parts.length > 0 ? (Object.fromEntries(parts) as Record<string, string>) : undefined;
}

const ASSET_TAG = /<link rel="stylesheet"[^>]*>|<script type="module" src="[^>]*><\/script>/g;
