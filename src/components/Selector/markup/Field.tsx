import { Show, type JSX } from 'solid-js';
import { describeRange } from '../../../features/selector/describe.ts';
import { format } from '../../../features/selector/format.ts';
import type {
  ChoiceQuestion,
  InputQuestion,
  Question,
  Values,
} from '../../../features/selector/model.ts';
import { InlineText } from '../../shared/InlineText.tsx';
import { Choices } from './Choices.tsx';
import type { MarkupProps } from './StaticText.tsx';

export interface FieldProps<Kind extends Question = Question> extends MarkupProps {
  /** It is unique on the page. */
  id: string;
  question: Kind;
  values: Values;
  hidden: boolean;
}

/** One question, with its answers or its input. */
export function Field(props: FieldProps): JSX.Element {
  const input = () => (props.question.input ? props.question : undefined);
  const number = () => (props.question.input === 'number' ? props.question : undefined);
  return (
    <fieldset
      class="wf-field"
      data-part="question"
      data-question={props.question.id}
      data-mismatch={input() && props.labels.mismatch}
      data-not-number={number() && props.labels.notNumber}
      data-out-of-range={
        number() &&
        format(props.labels.outOfRange, { range: describeRange(number() ?? {}, props.labels) })
      }
      hidden={props.hidden}
      aria-describedby={input() ? undefined : `${props.id}-why ${props.id}-notice`}
    >
      <legend id={props.id} tabindex="-1">
        <InlineText text={props.question.text} />
      </legend>
      <div class="wf-field-body">
        <p id={`${props.id}-why`} class="wf-muted">
          <InlineText text={props.question.whyAsk ?? ''} />
        </p>
        <Show
          when={input()}
          keyed
          fallback={<Choices {...(props as FieldProps<ChoiceQuestion>)} />}
        >
          {(question) => <Input id={props.id} question={question} />}
        </Show>
        <p id={`${props.id}-notice`} class="wf-notice" data-part={input() ? 'error' : 'notice'} />
      </div>
    </fieldset>
  );
}

/** With no name, form, history or spelling service, a secret stays in this field. */
function Input(props: { id: string; question: InputQuestion }): JSX.Element {
  // A phone's number pad has no minus sign.
  const isPositive = () => (props.question.min ?? -1) >= 0;
  return (
    <input
      class="wf-input"
      type="text"
      dir="auto"
      inputmode={isPositive() ? 'decimal' : undefined}
      autocomplete="off"
      autocapitalize="none"
      spellcheck="false"
      placeholder={props.question.default}
      value={props.question.default ?? ''}
      aria-labelledby={props.id}
      aria-describedby={`${props.id}-why ${props.id}-notice`}
    />
  );
}
