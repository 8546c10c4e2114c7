import { createMemo, For, Show, type JSX } from 'solid-js';
import { isServer, NoHydration } from 'solid-js/web';
import { formatLabel } from '../../core/format-label.ts';
import type { Inline } from '../../core/inline.ts';
import { describeRange, describeWhen } from '../../features/selector/describe.ts';
import type { SelectorLabels } from '../../features/selector/labels.ts';
import type { Answer, Question, Result, Selector, When } from '../../features/selector/model.ts';
import { answersOf } from '../../features/selector/model.ts';
import { insertOf, namesIn, namesOf } from '../../features/selector/placeholders.ts';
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
            <QuestionEntries {...props} />
          </dl>
        </NoHydration>
      )}
    </>
  );
}

/** The placeholders that a reader meets. Those of a selector without results are in the page's own text. */
function namesInUse({ questions, results }: Selector): Set<string> {
  if (results.length === 0) return new Set(questions.flatMap(namesOf));
  const inserts = questions.flatMap((question) =>
    namesOf(question).flatMap((name) => answersOf(question).map((each) => insertOf(each, name))),
  );
  return new Set([...results.map(({ body }) => body.markdown), ...inserts].flatMap(namesIn));
}

function QuestionEntries(props: StaticTextProps): JSX.Element {
  const used = createMemo(() => namesInUse(props.selector));
  return (
    <For each={props.selector.questions}>
      {(question) => <QuestionEntry {...props} question={question} used={used()} />}
    </For>
  );
}

function QuestionEntry(
  props: StaticTextProps & { question: Question; used: Set<string> },
): JSX.Element {
  const names = () => namesOf(props.question).filter((name) => props.used.has(name));
  const range = () =>
    props.question.input && (props.question.min ?? props.question.max) !== undefined
      ? ` (${describeRange(props.question, props.labels)})`
      : '';
  const rulesOf = ({ when, required, exclusive }: Partial<Answer & Pick<Question, 'required'>>) =>
    [
      sentence(props.labels.requires, when, props),
      required && props.labels.required,
      exclusive && props.labels.exclusive,
    ]
      .filter(Boolean)
      .join(' ');
  return (
    <>
      <dt>
        <b>
          <InlineText text={props.question.text} />
        </b>
        <For each={names()}>{(name) => <Code text={`{{${name}}}`} />}</For>
        <Notes text={props.question.whyAsk} rules={rulesOf(props.question)} />
      </dt>
      <For each={answersOf(props.question)}>
        {(answer) => (
          <dd>
            <InlineText text={answer.value} />
            <For each={names()}>
              {(name) => <Code name={names().length > 1 && name} text={insertOf(answer, name)} />}
            </For>
            <Notes text={answer.hint} rules={rulesOf(answer)} />
          </dd>
        )}
      </For>
      {props.question.input && (
        <dd>
          {props.labels.ownValue + range()}
          <Code text={names()[0] && props.question.default} />
        </dd>
      )}
    </>
  );
}

/** An inserted text. `name` tells it apart from the other inserts of the same answer. */
function Code(props: { name?: string | false; text: string | undefined }): JSX.Element {
  return (
    <Show when={props.text}>
      {props.name ? ` ${props.name}: ` : ' '}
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
