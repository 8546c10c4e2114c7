import { For, onMount, Show, untrack, type JSX } from 'solid-js';
import { formatLabel } from '../../core/format-label.ts';
import { plainText } from '../../core/inline.ts';
import { describeWhen } from '../../features/selector/describe.ts';
import type { SelectorLabels } from '../../features/selector/labels.ts';
import type { Answer, ChoiceQuestion } from '../../features/selector/model.ts';
import { unmet } from '../../features/selector/when.ts';
import { InlineText } from '../shared/InlineText.tsx';
import type { Selection } from './create-selection.ts';

interface ChoicesProps {
  /** The id of the question's legend, which is unique on the page. */
  id: string;
  question: ChoiceQuestion;
  selection: Selection;
  labels: SelectorLabels;
  onAnswer(value: string[]): void;
}

const chosenIn = ({ selection, question }: ChoicesProps) =>
  selection.values().get(question.id) ?? [];

/** Says what a disabled answer requires. It is empty for an answer that is available. */
function reasonFor({ when, value }: Answer, { selection, labels }: ChoicesProps): string {
  const missing = unmet(when, selection.values());
  if (!missing) return '';
  const condition = describeWhen(missing, selection.selector().questions, labels);
  return formatLabel(labels.disabled, { answer: plainText(value), condition });
}

/** A radio button or a checkbox for each answer, and below them why any answers are disabled. */
export function Choices(props: ChoicesProps): JSX.Element {
  function toggle({ id }: Answer, isChecked: boolean): void {
    const others = props.question.multiple ? chosenIn(props).filter((each) => each !== id) : [];
    if (isChecked || props.question.multiple) props.onAnswer(isChecked ? [...others, id] : others);
  }

  return (
    <>
      <div class="wf-choices">
        <For each={props.question.answers}>
          {(answer, index) => (
            <Choice
              id={`${props.id}-${index()}`}
              name={props.id}
              type={props.question.multiple ? 'checkbox' : 'radio'}
              answer={answer}
              checked={chosenIn(props).includes(answer.id)}
              disabled={!!reasonFor(answer, props)}
              onToggle={(isChecked) => toggle(answer, isChecked)}
            />
          )}
        </For>
      </div>
      <For each={props.question.answers}>
        {(answer, index) => (
          <Show when={reasonFor(answer, props)}>
            <p id={`${props.id}-${index()}-reason`} class="wf-reason" data-part="reason">
              {reasonFor(answer, props)}
            </p>
          </Show>
        )}
      </For>
    </>
  );
}

interface ChoiceProps {
  id: string;
  name: string;
  type: 'checkbox' | 'radio';
  answer: Answer;
  checked: boolean;
  disabled: boolean;
  onToggle(isChecked: boolean): void;
}

function Choice(props: ChoiceProps): JSX.Element {
  let input!: HTMLInputElement;
  const toggle = () => props.onToggle(input.checked);
  const notes = () =>
    [props.answer.hint && `${props.id}-hint`, props.disabled && `${props.id}-reason`]
      .filter(Boolean)
      .join(' ');
  // The reader may have clicked before the script had loaded.
  const wasChecked = untrack(() => props.checked);
  onMount(() => input.checked !== wasChecked && toggle());
  return (
    <label class="wf-choice" data-part="answer">
      <input
        ref={input}
        type={props.type}
        name={props.name}
        value={props.answer.id}
        autocomplete="off"
        checked={props.checked}
        disabled={props.disabled}
        aria-labelledby={props.id}
        aria-describedby={notes() || undefined}
        onInput={toggle}
      />
      <span id={props.id}>
        <InlineText text={props.answer.value} noLinks />
      </span>
      <Show when={props.answer.hint}>
        <small id={`${props.id}-hint`}>
          <InlineText text={props.answer.hint ?? ''} />
        </small>
      </Show>
    </label>
  );
}
