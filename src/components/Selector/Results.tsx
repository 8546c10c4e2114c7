import { createEffect, For, onCleanup, onMount, type JSX } from 'solid-js';
import { formatLabel } from '../../core/format-label.ts';
import { plainText } from '../../core/inline.ts';
import type { Result } from '../../features/selector/model.ts';
import { Body } from '../shared/Body.tsx';
import { isHydrating } from '../shared/is-hydrating.ts';
import { fillSlots, SLOTS } from './slots.ts';
import { useSelector } from './state.ts';
import { ResultCondition } from './StaticText.tsx';

interface ResultsProps {
  /** Draws a result whose Markdown the server has not rendered. */
  unrendered?(result: Result): JSX.Element;
}

/** Only the server can render Markdown, so a removed result's HTML is kept in case its selector returns. */
const removedHtml = new WeakMap<Result, string | undefined>();

/** Every result is in the page once. The answers decide which results are visible. */
export function Results(props: ResultsProps): JSX.Element {
  const { selection, labels, elements, page } = useSelector();
  const { selector, results } = selection;

  createEffect(() => {
    const request = selection.focusRequest();
    if (request && !request.question) elements.results.focus();
  });
  createEffect(() => fillSlots(elements.results.querySelectorAll(SLOTS), selection.insertions()));

  /** Says why no result is shown. */
  function message(): string {
    const questions = selection
      .waiting()
      .map(({ text }) => plainText(text))
      .join(' · ');
    if (questions) return formatLabel(labels().waiting, { questions });
    return selector().results[0] && !results()[0] ? labels().noResult : '';
  }

  function drawResult(result: Result, index: () => number): JSX.Element {
    let element!: HTMLDivElement;
    const html = (page()?.parts ?? selector().parts)?.[index()] ?? removedHtml.get(result);
    // A hydrating browser is not sent the HTML, since it is in the page already.
    const isRendered = html !== undefined || (isHydrating() && !!page());
    onMount(() =>
      onCleanup(() => isRendered && removedHtml.set(result, element.lastElementChild?.innerHTML)),
    );
    return (
      <div
        ref={element}
        data-part="result"
        data-state={results().includes(result) ? 'shown' : 'hidden'}
      >
        <ResultCondition result={result} />
        {isRendered ? <Body html={html} /> : props.unrendered?.(result)}
      </div>
    );
  }

  return (
    <div
      ref={elements.results}
      class={selection.current() ? 'wf-results wf-if-static' : 'wf-results'}
      data-part="results"
      role="group"
      aria-label={labels().result}
      tabindex="-1"
    >
      <For each={selector().results}>{drawResult}</For>
      <p
        class="wf-muted wf-if-live"
        data-state={message() ? 'shown' : 'hidden'}
        data-pagefind-ignore=""
      >
        {message()}
      </p>
    </div>
  );
}
