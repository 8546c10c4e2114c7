import type { Position } from '../../core/diagnostic.ts';
import { withoutRepeatedAssets } from '../../core/repeated-assets.ts';
import type { Block, Tree } from './model.ts';

export const INTRO_PART = 'intro';

/** Names a piece of rendered HTML. `place` is a node's index, or in Markdown that of its heading. */
export const partName = (
  place: number,
  part: 'heading' | 'why' | 'body' | 'list' | 'note',
): string => `${place}.${part}`;

/** A tree's block Markdown, by the name of its part. */
export function blocksOf({ intro, nodes }: Tree): [name: string, block: Block][] {
  const fields = nodes.flatMap((node, index) => [
    [partName(index, 'why'), node.kind === 'question' && node.whyBlock],
    [partName(index, 'body'), node.kind === 'question' ? node.body : node.descriptionBlock],
  ]);
  return [[INTRO_PART, intro], ...fields].filter(([, block]) => block) as [string, Block][];
}

/** Renders a tree's blocks, or returns nothing if it has none. `origin` is for blocks with no position. */
export async function renderBlocks(
  tree: Tree,
  render: (markdown: string, at: Position) => Promise<string>,
  origin: Position,
): Promise<Record<string, string> | undefined> {
  const blocks = blocksOf(tree);
  if (blocks.length === 0) return undefined;
  const rendered = withoutRepeatedAssets(
    await Promise.all(blocks.map(([, { markdown, at }]) => render(markdown, at ?? origin))),
  );
  return Object.fromEntries(blocks.map(([name], n) => [name, rendered[n] ?? '']));
}
