import { createMemo, For, Show, type JSX } from 'solid-js';
import { isServer, NoHydration } from 'solid-js/web';
import { formatLabel } from '../../core/format-label.ts';
import type { Inline } from '../../core/inline.ts';
import { describeRange, describeWhen } from '../../features/selector/describe.ts';
import type { Answer, Question, Result, Selector, When } from '../../features/selector/model.ts';
import { answersOf } from '../../features/selector/model.ts';
import { SELECTOR_LABELS } from '../../features/selector/labels.ts';
import { insertOf, namesIn, namesOf } from '../../features/selector/placeholders.ts';
import { InlineText } from '../shared/InlineText.tsx';
import { useSelector, type SelectorState } from './state.ts';

// This text is for search and for readers without JavaScript, so the browser's bundle leaves it out.

const labelsOf = (state: SelectorState) => ({ ...SELECTOR_LABELS, ...state.labels() });

/** A UI string with a condition in its gap, or nothing if there is no condition. */
function sentence(label: 'when' | 'requires', when: When | undefined, state: SelectorState) {
  const labels = labelsOf(state);
  const { questions } = state.selection.selector();
  return when && formatLabel(labels[label], { condition: describeWhen(when, questions, labels) });
}

export function ResultCondition(props: { result: Result }): JSX.Element {
  const state = useSelector();
  return (
    <>
      {isServer && (
        <NoHydration>
          <Show when={props.result.when ?? props.result.otherwise}>
            <p class="wf-condition wf-if-static" data-part="condition" data-pagefind-ignore="">
              {props.result.otherwise && labelsOf(state).otherwise}{' '}
              {sentence('when', props.result.when, state)}
            </p>
          </Show>
        </NoHydration>
      )}
    </>
  );
}

/** The questions as a list, with what to write in place of each placeholder. */
export function QuestionList(): JSX.Element {
  return (
    <>
      {isServer && (
        <NoHydration>
          <QuestionEntries />
        </NoHydration>
      )}
    </>
  );
}

/** The placeholders that a reader meets. The page's own text may use any of them. */
function namesInUse({ questions, results }: Selector, appliesToPage?: boolean): Set<string> {
  if (appliesToPage) return new Set(questions.flatMap(namesOf));
  const inserts = questions.flatMap((question) =>
    namesOf(question).flatMap((name) => answersOf(question).map((each) => insertOf(each, name))),
  );
  return new Set([...results.map(({ body }) => body.markdown), ...inserts].flatMap(namesIn));
}

function QuestionEntries(): JSX.Element {
  const { selection, appliesToPage } = useSelector();
  const { selector } = selection;
  const used = createMemo(() => namesInUse(selector(), appliesToPage));
  return (
    <dl class="wf-question-list wf-if-static not-content">
      <For each={selector().questions}>
        {(question) => <QuestionEntry question={question} used={used()} />}
      </For>
    </dl>
  );
}

function QuestionEntry(props: { question: Question; used: Set<string> }): JSX.Element {
  const state = useSelector();
  const labels = () => labelsOf(state);
  const names = () => namesOf(props.question).filter((name) => props.used.has(name));
  const range = () =>
    props.question.input && (props.question.min ?? props.question.max) !== undefined
      ? ` (${describeRange(props.question, labels())})`
      : '';
  const rulesOf = ({ when, required, exclusive }: Partial<Answer & Pick<Question, 'required'>>) =>
    [
      sentence('requires', when, state),
      required && labels().required,
      exclusive && labels().exclusive,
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
          {labels().ownValue + range()}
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
