import { createSignal, For, Show, type JSX } from 'solid-js';
import { plainText, type Inline } from '../../core/inline.ts';
import { answerLabel, label, type WithLabels } from '../../features/tree/labels.ts';
import { withPageValues } from '../shared/InlineText.tsx';

export interface BreadcrumbProps extends WithLabels {
  /** The choices so far, as `walk` returns them. */
  choices: readonly { question: { question: Inline }; answer: { label: Inline } }[];
  /** The reader wants to answer this question again; 0 is the first. */
  onSelect?: (depth: number) => void;
}

/** How many of the latest answers a folded trail shows. */
const ALWAYS_SHOWN = 3;

const words = (text: Inline) => withPageValues(plainText(text));

/** The trail of past choices, each of which leads back to its question. A long trail is folded. */
export function Breadcrumb(props: BreadcrumbProps): JSX.Element {
  const [isOpen, setOpen] = createSignal(false);
  const earlier = () => props.choices.length - ALWAYS_SHOWN;
  // Folding a single answer behind a button would save no room.
  const canFold = () => earlier() > 1;
  return (
    <Show when={props.choices.length}>
      <ol class="wf-trail not-content" data-part="breadcrumb" aria-label={label(props, 'answers')}>
        <Show when={canFold()}>
          <li class="wf-fold">
            <button type="button" aria-expanded={isOpen()} onClick={() => setOpen(!isOpen())}>
              {label(props, 'earlierAnswers', earlier())}
            </button>
          </li>
        </Show>
        <For each={props.choices}>
          {(choice, depth) => (
            <li hidden={canFold() && !isOpen() && depth() < earlier()}>
              <button type="button" onClick={() => props.onSelect?.(depth())}>
                <span dir="auto">{words(choice.question.question)}</span>{' '}
                <b>{words(answerLabel(choice.answer, props.labels))}</b>
              </button>
            </li>
          )}
        </For>
      </ol>
    </Show>
  );
}
