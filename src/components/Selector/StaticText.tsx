import { For, Show, type JSX } from 'solid-js';
import { isServer, NoHydration } from 'solid-js/web';
import { formatLabel } from '../../core/format-label.ts';
import type { Inline } from '../../core/inline.ts';
import { describeRange, describeWhen } from '../../features/selector/describe.ts';
import type { SelectorLabels } from '../../features/selector/labels.ts';
import type { Question, Result, Selector, When } from '../../features/selector/model.ts';
import { answersOf } from '../../features/selector/model.ts';
import { PLACEHOLDER } from '../../features/selector/placeholders.ts';
import { InlineText } from '../shared/InlineText.tsx';

// This text is for search and for readers without JavaScript, so the browser's bundle leaves it out.

interface StaticTextProps {
  selector: Selector;
  labels: SelectorLabels;
}

/** A UI string with a condition in its gap, or nothing if there is no condition. */
const sentence = (label: string, when: When | undefined, { selector, labels }: StaticTextProps) =>
  when && formatLabel(label, { condition: describeWhen(when, selector.questions, labels) });

export function ResultCondition(props: StaticTextProps & { result: Result }): JSX.Element {
  return (
    <>
      {isServer && (
        <NoHydration>
          <Show when={props.result.when ?? props.result.otherwise}>
            <p class="wf-condition wf-if-static" data-part="condition" data-pagefind-ignore="">
              {props.result.otherwise && props.labels.otherwise}{' '}
              {sentence(props.labels.when, props.result.when, props)}
            </p>
          </Show>
        </NoHydration>
      )}
    </>
  );
}

/** The questions as a list, with what to write in place of each placeholder. */
export function QuestionList(props: StaticTextProps): JSX.Element {
  return (
    <>
      {isServer && (
        <NoHydration>
          <dl class="wf-question-list wf-if-static not-content">
            <For each={props.selector.questions}>
              {(question) => <QuestionEntry {...props} question={question} />}
            </For>
          </dl>
        </NoHydration>
      )}
    </>
  );
}

function QuestionEntry(props: StaticTextProps & { question: Question }): JSX.Element {
  const isInserted = () =>
    props.selector.results.some(({ body }) =>
      body.markdown.matchAll(PLACEHOLDER).some(([, name]) => name === props.question.id),
    );
  const range = () =>
    props.question.input && (props.question.min ?? props.question.max) !== undefined
      ? ` (${describeRange(props.question, props.labels)})`
      : '';
  const requirement = (when: When | undefined) => sentence(props.labels.requires, when, props);
  return (
    <>
      <dt>
        <b>
          <InlineText text={props.question.text} />
        </b>
        <Code text={isInserted() && `{{${props.question.id}}}`} />
        <Notes text={props.question.whyAsk} rules={requirement(props.question.when)} />
      </dt>
      <For each={answersOf(props.question)}>
        {(answer) => (
          <dd>
            <InlineText text={answer.value} />
            <Code text={isInserted() && (answer.insert ?? answer.id)} />
            <Notes text={answer.hint} rules={requirement(answer.when)} />
          </dd>
        )}
      </For>
      {props.question.input && (
        <dd>
          {props.labels.ownValue + range()}
          <Code text={isInserted() && props.question.default} />
        </dd>
      )}
    </>
  );
}

function Code(props: { text: string | false | undefined }): JSX.Element {
  return (
    <Show when={props.text}>
      {' '}
      <code dir="ltr">{props.text}</code>
    </Show>
  );
}

function Notes(props: { text: Inline | undefined; rules: string | undefined }): JSX.Element {
  return (
    <span class="wf-muted">
      {' '}
      <InlineText text={props.text ?? ''} /> {props.rules}
    </span>
  );
}
