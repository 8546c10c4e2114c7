/* eslint-disable solid/no-destructure -- a field lasts as long as its question, so its props never change. */
import { createEffect, createUniqueId, onMount, untrack, type JSX } from 'solid-js';
import type { InputQuestion, Question } from '../../features/selector/model.ts';
import { InlineText } from '../shared/InlineText.tsx';
import { Choices, Dropdown, type ControlProps } from './Choices.tsx';
import { errorText, noticeText } from './create-feedback.ts';
import { useSelector } from './state.ts';

/** One question, with its answers or its text field. */
export function Field({ question }: { question: Question }): JSX.Element {
  const { selection, labels } = useSelector();
  const { id: questionId, input, text, whyAsk = '' } = question;
  const hasOneControl = question.input ?? question.control;
  const id = createUniqueId();
  const notes = `${id}-why ${id}-notice`;
  let fieldset!: HTMLFieldSetElement;
  const error = () => errorText(question, selection, labels());
  const isShown = () =>
    selection.isWizard() ? selection.current() === question : selection.values().has(questionId);

  createEffect(() => {
    const request = selection.focusRequest();
    if (request?.question !== question) return;
    const control = request.onControl && fieldset.querySelector<HTMLElement>(':enabled');
    (control || fieldset.querySelector('legend'))?.focus();
  });

  return (
    <fieldset
      ref={(element) => (fieldset = element)}
      class="wf-field"
      data-part="question"
      data-question={questionId}
      hidden={!isShown()}
      aria-describedby={hasOneControl ? undefined : notes}
    >
      <legend id={id} tabindex="-1">
        <InlineText text={text} />
      </legend>
      <div class="wf-field-body">
        <p id={`${id}-why`} class="wf-muted">
          <InlineText text={whyAsk} />
        </p>
        {input ? (
          <TextField id={id} notes={notes} question={question} />
        ) : hasOneControl ? (
          <Dropdown id={id} notes={notes} question={question} />
        ) : (
          <Choices id={id} question={question} />
        )}
        <p id={`${id}-notice`} class="wf-notice" data-part={input || error() ? 'error' : 'notice'}>
          {error() || noticeText(question, selection, labels())}
        </p>
      </div>
    </fieldset>
  );
}

/** With no name, form, history or spelling service, a secret stays in this field. */
function TextField({ id, notes, question }: ControlProps<InputQuestion>): JSX.Element {
  const { selection, answer } = useSelector();
  const { default: preset, min = -1, required } = question;
  let input!: HTMLInputElement;
  const text = () => selection.wanted().get(question.id)?.[0] ?? preset ?? '';
  const onInput = () => answer(question, [input.value]);
  // The reader may have typed before the script had loaded.
  const firstText = untrack(text);
  onMount(() => input.value !== firstText && onInput());
  return (
    <input
      ref={(element) => (input = element)}
      class="wf-input"
      type="text"
      dir="auto"
      // A phone's number pad has no minus sign.
      inputmode={min >= 0 ? 'decimal' : undefined}
      autocomplete="off"
      autocapitalize="none"
      spellcheck="false"
      placeholder={preset}
      value={text()}
      aria-invalid={!!selection.problem(question)}
      aria-labelledby={id}
      aria-describedby={notes}
      aria-required={required}
      onInput={onInput}
    />
  );
}
