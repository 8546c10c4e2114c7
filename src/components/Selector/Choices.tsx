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

/** How wide a column the longest answer needs. A hint is in smaller type, and may take a few lines. */
function sizeOf({ answers }: ChoiceQuestion): string {
  const lengths = answers.map(({ value, hint = '' }) =>
    Math.max(plainText(value).length, plainText(hint).length / 3),
  );
  const longest = Math.max(...lengths);
  return longest < 6 ? 'tiny' : longest < 12 ? 'short' : longest < 25 ? 'medium' : 'long';
}

/** A radio button or a checkbox for each answer, and below them why any answers are disabled. */
export function Choices(props: ChoicesProps): JSX.Element {
  function toggle(answer: Answer, isChecked: boolean): void {
    const { answers, multiple } = props.question;
    if (!multiple && !isChecked) return;
    const canStay = (other: Answer) =>
      other !== answer && (!isChecked || (multiple && !other.exclusive && !answer.exclusive));
    const kept = answers.filter((each) => canStay(each) && chosenIn(props).includes(each.id));
    props.onAnswer((isChecked ? [...kept, answer] : kept).map(({ id }) => id));
  }

  return (
    <>
      <div class="wf-choices" data-size={sizeOf(props.question)}>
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

/** A native dropdown, in which a disabled answer says what it requires. */
export function Dropdown(props: ChoicesProps): JSX.Element {
  let select!: HTMLSelectElement;
  const chosen = () => props.question.answers.find(({ id }) => chosenIn(props).includes(id));
  const answer = () => props.onAnswer([select.value]);
  // The reader may have chosen before the script had loaded.
  const first = untrack(chosen);
  onMount(() => select.value !== (first?.id ?? '') && answer());
  return (
    <>
      <select
        ref={select}
        class="wf-input"
        autocomplete="off"
        aria-labelledby={props.id}
        aria-describedby={`${props.id}-hint ${props.id}-why ${props.id}-notice`}
        aria-required={props.question.required}
        onInput={answer}
      >
        <option value="" disabled hidden selected={!chosen()} />
        <For each={props.question.answers}>
          {(each) => (
            <option
              value={each.id}
              selected={each === chosen()}
              disabled={!!reasonFor(each, props)}
            >
              {reasonFor(each, props) || plainText(each.value)}
            </option>
          )}
        </For>
      </select>
      <p id={`${props.id}-hint`} class="wf-reason">
        <InlineText text={chosen()?.hint ?? ''} />
      </p>
    </>
  );
}
