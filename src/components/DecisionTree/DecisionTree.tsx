import { createMemo, Show, type JSX } from 'solid-js';
import { isServer } from 'solid-js/web';
import type { WithLabels } from '../../features/tree/labels.ts';
import type { Tree, TreeNode } from '../../features/tree/model.ts';
import { EmbeddedMetadata } from '../shared/EmbeddedMetadata.tsx';
import { isOutsideSolid, sourceNode } from '../shared/outside-solid.ts';
import { staticContent, type StaticContent, type TreeContent } from './static-content.tsx';
import { Wizard } from './Wizard.tsx';

export interface DecisionTreeProps extends WithLabels {
  /** From `defineTree`, `parseTree` or a `.tree.yaml` import; or a bare node. */
  tree: Tree | TreeNode;
  /** `map` and `svg` show the whole tree, and need no `client:` directive. Default: `wizard`. */
  view?: 'wizard' | 'map' | 'svg';
  /** Whether the answers are kept in the URL. Default: `true`. */
  url?: boolean;
  /** @internal Set where the plugin has rendered the tree's block Markdown. */
  hasParts?: boolean;
  /** @internal For a tree in Markdown, the indices of its nodes in the order of the page. */
  outline?: number[];
  /** @internal The plugin gives this to the `svg` view. */
  blockText?: (markdown: string) => string;
}

/**
 * Makes the component. Without `Static`, it can only hydrate what the server has drawn, which keeps
 * the code for the tree's text and map out of the script.
 */
export const createDecisionTree = (Static: StaticContent | undefined) =>
  function DecisionTree(props: DecisionTreeProps): JSX.Element {
    const tree = createMemo(() => Static?.toTree(props.tree) ?? (props.tree as Tree));
    // eslint-disable-next-line solid/components-return-once, solid/reactivity -- nothing changes on the server.
    if (isServer && isOutsideSolid(DecisionTree)) return sourceNode(tree());

    let root!: HTMLDivElement;
    const view = () => props.view ?? 'wizard';
    const content = createMemo((): TreeContent => ({
      tree: tree(),
      view: view(),
      labels: { ...props.labels, ...tree().labels },
      isDocument: props.hasParts ?? !!props.outline,
      outline: props.outline,
      blockText: props.blockText,
    }));
    // The wizard is made first, so that it hydrates in the same way with and without `Static`.
    const wizard = (
      <Show when={view() === 'wizard'} fallback={Static && <Static.MapView content={content()} />}>
        <Wizard
          content={content()}
          usesUrl={props.url !== false}
          root={() => root}
          Static={Static}
        />
      </Show>
    );

    return (
      <div
        ref={(element) => (root = element)}
        class={content().isDocument ? 'wf-tree' : 'wf-tree not-content'}
        data-wayfinder="decision-tree"
        data-view={view()}
      >
        {Static && <Static.Header content={content()} />}
        {wizard}
        {isServer && <EmbeddedMetadata model={tree()} />}
      </div>
    );
  };

/** The component as the plugin mounts it. `entries/DecisionTree.tsx` can also draw it in a browser. */
export const DecisionTree = /* @__PURE__ */ createDecisionTree(
  isServer ? staticContent : undefined,
);
