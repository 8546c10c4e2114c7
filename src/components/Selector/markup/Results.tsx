import { For, type JSX } from 'solid-js';
import { escapeHtml } from '../../../core/escape.ts';
import type { Result, Selector } from '../../../features/selector/model.ts';
import { PLACEHOLDER } from '../../../features/selector/placeholders.ts';
import { Body } from '../../shared/Body.tsx';
import { ResultCondition, type MarkupProps } from './StaticText.tsx';

interface ResultsProps extends MarkupProps {
  /** Each result's HTML, by its index. */
  parts: Selector['parts'];
  shown: Result[];
  /** Whether the wizard has questions to ask first. */
  isPending: boolean;
}

/** Without the integration nothing renders Markdown, so a body is shown as it was written. */
function sourceHtml({ body }: Result, { questions }: Selector): string {
  const html = escapeHtml(body.markdown).replace(PLACEHOLDER, (written, name: string) =>
    questions.some(({ id }) => id === name)
      ? `<span data-slot="${name}">${written}</span>`
      : written,
  );
  return `<pre>${html}</pre>`;
}

/** Every result is in the page once. The answers decide which of them are visible. */
export function Results(props: ResultsProps): JSX.Element {
  return (
    <div
      class={props.isPending ? 'wf-results wf-if-static' : 'wf-results'}
      data-part="results"
      role="group"
      aria-label={props.labels.result}
      tabindex="-1"
    >
      <For each={props.selector.results}>
        {(result, index) => (
          <div data-part="result" data-state={props.shown.includes(result) ? 'shown' : 'hidden'}>
            <ResultCondition result={result} selector={props.selector} labels={props.labels} />
            <Body html={props.parts?.[index()] ?? sourceHtml(result, props.selector)} />
          </div>
        )}
      </For>
      <p
        class="wf-muted wf-if-live"
        data-state={props.shown[0] ? 'hidden' : 'shown'}
        data-pagefind-ignore=""
      >
        {props.labels.noResult}
      </p>
    </div>
  );
}
