import { createEffect, createUniqueId, onMount, untrack, type JSX } from 'solid-js';
import type { SelectorLabels } from '../../features/selector/labels.ts';
import type { InputQuestion, Question } from '../../features/selector/model.ts';
import { InlineText } from '../shared/InlineText.tsx';
import { Choices, Dropdown } from './Choices.tsx';
import { errorText, noticeText } from './create-feedback.ts';
import type { Selection } from './create-selection.ts';

interface FieldProps {
  question: Question;
  selection: Selection;
  labels: SelectorLabels;
  onAnswer(value: string[]): void;
  onEnter(): void;
}

/** One question, with its answers or its text field. */
export function Field(props: FieldProps): JSX.Element {
  let fieldset!: HTMLFieldSetElement;
  let legend!: HTMLLegendElement;
  const id = createUniqueId();
  const error = () => errorText(props.question, props.selection, props.labels);
  const isShown = () =>
    props.selection.isWizard()
      ? props.selection.current() === props.question
      : props.selection.values().has(props.question.id);

  createEffect(() => {
    const request = props.selection.focusRequest();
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
      onKeyDown={({ key, target, isComposing }) => {
        if (key === 'Enter' && !isComposing && target.matches('input')) props.onEnter();
      }}
    >
      <legend ref={legend} id={id} tabindex="-1">
        <InlineText text={props.question.text} />
      </legend>
      <div class="wf-field-body">
        <p id={`${id}-why`} class="wf-muted">
          <InlineText text={props.question.whyAsk ?? ''} />
        </p>
        {props.question.input ? (
          <TextField
            id={id}
            question={props.question}
            typed={props.selection.wanted().get(props.question.id)?.[0]}
            isInvalid={!!error()}
            onAnswer={props.onAnswer}
          />
        ) : props.question.control ? (
          <Dropdown
            id={id}
            question={props.question}
            selection={props.selection}
            labels={props.labels}
            onAnswer={props.onAnswer}
          />
        ) : (
          <Choices
            id={id}
            question={props.question}
            selection={props.selection}
            labels={props.labels}
            onAnswer={props.onAnswer}
          />
        )}
        <p
          id={`${id}-notice`}
          class="wf-notice"
          data-part={props.question.input || error() ? 'error' : 'notice'}
        >
          {error() || noticeText(props.question, props.selection, props.labels)}
        </p>
      </div>
    </fieldset>
  );
}

interface TextFieldProps {
  /** The id of the question's legend. */
  id: string;
  question: InputQuestion;
  typed: string | undefined;
  isInvalid: boolean;
  onAnswer(value: string[]): void;
}

/** With no name, form, history or spelling service, a secret stays in this field. */
function TextField(props: TextFieldProps): JSX.Element {
  let input!: HTMLInputElement;
  const text = () => props.typed ?? props.question.default ?? '';
  // A phone's number pad has no minus sign.
  const isPositive = () => (props.question.min ?? -1) >= 0;
  const answer = () => props.onAnswer([input.value]);
  // The reader may have typed before the script had loaded.
  const firstText = untrack(text);
  onMount(() => input.value !== firstText && answer());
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
      aria-invalid={props.isInvalid}
      aria-labelledby={props.id}
      aria-describedby={`${props.id}-why ${props.id}-notice`}
      aria-required={props.question.required}
      onInput={answer}
    />
  );
}
