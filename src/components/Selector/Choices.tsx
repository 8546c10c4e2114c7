/* eslint-disable solid/no-destructure -- a field lasts as long as its question, so its props never change. */
import { For, onMount, untrack, type JSX } from 'solid-js';
import { formatLabel } from '../../core/format-label.ts';
import { plainText } from '../../core/inline.ts';
import { describeWhen } from '../../features/selector/describe.ts';
import type { Answer, ChoiceQuestion } from '../../features/selector/model.ts';
import { unmet } from '../../features/selector/when.ts';
import { InlineText } from '../shared/InlineText.tsx';
import { useSelector } from './state.ts';

export interface ControlProps<Kind = ChoiceQuestion> {
  /** The id of the question's legend, which is unique on the page. */
  id: string;
  /** The ids of the texts that describe the control. */
  notes?: string;
  question: Kind;
}

/** The state of a question's answers, for whichever control shows them. */
function useChoices(question: ChoiceQuestion) {
  const { selection, labels, answer } = useSelector();
  return {
    choose: (ids: string[]) => answer(question, ids),
    isChosen: ({ id }: Answer) => !!selection.values().get(question.id)?.includes(id),
    /** Says what a disabled answer requires. It is empty for an answer that is available. */
    reasonFor({ when, value }: Answer): string {
      const missing = unmet(when, selection.values());
      if (!missing) return '';
      const condition = describeWhen(missing, selection.selector().questions, labels());
      return formatLabel(labels().disabled, { answer: plainText(value), condition });
    },
  };
}

/** How wide a column the longest answer needs. A hint is in smaller type, and may take a few lines. */
function sizeOf(answers: Answer[]): string {
  const lengths = answers.map(({ value, hint = '' }) =>
    Math.max(plainText(value).length, plainText(hint).length / 3),
  );
  const longest = Math.max(...lengths);
  return longest < 6 ? 'tiny' : longest < 12 ? 'short' : longest < 25 ? 'medium' : 'long';
}

/** A radio button or a checkbox for each answer, and below them why any answers are disabled. */
export function Choices({ id, question }: ControlProps): JSX.Element {
  const { answers, multiple } = question;
  const { choose, isChosen, reasonFor } = useChoices(question);
  const size = sizeOf(answers);
  const idOf = (answer: Answer) => `${id}-${answers.indexOf(answer)}`;

  function toggle(answer: Answer, isChecked: boolean): void {
    if (!multiple && !isChecked) return;
    const canStay = (other: Answer) =>
      !isChecked || (multiple && !other.exclusive && !answer.exclusive);
    const chosen = answers.filter((each) =>
      each === answer ? isChecked : isChosen(each) && canStay(each),
    );
    choose(chosen.map((each) => each.id));
  }

  function drawAnswer(answer: Answer): JSX.Element {
    const { id: key, value, hint } = answer;
    const labelId = idOf(answer);
    let input!: HTMLInputElement;
    const onInput = () => toggle(answer, input.checked);
    const notes = () =>
      [hint && `${labelId}-hint`, reasonFor(answer) && `${labelId}-reason`].join(' ').trim();
    // The reader may have clicked before the script had loaded.
    const wasChosen = isChosen(answer);
    onMount(() => input.checked !== wasChosen && onInput());
    return (
      <label class="wf-choice" data-part="answer">
        <input
          ref={(element) => (input = element)}
          type={multiple ? 'checkbox' : 'radio'}
          name={id}
          value={key}
          autocomplete="off"
          checked={isChosen(answer)}
          disabled={!!reasonFor(answer)}
          aria-labelledby={labelId}
          aria-describedby={notes() || undefined}
          onInput={onInput}
        />
        <span id={labelId}>
          <InlineText text={value} noLinks />
        </span>
        {hint && (
          <small id={`${labelId}-hint`}>
            <InlineText text={hint} />
          </small>
        )}
      </label>
    );
  }

  function drawReason(answer: Answer): JSX.Element {
    const reasonId = `${idOf(answer)}-reason`;
    return (
      <p id={reasonId} class="wf-reason" data-part="reason">
        {reasonFor(answer)}
      </p>
    );
  }

  return (
    <>
      <div class="wf-choices" data-size={size}>
        <For each={answers}>{drawAnswer}</For>
      </div>
      <For each={answers.filter(reasonFor)}>{drawReason}</For>
    </>
  );
}

/** A native dropdown, in which a disabled answer says what it requires. */
export function Dropdown({ id, notes, question }: ControlProps): JSX.Element {
  const { answers, required } = question;
  const { choose, isChosen, reasonFor } = useChoices(question);
  let select!: HTMLSelectElement;
  const chosen = () => answers.find(isChosen);
  const onInput = () => choose([select.value]);
  // The reader may have chosen before the script had loaded.
  const first = untrack(chosen);
  onMount(() => select.value !== (first?.id ?? '') && onInput());
  return (
    <>
      <div class="wf-select">
        <select
          ref={(element) => (select = element)}
          class="wf-input"
          autocomplete="off"
          aria-labelledby={id}
          aria-describedby={`${id}-hint ${notes}`}
          aria-required={required}
          onInput={onInput}
        >
          <option value="" disabled hidden selected={!chosen()} />
          <For each={answers}>
            {(answer) => (
              <option value={answer.id} selected={isChosen(answer)} disabled={!!reasonFor(answer)}>
                {reasonFor(answer) || plainText(answer.value)}
              </option>
            )}
          </For>
        </select>
      </div>
      <p id={`${id}-hint`} class="wf-reason">
        <InlineText text={chosen()?.hint ?? ''} />
      </p>
    </>
  );
}
