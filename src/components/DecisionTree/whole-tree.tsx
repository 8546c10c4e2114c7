import { createMemo, Show, type JSX } from 'solid-js';
import { NoHydration } from 'solid-js/web';
import { INTRO_PART } from '../../features/tree/parts.ts';
import { Body } from '../shared/Body.tsx';
import { EmbeddedMetadata } from '../shared/EmbeddedMetadata.tsx';
import { contentOf } from './content.ts';
import { Detail } from './Detail.tsx';
import { toTree } from './flatten.ts';
import { isWizard, type DecisionTreeProps } from './props.ts';
import { TreeDrawing } from './TreeDrawing.tsx';
import { TreeMap } from './TreeMap.tsx';
import { wizard } from './wizard.tsx';

/** All of a tree: its title, introduction, wizard and map. */
export function wholeTree(props: DecisionTreeProps): JSX.Element {
  const tree = createMemo(() => toTree(props.tree));
  // It is made first, so that its hydration keys are the same where the browser makes nothing else.
  const moving = createMemo(() => isWizard(props) && wizard(props, tree));
  const hasParts = () => props.hasParts ?? !!props.outline;
  // The constant lets the browser's bundle leave the drawing out.
  const Whole: typeof TreeDrawing =
    // eslint-disable-next-line solid/reactivity -- nothing changes on the server.
    import.meta.env.SSR && props.view === 'svg' ? TreeDrawing : TreeMap;

  return (
    <div
      class={hasParts() ? 'wf-tree' : 'wf-tree not-content'}
      data-wayfinder="decision-tree"
      data-view={props.view ?? 'wizard'}
      data-url-id={isWizard(props) && props.url !== false ? tree().id : undefined}
    >
      <Detail class="wf-box-title" text={tree().title} />
      {hasParts() && tree().intro ? (
        <Body html={tree().parts?.[INTRO_PART]} />
      ) : (
        <Detail class="wf-lines" text={tree().intro?.markdown} />
      )}
      {moving()}
      <div
        class="wf-map"
        data-part="map"
        data-state={isWizard(props) ? 'closed' : 'open'}
        data-pagefind-ignore={isWizard(props) && hasParts() ? '' : undefined}
      >
        <Show when={tree()} keyed>
          {(current) => (
            <NoHydration>
              <Whole
                tree={current}
                contents={contentOf(current, props)}
                hasWizard={isWizard(props)}
                labels={{ ...props.labels, ...current.labels }}
                blockText={props.blockText}
              />
            </NoHydration>
          )}
        </Show>
      </div>
      <EmbeddedMetadata model={tree()} />
    </div>
  );
}
