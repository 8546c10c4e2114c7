import {
  createEffect,
  createMemo,
  createSignal,
  createUniqueId,
  onMount,
  type Accessor,
  type JSX,
} from 'solid-js';
import type { Tree } from '../../features/tree/model.ts';
import { Breadcrumb } from './Breadcrumb.tsx';
import { Cards } from './Cards.tsx';
import { contentOf } from './content.ts';
import { createWizard } from './create-wizard.ts';
import { label } from './labels.ts';
import { clickedPath, markPath } from './map-path.ts';
import type { DecisionTreeProps } from './props.ts';
import { CURRENT_HEADING } from './reader-input.ts';

/** The part of a tree that moves. Its parent is the tree's root, and the map comes right after it. */
export function wizard(props: DecisionTreeProps, tree: Accessor<Tree>): JSX.Element {
  let element!: HTMLDivElement;
  const root = () => element.parentElement as HTMLElement;
  const map = () => element.nextElementSibling as HTMLElement;
  const contents = createMemo(() => contentOf(tree(), props));
  const labels = () => ({ ...props.labels, ...tree().labels });
  const text = (key: Parameters<typeof label>[1]) => label({ labels: labels() }, key);
  const [isMapOpen, setMapOpen] = createSignal(false);
  const [announcement, setAnnouncement] = createSignal('');
  const anchor = `wf-${createUniqueId()}-`;
  let hadFocus = false;

  const { position, choose, goTo, backTo } = createWizard({
    tree,
    root,
    usesUrl: () => props.url !== false,
    onMove(byButton) {
      const heading = element.querySelector<HTMLElement>(`:scope>${CURRENT_HEADING}`);
      const { node, choices } = position();
      const step =
        node.kind === 'result'
          ? text(node.sentiment ?? 'result')
          : text('step').replace('{n}', `${choices.length + 1}`);
      // The browser's Back must not pull focus from elsewhere, so then the text is read out instead.
      const takesFocus = byButton || (hadFocus && document.activeElement === document.body);
      setAnnouncement(takesFocus ? step : `${step}: ${heading?.textContent}`);
      root().dataset.moved = '';
      if (takesFocus) heading?.focus();
    },
  });
  const depth = () => position().choices.length;

  createEffect(() => {
    map().dataset.state = isMapOpen() ? 'open' : 'closed';
    if (isMapOpen()) markPath(map(), tree(), position().choices);
  });
  onMount(() =>
    map().addEventListener('click', (event) => {
      const path = clickedPath(event.target as Element);
      if (!path) return;
      event.preventDefault();
      goTo(path);
    }),
  );

  return (
    <div
      ref={(div) => (element = div)}
      class="wf-wizard"
      data-pagefind-ignore={contents().size > 0 ? undefined : ''}
      onFocusIn={() => (hadFocus = true)}
    >
      <Breadcrumb choices={position().choices} onSelect={backTo} labels={labels()} />
      <Cards
        tree={tree()}
        current={position().node}
        contents={contents()}
        anchor={anchor}
        labels={labels()}
        onSelect={choose}
      />
      <div class="wf-actions" data-pagefind-ignore="">
        {depth() > 0 && (
          <>
            <button type="button" class="wf-button wf-back" onClick={() => backTo(depth() - 1)}>
              {text('back')}
            </button>
            <button type="button" class="wf-button wf-reset" onClick={() => backTo(0)}>
              {text('startOver')}
            </button>
          </>
        )}
        <button
          type="button"
          class="wf-button wf-map-toggle"
          aria-expanded={isMapOpen()}
          data-replay=""
          ref={(button) => button.dataset.replay && queueMicrotask(() => setMapOpen(true))}
          onClick={() => setMapOpen(!isMapOpen())}
        >
          {text(isMapOpen() ? 'hideMap' : 'showMap')}
        </button>
      </div>
      <p class="wf-sr-only" aria-live="polite">
        {announcement()}
      </p>
    </div>
  );
}
