import { answerIdFor, DEFAULT_INDENT_WIDTH } from '../../features/tree/model.ts';
import type {
  Answer,
  Result,
  ResultNode,
  Step,
  Tree,
  TreeNode,
} from '../../features/tree/model.ts';

/** A result whose link has the model's form, which the link of a bare node may not have. */
export const toResult = ({ link, ...node }: Result | ResultNode): Result =>
  ({ ...node, link: typeof link === 'string' ? { href: link } : link }) as Result;

/**
 * Flattens a bare node, unchecked and with its text as written. With the plugin, this is needed
 * only for a tree made in the browser: on a page, the node has been through `defineTree` by now.
 */
export function toTree(root: Tree | TreeNode): Tree {
  if ('nodes' in root) return root;
  const nodes: Step[] = [];
  // By id, as objects that were one on the server arrive in the browser as copies.
  const indices = new Map<string, number>();
  const add = (node: TreeNode): number => {
    let index = indices.get(node.id);
    if (index !== undefined) return index;
    indices.set(node.id, (index = indices.size));
    nodes[index] =
      node.kind === 'result'
        ? toResult(node)
        : {
            ...node,
            body: node.body === undefined ? undefined : { markdown: node.body },
            options: node.options.map((option): Answer => {
              const next = add(option.next);
              const id = option.id ?? answerIdFor(option.label);
              // Only the questions above this answer are still being filled in.
              return { ...option, id, next, retry: nodes[next] ? undefined : true };
            }),
          };
    return index;
  };
  add(root);
  return {
    type: 'decision-tree',
    version: 1,
    id: root.id,
    indentWidth: DEFAULT_INDENT_WIDTH,
    nodes: nodes as Tree['nodes'],
  };
}
