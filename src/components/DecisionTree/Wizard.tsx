import { createEffect, createMemo, createSignal, createUniqueId, For, Show } from 'solid-js';
import type { JSX } from 'solid-js';
import { label } from '../../features/tree/labels.ts';
import type { Step } from '../../features/tree/model.ts';
import { Breadcrumb } from './Breadcrumb.tsx';
import { createWizard } from './create-wizard.ts';
import { answersAsMarkdown, fillAnswerLinks } from './hand-on.ts';
import { clickedPath, markPath } from './map-path.ts';
import { replayEarlyClick } from './reader-input.ts';
import type { StaticContent, TreeContent } from './static-content.tsx';
import { WizardCard } from './WizardCard.tsx';

interface WizardProps {
  content: TreeContent;
  usesUrl: boolean;
  /** The tree's root element, which fires the events. */
  root: () => HTMLElement;
  Static: StaticContent | undefined;
}

/** The trail, the cards and the buttons, with the map below them. */
export function Wizard(props: WizardProps): JSX.Element {
  // eslint-disable-next-line solid/reactivity -- these two never change.
  const { Static, root } = props;
  let element!: HTMLDivElement;
  let map!: HTMLDivElement;
  let hadFocus = false;
  const [isMapOpen, setMapOpen] = createSignal(false);
  const [announcement, setAnnouncement] = createSignal('');
  const anchor = `wf-${createUniqueId()}-`;
  const text = (key: Parameters<typeof label>[1]) => label(props.content, key);

  // The wizard starts again when either of these changes, but not when the labels do.
  const tree = createMemo(() => props.content.tree);
  const usesUrl = createMemo(() => props.usesUrl);
  const wizard = createWizard({
    tree,
    usesUrl,
    root,
    element: () => element,
    onMove(byButton) {
      const heading = element.querySelector<HTMLElement>(':scope>*>[data-part]>.wf-heading');
      const { node, choices } = position();
      const step =
        node.kind === 'result'
          ? text(node.sentiment ?? 'result')
          : label(props.content, 'step', choices.length + 1);
      // The browser's Back must not pull focus from elsewhere, so then the text is read out instead.
      const takesFocus = byButton || (hadFocus && document.activeElement === document.body);
      setAnnouncement(takesFocus ? step : `${step}: ${heading?.textContent}`);
      if (takesFocus) heading?.focus();
    },
  });
  const { position } = wizard;
  const current = createMemo(() => position().node);
  // Cards follow the order of the page, and new content gets new cards.
  const cards = createMemo(() => {
    const { content } = props;
    const { nodes } = content.tree;
    const unlisted = Static?.resultsBehindLinks(content.tree);
    const order = new Set([...(content.outline ?? []), ...nodes.keys()]);
    return [...order].map((index) => ({
      content,
      node: nodes[index] as Step,
      anchor,
      isUnlisted: unlisted?.has(index),
    }));
  });
  const answers = () => answersAsMarkdown(props.content, position(), wizard.link());

  createEffect(() => markPath(map, tree(), position().choices));
  createEffect(() => fillAnswerLinks(root(), answers(), wizard.link()));

  function followMap(event: MouseEvent): void {
    const options = clickedPath(event.target as Element);
    if (!options) return;
    event.preventDefault();
    wizard.goTo({ options });
  }

  return (
    <>
      <div
        ref={(div) => (element = div)}
        class="wf-wizard"
        data-url-id={usesUrl() ? tree().id : undefined}
        onFocusIn={() => (hadFocus = true)}
        onBeforeMatch={(event) => wizard.showFound(event.target)}
      >
        <p class="wf-sr-only" aria-live="polite">
          {announcement()}
        </p>
        <Show when={position().start}>
          <button type="button" class="wf-button wf-midway" onClick={() => wizard.startOver()}>
            {text('fromStart')}
          </button>
        </Show>
        <Breadcrumb
          choices={position().choices}
          onSelect={wizard.backTo}
          labels={props.content.labels}
        />
        <For each={cards()}>
          {(card) => (
            <WizardCard
              card={card}
              Static={Static}
              isCurrent={card.node === current()}
              answers={answers()}
              onSelect={wizard.choose}
            />
          )}
        </For>
        <div class="wf-actions" data-pagefind-ignore="">
          <Show when={wizard.canGoBack()}>
            <button type="button" class="wf-button wf-back" onClick={() => wizard.back()}>
              {text('back')}
            </button>
            <button type="button" class="wf-button wf-reset" onClick={() => wizard.startOver()}>
              {text('startOver')}
            </button>
          </Show>
          <button
            type="button"
            class="wf-button wf-map-toggle"
            aria-expanded={isMapOpen()}
            data-replay=""
            ref={(button) => replayEarlyClick(button, () => setMapOpen(true))}
            onClick={() => setMapOpen(!isMapOpen())}
          >
            {text(isMapOpen() ? 'hideMap' : 'showMap')}
          </button>
        </div>
      </div>
      <div
        // Solid's `onClick` listens on the document, where Astro's ClientRouter would get the click first.
        ref={(div) => (map = div).addEventListener('click', followMap)}
        class="wf-map"
        data-part="map"
        data-state={isMapOpen() ? 'open' : 'closed'}
        data-pagefind-ignore=""
      >
        {Static && <Static.Map content={props.content} />}
      </div>
    </>
  );
}
