import { createEffect, For, untrack, type JSX } from 'solid-js';
import { formatLabel } from '../../core/format-label.ts';
import { plainText } from '../../core/inline.ts';
import type { Result } from '../../features/selector/model.ts';
import { fillSlots, SLOTS } from './slots.ts';
import { useSelector } from './state.ts';
import { ResultCondition } from './StaticText.tsx';

export interface ResultsProps {
  /** Draws a result's body. A hydrating browser is not sent its `html`, which is in the page already. */
  body?: ((html: string | undefined, result: Result) => JSX.Element) | undefined;
}

export const renderedBody = (html: string | undefined): JSX.Element => (
  // eslint-disable-next-line solid/no-innerhtml -- the site's own Markdown processor made it.
  <div class="wf-body" innerHTML={html} />
);

/** Every result is in the page once. The answers decide which results are visible. */
export function Results(props: ResultsProps): JSX.Element {
  const { selection, labels, elements, page } = useSelector();
  const { selector, results } = selection;
  const drawBody = untrack(() => props.body) ?? renderedBody;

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
    const html = (page()?.parts ?? selector().parts)?.[index()];
    const body = drawBody(html, result);
    return (
      <div data-part="result" data-state={results().includes(result) ? 'shown' : 'hidden'}>
        <ResultCondition result={result} />
        {body}
      </div>
    );
  }

  return (
    <div
      ref={(element) => (elements.results = element)}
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
