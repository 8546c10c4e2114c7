import { createEffect, createUniqueId, onMount, untrack, type JSX } from 'solid-js';
import type { InputQuestion, Question } from '../../features/selector/model.ts';
import { InlineText } from '../shared/InlineText.tsx';
import { Choices, Dropdown, type ControlProps } from './Choices.tsx';
import { errorText, noticeText } from './create-feedback.ts';
import { useSelector } from './state.ts';

/** One question, with its answers or its text field. */
export function Field(props: { question: Question }): JSX.Element {
  const { selection, labels } = useSelector();
  let fieldset!: HTMLFieldSetElement;
  let legend!: HTMLLegendElement;
  const id = createUniqueId();
  const error = () => errorText(props.question, selection, labels());
  const isShown = () =>
    selection.isWizard()
      ? selection.current() === props.question
      : selection.values().has(props.question.id);

  createEffect(() => {
    const request = selection.focusRequest();
    if (request?.question !== props.question) return;
    const control = request.onControl && fieldset.querySelector<HTMLElement>(':enabled');
    (control || legend).focus();
  });

  return (
    <fieldset
      ref={fieldset}
      class="wf-field"
      data-part="question"
      data-question={props.question.id}
      hidden={!isShown()}
      aria-describedby={
        props.question.input || props.question.control ? undefined : `${id}-why ${id}-notice`
      }
    >
      <legend ref={legend} id={id} tabindex="-1">
        <InlineText text={props.question.text} />
      </legend>
      <div class="wf-field-body">
        <p id={`${id}-why`} class="wf-muted">
          <InlineText text={props.question.whyAsk ?? ''} />
        </p>
        {props.question.input ? (
          <TextField id={id} question={props.question} />
        ) : props.question.control ? (
          <Dropdown id={id} question={props.question} />
        ) : (
          <Choices id={id} question={props.question} />
        )}
        <p
          id={`${id}-notice`}
          class="wf-notice"
          data-part={props.question.input || error() ? 'error' : 'notice'}
        >
          {error() || noticeText(props.question, selection, labels())}
        </p>
      </div>
    </fieldset>
  );
}

/** With no name, form, history or spelling service, a secret stays in this field. */
function TextField(props: ControlProps<InputQuestion>): JSX.Element {
  const { selection, answer } = useSelector();
  let input!: HTMLInputElement;
  const text = () => selection.wanted().get(props.question.id)?.[0] ?? props.question.default ?? '';
  // A phone's number pad has no minus sign.
  const isPositive = () => (props.question.min ?? -1) >= 0;
  const onInput = () => answer(props.question, [input.value]);
  // The reader may have typed before the script had loaded.
  const firstText = untrack(text);
  onMount(() => input.value !== firstText && onInput());
  return (
    <input
      ref={input}
      class="wf-input"
      type="text"
      dir="auto"
      inputmode={isPositive() ? 'decimal' : undefined}
      autocomplete="off"
      autocapitalize="none"
      spellcheck="false"
      placeholder={props.question.default}
      value={text()}
      aria-invalid={!!selection.problem(props.question)}
      aria-labelledby={props.id}
      aria-describedby={`${props.id}-why ${props.id}-notice`}
      aria-required={props.question.required}
      onInput={onInput}
    />
  );
}
