import { createMemo, Show, type JSX } from 'solid-js';
import { NoHydration } from 'solid-js/web';
import type { Hierarchy as HierarchyModel, HierarchyItem } from '../../features/hierarchy/model.ts';
import { EmbeddedMetadata } from '../shared/EmbeddedMetadata.tsx';
import { isOutsideSolid, sourceNode } from '../shared/outside-solid.ts';
import { createFilter } from './create-filter.ts';
import { HierarchyDrawing } from './HierarchyDrawing.tsx';
import { ItemList } from './ItemList.tsx';
import { label, type WithLabels } from './labels.ts';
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

const countOf = (items: HierarchyItem[] = []): number =>
  items.reduce((sum, { children }) => sum + countOf(children), items.length);

/** Nested items with connector lines, whose branches fold without a script. */
export function Hierarchy(props: HierarchyProps): JSX.Element {
  // eslint-disable-next-line solid/components-return-once, solid/reactivity -- on the server only.
  if (import.meta.env.SSR && isOutsideSolid(Hierarchy)) return sourceNode(props.hierarchy);
  let root!: HTMLDivElement;
  const filter = createFilter(() => props.hierarchy.items);
  const isLarge = createMemo(() => countOf(props.hierarchy.items) > LARGE);
  const hasIcons = () => props.hierarchy.hierarchyType === 'filesystem' && !props.noIcons;
  // The constant lets the browser's bundle leave the drawing out.
  // eslint-disable-next-line solid/reactivity -- nothing changes on the server.
  const Whole = import.meta.env.SSR && props.view === 'svg' ? HierarchyDrawing : ItemList;

  function setAllOpen(open: boolean) {
    const shown = `[data-part="${filter.result() ? 'matches' : 'items'}"] details`;
    for (const branch of root.querySelectorAll<HTMLDetailsElement>(shown)) branch.open = open;
  }

  function showAll() {
    filter.showAll();
    // The button is removed, so focus moves to the list.
    root.querySelector<HTMLElement>('[data-part="matches"]')?.focus({ preventScroll: true });
  }

  return (
    <div
      ref={root}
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
          onSetAllOpen={setAllOpen}
          labels={props.labels}
        />
      </Show>
      <div
        data-part="items"
        hidden={filter.result() && !isLarge()}
        data-state={filter.result() && 'hidden'}
      >
        <Show when={props.hierarchy} keyed>
          {(hierarchy) => (
            <NoHydration>
              <Whole
                hierarchy={hierarchy}
                items={hierarchy.items}
                depth={props.depth}
                hasIcons={hasIcons()}
                labels={props.labels}
              />
            </NoHydration>
          )}
        </Show>
      </div>
      {/* It stays when empty: a sibling that came and went would have every item styled anew. */}
      <div data-part="matches" tabindex="-1" hidden={!filter.result()}>
        <Show when={filter.result()} keyed>
          {(result) => (
            <>
              <ItemList
                items={result.items}
                matches={result.matches}
                hasIcons={hasIcons()}
                labels={props.labels}
              />
              <Show when={result.isCut}>
                <button type="button" class="wf-button wf-show-all" onClick={showAll}>
                  {label(props, 'showAll')}
                </button>
              </Show>
            </>
          )}
        </Show>
      </div>
      <EmbeddedMetadata
        model={props.hierarchy}
        attributes={{ 'data-hierarchy-type': props.hierarchy.hierarchyType }}
      />
    </div>
  );
}
