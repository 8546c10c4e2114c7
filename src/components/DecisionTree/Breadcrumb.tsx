import { For, Show, type JSX } from 'solid-js';
import { plainText, type Inline } from '../../core/inline.ts';
import { answerLabel } from '../../features/tree/labels.ts';
import { label, type WithLabels } from './labels.ts';

export interface BreadcrumbProps extends WithLabels {
  /** The choices so far, as `walk` returns them. */
  choices: readonly { question: { question: Inline }; answer: { label: Inline } }[];
  /** The reader wants to answer this question again; 0 is the first. */
  onSelect?: (depth: number) => void;
}

/** The trail of past choices. Each leads back to its question. */
export function Breadcrumb(props: BreadcrumbProps): JSX.Element {
  return (
    <Show when={props.choices.length}>
      <ol class="wf-trail not-content" data-part="breadcrumb" aria-label={label(props, 'answers')}>
        <For each={props.choices}>
          {(choice, depth) => (
            <li>
              <button type="button" onClick={() => props.onSelect?.(depth())}>
                <span dir="auto">{plainText(choice.question.question)}</span>{' '}
                <b>{plainText(answerLabel(choice.answer, props.labels))}</b>
              </button>
            </li>
          )}
        </For>
      </ol>
    </Show>
  );
}
