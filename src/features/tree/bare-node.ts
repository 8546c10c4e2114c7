import { defineChecked } from '../../core/checked.ts';
import type { IslandPage } from '../../core/island.ts';
import { LIMITS } from '../../core/limits.ts';
import type { Step, Tree, TreeNode } from './model.ts';
import { readDataTree } from './read-data.ts';

/** Gives a node that was put on a page without `defineTree` the same checks and Markdown. */
export function defineBareNode(root: TreeNode, page: IslandPage): Tree {
  return defineChecked({ file: page.file }, (origin, context) => {
    const tree = readDataTree({ id: root?.id || 'tree', root }, origin, context);
    if (tree && page.hydrated && writtenOutSize(tree) > LIMITS.nodes) {
      context.report.error(
        origin,
        'too-many-nodes',
        `Astro writes a bare node into the page once for each path to it, here more than ${LIMITS.nodes} times.`,
        'Pass it through defineTree({ id, root }), which stores each node once.',
      );
    }
    return tree;
  });
}

function writtenOutSize({ nodes }: Tree): number {
  const sizes: number[] = [];
  const sizeOf = (index: number): number => {
    const node = nodes[index] as Step;
    const options = node.kind === 'question' ? node.options : [];
    return (sizes[index] ??= options.reduce(
      (sum, { next, retry }) => sum + (retry ? 0 : sizeOf(next)),
      1,
    ));
  };
  return sizeOf(0);
}
