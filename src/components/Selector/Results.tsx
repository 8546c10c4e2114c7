import { createEffect, For, onCleanup, onMount, type JSX } from 'solid-js';
import { escapeHtml } from '../../core/escape.ts';
import { formatLabel } from '../../core/format-label.ts';
import { plainText } from '../../core/inline.ts';
import type { SelectorLabels } from '../../features/selector/labels.ts';
import type { Result, Selector } from '../../features/selector/model.ts';
import { namesOf, PLACEHOLDER } from '../../features/selector/placeholders.ts';
import { Body } from '../shared/Body.tsx';
import type { Selection } from './create-selection.ts';
import { fillSlots, SLOTS } from './slots.ts';
import { ResultCondition } from './StaticText.tsx';

interface ResultsProps {
  ref(element: HTMLElement): void;
  selection: Selection;
  labels: SelectorLabels;
  /** Each result's HTML, by its index. */
  parts: Selector['parts'];
}

/** Every result is in the page once. The answers decide which results are visible. */
export function Results(props: ResultsProps): JSX.Element {
  let group!: HTMLDivElement;
  createEffect(() => {
    const request = props.selection.focusRequest();
    if (request && !request.question) group.focus();
  });
  /** Says why no result is shown. */
  function message(): string {
    const { waiting, results, selector } = props.selection;
    const questions = waiting()
      .map(({ text }) => plainText(text))
      .join(' · ');
    if (questions) return formatLabel(props.labels.waiting, { questions });
    return selector().results[0] && !results()[0] ? props.labels.noResult : '';
  }
  return (
    <div
      ref={(element) => props.ref((group = element))}
      class={props.selection.current() ? 'wf-results wf-if-static' : 'wf-results'}
      data-part="results"
      role="group"
      aria-label={props.labels.result}
      tabindex="-1"
    >
      <For each={props.selection.selector().results}>
        {(result, index) => (
          <ResultItem
            result={result}
            html={props.parts?.[index()]}
            selection={props.selection}
            labels={props.labels}
          />
        )}
      </For>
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

interface ResultItemProps extends Pick<ResultsProps, 'selection' | 'labels'> {
  result: Result;
  html: string | undefined;
}

/** Only the server can render Markdown, so a removed result's HTML is kept in case its selector returns. */
const removedHtml = new WeakMap<Result, string | undefined>();

function ResultItem(props: ResultItemProps): JSX.Element {
  let element!: HTMLDivElement;
  createEffect(() => fillSlots(element.querySelectorAll(SLOTS), props.selection.insertions()));
  onMount(() => {
    const { result } = props;
    onCleanup(() => removedHtml.set(result, element.lastElementChild?.innerHTML));
  });
  return (
    <div
      ref={element}
      data-part="result"
      data-state={props.selection.results().includes(props.result) ? 'shown' : 'hidden'}
    >
      <ResultCondition
        result={props.result}
        selector={props.selection.selector()}
        labels={props.labels}
      />
      <Body
        html={
          props.html ??
          removedHtml.get(props.result) ??
          sourceHtml(props.result, props.selection.selector())
        }
      />
    </div>
  );
}

/** Without the integration nothing renders Markdown, so a body is shown as it was written. */
function sourceHtml({ body }: Result, { questions }: Selector): string {
  const html = escapeHtml(body.markdown).replace(PLACEHOLDER, (written, name: string) =>
    questions.flatMap(namesOf).includes(name)
      ? `<span data-slot="${name}">${written}</span>`
      : written,
  );
  return `<pre>${html}</pre>`;
}
