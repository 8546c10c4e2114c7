import { Show, type JSX } from 'solid-js';
import { answerNames } from '../../features/selector/describe.ts';
import type { Question } from '../../features/selector/model.ts';
import { Breadcrumb } from '../DecisionTree/Breadcrumb.tsx';
import { useSelector, type SelectorState } from './state.ts';

/** Moves past the current question, or else sends the reader to correct its answer. */
export function goOn({ selection, feedback }: SelectorState): void {
  const question = selection.current();
  if (!question) return;
  if (selection.problem(question) || selection.waiting().includes(question)) {
    selection.edit(question);
    return feedback.onAnswer(question);
  }
  selection.confirm(question);
  selection.share(question);
  feedback.onStep(question);
}

function goBack({ selection, feedback }: SelectorState, index: number): void {
  selection.backTo(index);
  feedback.onStep();
}

/** The wizard view's answers so far. Each leads back to its question. */
export function Trail(): JSX.Element {
  const state = useSelector();
  const { selection, labels } = state;
  function toChoice(question: Question) {
    const value = selection.values().get(question.id) ?? [];
    const label = (question.input ? value : answerNames(question, value)).join(', ');
    return { question: { question: question.text }, answer: { label: label || labels().none } };
  }
  return (
    <Show when={selection.answered().length}>
      <div class="wf-selector-trail">
        <Breadcrumb
          choices={selection.answered().map(toChoice)}
          labels={labels()}
          onSelect={(index) => goBack(state, index)}
        />
      </div>
    </Show>
  );
}

export function WizardButtons(): JSX.Element {
  const state = useSelector();
  const { selection, labels } = state;
  const steps = () => selection.answered().length;
  function startOver(): void {
    selection.clear();
    goBack(state, 0);
  }
  return (
    <div class="wf-if-live not-content" data-pagefind-ignore="">
      <div class="wf-actions">
        <Show when={selection.current()}>
          <button type="button" class="wf-button wf-continue" onClick={() => goOn(state)}>
            {labels().continue}
          </button>
        </Show>
        <Show when={steps()}>
          <button
            type="button"
            class="wf-button wf-back"
            onClick={() => goBack(state, steps() - 1)}
          >
            {labels().back}
          </button>
          <button type="button" class="wf-button wf-reset" onClick={startOver}>
            {labels().startOver}
          </button>
        </Show>
      </div>
    </div>
  );
}
