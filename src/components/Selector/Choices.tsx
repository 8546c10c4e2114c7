import { For, onMount, Show, untrack, type JSX } from 'solid-js';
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
  question: Kind;
}

/** The state of a question's answers, for whichever control shows them. */
function useChoices(props: ControlProps) {
  const { selection, labels, answer } = useSelector();
  return {
    choose: (ids: string[]) => answer(props.question, ids),
    isChosen: ({ id }: Answer) => !!selection.values().get(props.question.id)?.includes(id),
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
function sizeOf({ answers }: ChoiceQuestion): string {
  const lengths = answers.map(({ value, hint = '' }) =>
    Math.max(plainText(value).length, plainText(hint).length / 3),
  );
  const longest = Math.max(...lengths);
  return longest < 6 ? 'tiny' : longest < 12 ? 'short' : longest < 25 ? 'medium' : 'long';
}

/** A radio button or a checkbox for each answer, and below them why any answers are disabled. */
export function Choices(props: ControlProps): JSX.Element {
  const { choose, isChosen, reasonFor } = useChoices(props);

  function toggle(answer: Answer, isChecked: boolean): void {
    const { answers, multiple } = props.question;
    if (!multiple && !isChecked) return;
    const canStay = (other: Answer) =>
      !isChecked || (multiple && !other.exclusive && !answer.exclusive);
    const chosen = answers.filter((each) =>
      each === answer ? isChecked : isChosen(each) && canStay(each),
    );
    choose(chosen.map(({ id }) => id));
  }

  function drawAnswer(answer: Answer, index: () => number): JSX.Element {
    let input!: HTMLInputElement;
    const id = () => `${props.id}-${index()}`;
    const onInput = () => toggle(answer, input.checked);
    const notes = () =>
      [answer.hint && `${id()}-hint`, reasonFor(answer) && `${id()}-reason`].join(' ').trim();
    // The reader may have clicked before the script had loaded.
    const wasChosen = isChosen(answer);
    onMount(() => input.checked !== wasChosen && onInput());
    return (
      <label class="wf-choice" data-part="answer">
        <input
          ref={input}
          type={props.question.multiple ? 'checkbox' : 'radio'}
          name={props.id}
          value={answer.id}
          autocomplete="off"
          checked={isChosen(answer)}
          disabled={!!reasonFor(answer)}
          aria-labelledby={id()}
          aria-describedby={notes() || undefined}
          onInput={onInput}
        />
        <span id={id()}>
          <InlineText text={answer.value} noLinks />
        </span>
        {answer.hint && (
          <small id={`${id()}-hint`}>
            <InlineText text={answer.hint} />
          </small>
        )}
      </label>
    );
  }

  return (
    <>
      <div class="wf-choices" data-size={sizeOf(props.question)}>
        <For each={props.question.answers}>{drawAnswer}</For>
      </div>
      <For each={props.question.answers}>
        {(answer, index) => (
          <Show when={reasonFor(answer)}>
            <p id={`${props.id}-${index()}-reason`} class="wf-reason" data-part="reason">
              {reasonFor(answer)}
            </p>
          </Show>
        )}
      </For>
    </>
  );
}

/** A native dropdown, in which a disabled answer says what it requires. */
export function Dropdown(props: ControlProps): JSX.Element {
  let select!: HTMLSelectElement;
  const { choose, isChosen, reasonFor } = useChoices(props);
  const chosen = () => props.question.answers.find(isChosen);
  const onInput = () => choose([select.value]);
  // The reader may have chosen before the script had loaded.
  const first = untrack(chosen);
  onMount(() => select.value !== (first?.id ?? '') && onInput());
  return (
    <>
      <div class="wf-select">
        <select
          ref={select}
          class="wf-input"
          autocomplete="off"
          aria-labelledby={props.id}
          aria-describedby={`${props.id}-hint ${props.id}-why ${props.id}-notice`}
          aria-required={props.question.required}
          onInput={onInput}
        >
          <option value="" disabled hidden selected={!chosen()} />
          <For each={props.question.answers}>
            {(answer) => (
              <option value={answer.id} selected={isChosen(answer)} disabled={!!reasonFor(answer)}>
                {reasonFor(answer) || plainText(answer.value)}
              </option>
            )}
          </For>
        </select>
      </div>
      <p id={`${props.id}-hint`} class="wf-reason">
        <InlineText text={chosen()?.hint ?? ''} />
      </p>
    </>
  );
}
