import { Show, type JSX } from 'solid-js';
import { answerNames } from '../../features/selector/describe.ts';
import type { SelectorLabels } from '../../features/selector/labels.ts';
import type { Question } from '../../features/selector/model.ts';
import { Breadcrumb } from '../DecisionTree/Breadcrumb.tsx';
import type { Selection } from './create-selection.ts';

interface WizardProps {
  selection: Selection;
  labels: SelectorLabels;
}

/** The wizard view's answers so far. Each leads back to its question. */
export function Trail(props: WizardProps & { onSelect(index: number): void }): JSX.Element {
  function toChoice(question: Question) {
    const value = props.selection.values().get(question.id) ?? [];
    const label = (question.input ? value : answerNames(question, value)).join(', ');
    return { question: { question: question.text }, answer: { label: label || props.labels.none } };
  }
  return (
    <Show when={props.selection.answered().length}>
      <div class="wf-selector-trail">
        <Breadcrumb
          choices={props.selection.answered().map(toChoice)}
          labels={props.labels}
          onSelect={props.onSelect}
        />
      </div>
    </Show>
  );
}

export function WizardButtons(
  props: WizardProps & { onContinue(): void; onBack(index: number): void },
): JSX.Element {
  const steps = () => props.selection.answered().length;
  function startOver(): void {
    props.selection.clear();
    props.onBack(0);
  }
  return (
    <div class="wf-if-live not-content" data-pagefind-ignore="">
      <div class="wf-actions">
        <Show when={props.selection.current()}>
          <button type="button" class="wf-button wf-continue" onClick={() => props.onContinue()}>
            {props.labels.continue}
          </button>
        </Show>
        <Show when={steps()}>
          <button type="button" class="wf-button wf-back" onClick={() => props.onBack(steps() - 1)}>
            {props.labels.back}
          </button>
          <button type="button" class="wf-button wf-reset" onClick={startOver}>
            {props.labels.startOver}
          </button>
        </Show>
      </div>
    </div>
  );
}
