import { createEffect, createMemo, createSignal, Show, type JSX } from 'solid-js';
import { NoHydration } from 'solid-js/web';
import type { Tree, TreeNode } from '../../features/tree/model.ts';
import { ForPrograms } from '../shared/ForPrograms.tsx';
import { isOutsideSolid, sourceNode } from '../shared/outside-solid.ts';
import { Breadcrumb } from './Breadcrumb.tsx';
import { createWizard } from './create-wizard.ts';
import { Detail } from './Detail.tsx';
import { toTree } from './flatten.ts';
import { label, type WithLabels } from './labels.ts';
import { QuestionCard } from './QuestionCard.tsx';
import { ResultCard } from './ResultCard.tsx';
import { TreeDrawing } from './TreeDrawing.tsx';
import { markPath, TreeMap } from './TreeMap.tsx';

export interface DecisionTreeProps extends WithLabels {
  /** From `defineTree`, `parseTree` or a `.tree.yaml` import; or a bare node. */
  tree: Tree | TreeNode;
  /** `map` and `svg` show the whole tree, and need no `client:` directive. Default: `wizard`. */
  view?: 'wizard' | 'map' | 'svg';
  /** Whether the answers are kept in the URL. Default: `true`. */
  url?: boolean;
  /** @internal The plugin gives this to the `svg` view. */
  blockText?: (markdown: string) => string;
}

/** Asks one question at a time, and leads the reader to a result. */
export function DecisionTree(props: DecisionTreeProps): JSX.Element {
  // eslint-disable-next-line solid/components-return-once, solid/reactivity -- on the server only.
  if (import.meta.env.SSR && isOutsideSolid(DecisionTree)) return sourceNode(toTree(props.tree));
  let root!: HTMLDivElement;
  let map!: HTMLDivElement;
  const tree = createMemo(() => toTree(props.tree));
  const labels = () => ({ ...props.labels, ...tree().labels });
  const text = (key: Parameters<typeof label>[1]) => label({ labels: labels() }, key);
  const isWizard = () => (props.view ?? 'wizard') === 'wizard';
  const usesUrl = () => isWizard() && props.url !== false;
  const [isMapOpen, setMapOpen] = createSignal(false);
  const [announcement, setAnnouncement] = createSignal('');
  let hadFocus = false;
  // The constant lets the browser's bundle leave the drawing out.
  const Whole: typeof TreeDrawing =
    // eslint-disable-next-line solid/reactivity -- nothing changes on the server.
    import.meta.env.SSR && props.view === 'svg' ? TreeDrawing : TreeMap;

  const { position, choose, backTo } = createWizard({
    tree,
    usesUrl,
    copy: () =>
      [...document.querySelectorAll<HTMLElement>('[data-url-id]')]
        .filter((other) => other.dataset.urlId === tree().id)
        .indexOf(root),
    onMove(byButton) {
      const heading = root.querySelector<HTMLElement>('.wf-heading');
      const { node, choices } = position();
      const step =
        node.kind === 'result'
          ? text(node.sentiment ?? 'result')
          : text('step').replace('{n}', `${choices.length + 1}`);
      // The browser's Back must not pull focus from elsewhere, so then the text is read out instead.
      const takesFocus = byButton || (hadFocus && document.activeElement === document.body);
      setAnnouncement(takesFocus ? step : `${step}: ${heading?.textContent}`);
      if (takesFocus) heading?.focus();
    },
  });
  const depth = () => position().choices.length;

  createEffect(() => isMapOpen() && markPath(map, tree(), position().choices));

  return (
    <div
      ref={root}
      class="wf-tree not-content"
      data-wayfinder="decision-tree"
      data-view={props.view ?? 'wizard'}
      data-url-id={usesUrl() ? tree().id : undefined}
      data-moved={announcement() ? '' : undefined}
      onFocusIn={() => (hadFocus = true)}
    >
      <Detail class="wf-box-title" text={tree().title} />
      <Show when={isWizard()}>
        <div class="wf-wizard" data-pagefind-ignore="">
          <Breadcrumb choices={position().choices} onSelect={backTo} labels={labels()} />
          <Show when={position().node} keyed>
            {(node) =>
              node.kind === 'question' ? (
                <QuestionCard node={node} onSelect={choose} labels={labels()} />
              ) : (
                <ResultCard node={node} labels={labels()} />
              )
            }
          </Show>
          <div class="wf-actions">
            <Show when={depth()}>
              <button type="button" class="wf-button wf-back" onClick={() => backTo(depth() - 1)}>
                {text('back')}
              </button>
              <button type="button" class="wf-button wf-reset" onClick={() => backTo(0)}>
                {text('startOver')}
              </button>
            </Show>
            <button
              type="button"
              class="wf-button wf-map-toggle"
              aria-expanded={isMapOpen()}
              onClick={() => setMapOpen(!isMapOpen())}
            >
              {text(isMapOpen() ? 'hideMap' : 'showMap')}
            </button>
          </div>
          <p class="wf-sr-only" aria-live="polite">
            {announcement()}
          </p>
        </div>
      </Show>
      <div
        ref={map}
        class="wf-map"
        data-part="map"
        data-state={isWizard() && !isMapOpen() ? 'closed' : 'open'}
      >
        <Show when={tree()} keyed>
          {(current) => (
            <NoHydration>
              <Whole tree={current} labels={labels()} blockText={props.blockText} />
            </NoHydration>
          )}
        </Show>
      </div>
      <ForPrograms model={tree()} />
    </div>
  );
}
