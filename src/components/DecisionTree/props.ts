import type { Tree, TreeNode } from '../../features/tree/model.ts';
import type { WithContent } from './content.ts';
import type { WithLabels } from './labels.ts';

export interface DecisionTreeProps extends WithLabels, WithContent {
  /** From `defineTree`, `parseTree` or a `.tree.yaml` import; or a bare node. */
  tree: Tree | TreeNode;
  /** `map` and `svg` show the whole tree, and need no `client:` directive. Default: `wizard`. */
  view?: 'wizard' | 'map' | 'svg';
  /** Whether the answers are kept in the URL. Default: `true`. */
  url?: boolean;
  /** @internal The plugin gives this to the `svg` view. */
  blockText?: (markdown: string) => string;
}

export const isWizard = (props: DecisionTreeProps): boolean =>
  // eslint-disable-next-line solid/reactivity -- its callers track it.
  (props.view ?? 'wizard') === 'wizard';
