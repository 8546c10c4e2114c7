import { onMount, Show, untrack, type JSX } from 'solid-js';
import { answerNames } from '../../features/selector/describe.ts';
import type { Question } from '../../features/selector/model.ts';
import { label } from '../../features/tree/labels.ts';
import { Breadcrumb } from '../DecisionTree/Breadcrumb.tsx';
import { dispatchAnswer } from './events.ts';
import { preferredAnswers } from './preferences.ts';
import { Results, type ResultsProps } from './Results.tsx';
import { Questions, Root } from './Root.tsx';
import { useSelector, type SelectorState } from './state.ts';

/** Takes the wizard to a step, by the ids of the questions before it. */
function goTo({ selection, feedback }: SelectorState, confirmed: string[]): void {
  selection.setConfirmed(confirmed);
  selection.updateUrl();
  selection.requestFocus({ question: selection.current() });
  feedback.onStep();
}

/** Takes the wizard back to a question. Its answer and the later ones stay selected. */
export const goBack = (state: SelectorState, index: number): void =>
  goTo(state, [...state.selection.values().keys()].slice(0, index));

/** Moves past the current question, or else sends the reader to correct its answer. */
function goOn(state: SelectorState): void {
  const { selection, feedback, elements } = state;
  const question = selection.current();
  if (!question) return;
  if (selection.problem(question) || selection.waiting().includes(question)) {
    selection.requestFocus({ question, onControl: true });
    return feedback.onAnswer(question);
  }
  goTo(state, [...selection.confirmed(), question.id]);
  selection.share(question);
  dispatchAnswer(elements.root, selection, question);
}

/** A selector in whichever view its props ask for. The answers and the focus outlast a change of view. */
export function WizardOrForm(props: ResultsProps & { state: SelectorState }): JSX.Element {
  const state = untrack(() => props.state);
  const { isWizard } = state.selection;
  onMount(() =>
    state.elements.root.addEventListener('keydown', ({ key, target, isComposing }) => {
      if (key === 'Enter' && !isComposing && target instanceof HTMLInputElement) goOn(state);
    }),
  );
  return (
    <Root state={state}>
      <Show when={isWizard() && state.selection.answered().length}>
        <Trail />
      </Show>
      <Questions />
      <Results body={props.body} />
      <Show when={isWizard()}>
        <Buttons />
      </Show>
    </Root>
  );
}

/** The answers so far. Each leads back to its question. */
function Trail(): JSX.Element {
  const state = useSelector();
  const { selection, labels } = state;
  function toChoice(question: Question) {
    const value = selection.values().get(question.id) ?? [];
    const names = (question.input ? value : answerNames(question, value)).join(', ');
    return { question: { question: question.text }, answer: { label: names || labels().none } };
  }
  return (
    <div class="wf-selector-trail">
      <Breadcrumb
        choices={selection.answered().map(toChoice)}
        labels={labels()}
        onSelect={(index) => goBack(state, index)}
      />
    </div>
  );
}

function Buttons(): JSX.Element {
  const state = useSelector();
  const { selection, labels } = state;
  const steps = () => selection.answered().length;
  const text = (key: 'continue' | 'back' | 'startOver') => label({ labels: labels() }, key);
  function startOver(): void {
    selection.setWanted(preferredAnswers(selection.selector()));
    goBack(state, 0);
  }
  return (
    <div class="wf-if-live not-content" data-pagefind-ignore="">
      <div class="wf-actions">
        <Show when={selection.current()}>
          <button type="button" class="wf-button wf-continue" onClick={() => goOn(state)}>
            {text('continue')}
          </button>
        </Show>
        <Show when={steps()}>
          <button
            type="button"
            class="wf-button wf-back"
            onClick={() => goBack(state, steps() - 1)}
          >
            {text('back')}
          </button>
          <button type="button" class="wf-button wf-reset" onClick={startOver}>
            {text('startOver')}
          </button>
        </Show>
      </div>
    </div>
  );
}
