import type { JSX } from 'solid-js';
import type { Tree } from '../../features/tree/model.ts';
import { isOutsideSolid, sourceNode } from '../shared/outside-solid.ts';
import { toTree } from './flatten.ts';
import { isWizard, type DecisionTreeProps } from './props.ts';
import { wholeTree } from './whole-tree.tsx';
import { wizard } from './wizard.tsx';

export type { DecisionTreeProps };

/**
 * A tree that the plugin mounts. The server has drawn the rest and checked the tree, so the browser
 * loads only the wizard. `entries/DecisionTree.tsx` has the version that can draw everything there.
 */
export function DecisionTree(props: DecisionTreeProps): JSX.Element {
  /* eslint-disable solid/reactivity -- an island's props never change. */
  if (!import.meta.env.SSR) return isWizard(props) && wizard(props, () => props.tree as Tree);
  return isOutsideSolid(DecisionTree) ? sourceNode(toTree(props.tree)) : wholeTree(props);
}
