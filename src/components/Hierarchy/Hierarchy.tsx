import { createMemo, createSignal, Show, type JSX } from 'solid-js';
import { NoHydration } from 'solid-js/web';
import type { Hierarchy as HierarchyModel, HierarchyItem } from '../../features/hierarchy/model.ts';
import { hierarchyToSvg } from '../../features/hierarchy/to-svg.ts';
import { Drawing } from '../shared/Drawing.tsx';
import { EmbeddedMetadata } from '../shared/EmbeddedMetadata.tsx';
import { isOutsideSolid, sourceNode } from '../shared/outside-solid.ts';
import { createFilter } from './create-filter.ts';
import { ItemList } from './ItemList.tsx';
import { label, type WithLabels } from '../../features/hierarchy/labels.ts';
import { Toolbar } from './Toolbar.tsx';

export interface HierarchyProps extends WithLabels {
  /** From `defineHierarchy`, `parseHierarchy` or a `.hierarchy.yaml` import. */
  hierarchy: HierarchyModel;
  /** `svg` draws it as a picture at build time. Default: `list`. */
  view?: 'list' | 'svg';
  /** How many levels of branches start open. Default: all. */
  depth?: number;
  /** Adds a filter box and expand/collapse all. It needs a `client:` directive. */
  filter?: boolean;
  /** Leaves out the file and folder icons of a `filesystem`. */
  noIcons?: boolean;
}

/** Beyond this many items, the styles spare the browser work: see `large.css`. */
const LARGE = 500;

/** The constant lets the browser's bundle leave the layout of the drawing out. */
const DrawingOnServer = import.meta.env.SSR ? HierarchyDrawing : undefined;

const countOf = (items: HierarchyItem[] = []): number =>
  items.reduce((sum, { children }) => sum + countOf(children), items.length);

/** Nested items with connector lines, whose branches fold without a script. */
export function Hierarchy(props: HierarchyProps): JSX.Element {
  // eslint-disable-next-line solid/components-return-once, solid/reactivity -- nothing changes on the server.
  if (import.meta.env.SSR && isOutsideSolid(Hierarchy)) return sourceNode(props.hierarchy);
  let matchesElement!: HTMLDivElement;
  const filter = createFilter(() => props.hierarchy.items);
  const isLarge = createMemo(() => countOf(props.hierarchy.items) > LARGE);
  const hasIcons = createMemo(
    () => props.hierarchy.hierarchyType === 'filesystem' && !props.noIcons,
  );
  const hierarchy = createMemo(() => props.hierarchy);
  const depth = createMemo(() => props.depth ?? Infinity);
  const whole = createFolding(hierarchy, depth);
  const matching = createFolding(filter.result, () => Infinity);
  // The whole list is not hydrated, so it follows the props by being drawn again for each new object.
  const wholeList = createMemo(() => ({
    ...whole.folding(),
    view: props.view,
    hasIcons: hasIcons(),
    labels: { ...props.labels },
  }));

  function showAll() {
    filter.showAll();
    // The button is removed, so focus moves to the list.
    matchesElement.focus({ preventScroll: true });
  }

  return (
    <div
      class="wf-hierarchy not-content"
      data-wayfinder="hierarchy"
      data-type={props.hierarchy.hierarchyType}
      data-large={isLarge() ? '' : undefined}
      data-view={props.view ?? 'list'}
    >
      <Show when={props.filter && props.view !== 'svg'}>
        <Toolbar
          matches={filter.result()?.matches.size}
          onFilter={filter.setQuery}
          onSetAllOpen={(open) => (filter.result() ? matching : whole).setAllOpen(open)}
          labels={props.labels}
        />
      </Show>
      <div
        data-part="items"
        hidden={filter.result() && !isLarge()}
        data-state={filter.result() && 'hidden'}
      >
        <Show when={wholeList()} keyed>
          {(list) => (
            <NoHydration>
              <Show
                when={list.view === 'svg' && DrawingOnServer}
                keyed
                fallback={
                  <ItemList
                    items={list.content.items}
                    depth={list.depth}
                    hasIcons={list.hasIcons}
                    labels={list.labels}
                  />
                }
              >
                {(Picture) => (
                  <Picture hierarchy={list.content} hasIcons={list.hasIcons} labels={list.labels} />
                )}
              </Show>
            </NoHydration>
          )}
        </Show>
      </div>
      {/* It stays when empty: a sibling that came and went would have every item styled anew. */}
      <div ref={matchesElement} data-part="matches" tabindex="-1" hidden={!filter.result()}>
        <Show when={filter.result() && matching.folding()} keyed>
          {(list) => (
            <ItemList
              items={list.content?.items ?? []}
              matches={list.content?.matches}
              depth={list.depth}
              hasIcons={hasIcons()}
              labels={props.labels}
            />
          )}
        </Show>
        <Show when={filter.result()?.isCut}>
          <button type="button" class="wf-button wf-show-all" onClick={showAll}>
            {label(props, 'showAll')}
          </button>
        </Show>
      </div>
      <EmbeddedMetadata
        model={props.hierarchy}
        attributes={{ 'data-hierarchy-type': props.hierarchy.hierarchyType }}
      />
    </div>
  );
}

/**
 * How deep a list starts open. Each "Expand all" or "Collapse all" gives a new object, so that the
 * list is drawn again whatever the reader has folded. New content starts at `depth` again.
 */
function createFolding<Content>(content: () => Content, depth: () => number) {
  const state = createMemo(() => {
    const [folding, setFolding] = createSignal({ content: content(), depth: depth() });
    return { folding, setFolding };
  });
  return {
    folding: () => state().folding(),
    setAllOpen: (open: boolean) =>
      state().setFolding({ content: content(), depth: open ? Infinity : 0 }),
  };
}

interface HierarchyDrawingProps extends WithLabels {
  hierarchy: HierarchyModel;
  hasIcons: boolean;
}

/** The hierarchy as an SVG, with the list as its text version. */
function HierarchyDrawing(props: HierarchyDrawingProps): JSX.Element {
  const svg = () =>
    hierarchyToSvg(props.hierarchy, {
      inline: true,
      base: import.meta.env.BASE_URL,
      noIcons: !props.hasIcons,
      labels: props.labels,
    });
  return (
    <Drawing svg={svg()} summary={label(props, 'textVersion')}>
      <ItemList
        items={props.hierarchy.items}
        depth={Infinity}
        hasIcons={props.hasIcons}
        labels={props.labels}
      />
    </Drawing>
  );
}
