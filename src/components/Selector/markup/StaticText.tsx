import { For, Show, type JSX } from 'solid-js';
import { describeConditions, describeRange } from '../../../features/selector/describe.ts';
import { format } from '../../../features/selector/format.ts';
import type { SelectorLabels } from '../../../features/selector/labels.ts';
import { answersOf } from '../../../features/selector/model.ts';
import type { Question, Result, Selector, When } from '../../../features/selector/model.ts';
import { PLACEHOLDER } from '../../../features/selector/placeholders.ts';
import { InlineText } from '../../shared/InlineText.tsx';

export interface MarkupProps {
  selector: Selector;
  labels: SelectorLabels;
}

/** A UI string with a condition in its gap, or nothing if there is no condition. */
export function sentence(
  { selector, labels }: MarkupProps,
  template: string,
  when: When | undefined,
  answer?: string,
) {
  if (!when) return '';
  const condition = describeConditions(Object.entries(when), selector.questions, labels);
  return format(template, { condition, answer });
}

export function ResultCondition(props: MarkupProps & { result: Result }): JSX.Element {
  return (
    <Show when={props.result.when ?? props.result.otherwise}>
      <p class="wf-condition wf-if-static" data-part="condition" data-pagefind-ignore="">
        {props.result.otherwise && props.labels.otherwise}{' '}
        {sentence(props, props.labels.when, props.result.when)}
      </p>
    </Show>
  );
}

/** For readers without JavaScript and for search: the questions as a list, with what to write in place of each placeholder. */
export function QuestionList(props: MarkupProps): JSX.Element {
  const inserted = new Set(
    // eslint-disable-next-line solid/reactivity -- the markup is made once.
    props.selector.results.flatMap(({ body }) =>
      Array.from(body.markdown.matchAll(PLACEHOLDER), ([, id]) => id),
    ),
  );
  const Code = (own: { question: Question; text: string | undefined }) => (
    <Show when={inserted.has(own.question.id) && own.text}>
      {' '}
      <code dir="ltr">{own.text}</code>
    </Show>
  );
  const Notes = (own: { text: Question['whyAsk']; when: When | undefined }) => (
    <span class="wf-muted">
      {' '}
      <InlineText text={own.text ?? ''} /> {sentence(props, props.labels.requires, own.when)}
    </span>
  );
  const rangeOf = (question: Question) =>
    question.input && (question.min ?? question.max) !== undefined
      ? ` (${describeRange(question, props.labels)})`
      : '';
  return (
    <dl class="wf-question-list wf-if-static not-content">
      <For each={props.selector.questions}>
        {(question) => (
          <>
            <dt>
              <b>
                <InlineText text={question.text} />
              </b>
              <Code question={question} text={`{{${question.id}}}`} />
              <Notes text={question.whyAsk} when={question.when} />
            </dt>
            <For each={answersOf(question)}>
              {(answer) => (
                <dd>
                  <InlineText text={answer.value} />
                  <Code question={question} text={answer.insert ?? answer.id} />
                  <Notes text={answer.hint} when={answer.when} />
                </dd>
              )}
            </For>
            <Show when={question.input}>
              <dd>
                {props.labels.ownValue + rangeOf(question)}
                <Code question={question} text={question.input && question.default} />
              </dd>
            </Show>
          </>
        )}
      </For>
    </dl>
  );
}
