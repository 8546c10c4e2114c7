import { createMemo, For, type JSX } from 'solid-js';
import { markdownText } from '../../core/inline.ts';
import { CHECKLIST_LABELS, label, type WithLabels } from '../../features/checklist/labels.ts';
import type { Checklist, ChecklistItem, State } from '../../features/checklist/model.ts';
import { toMarkdown } from '../../features/checklist/to-markdown.ts';
import { CopyButton } from '../CopyButton/CopyButton.tsx';
import { withPageValues } from '../shared/InlineText.tsx';
import type { Progress } from './create-progress.ts';
import { countStates, STATE_NAMES, type ListState } from './list-state.ts';

interface SummaryProps {
  checklist: Checklist;
  list: ListState;
  progress: Progress;
}

/** The counts and the buttons below the items. */
export function Summary(props: SummaryProps): JSX.Element {
  const action = () => (props.progress.canUndo() ? 'undo' : 'reset');

  function describe(item: ChecklistItem) {
    const state = props.list.stateOf(item);
    const note =
      state === 'A' || state === 'X' ? ` (${label(props.list, STATE_NAMES[state])})` : '';
    return { done: state === 'G', text: markdownText(item.text) + note };
  }

  return (
    <div class="wf-summary not-content">
      <Counters
        states={props.checklist.items.map(props.list.stateOf)}
        simple={props.list.simple}
        labels={props.list.labels}
      />
      <div class="wf-actions">
        <button
          type="button"
          class="wf-button wf-reset"
          data-part={action()}
          onClick={() => props.progress[action()]()}
        >
          <span aria-live="polite">{label(props.list, action())}</span>
        </button>
        <CopyButton
          text={withPageValues(toMarkdown(props.checklist, describe))}
          labels={{ ...CHECKLIST_LABELS, ...props.list.labels }}
        />
      </div>
      <p class="wf-not-saved" aria-live="polite">
        {props.progress.isSaved() ? '' : label(props.list, 'notSaved')}
      </p>
    </div>
  );
}

interface CountersProps extends WithLabels {
  /** The state of every item. */
  states: State[];
  simple: boolean | undefined;
}

/** The progress bar, and how many items are in each state. */
function Counters(props: CountersProps): JSX.Element {
  const counts = createMemo(() => countStates(props.states));
  const shown = (): State[] => (props.simple ? ['G', 'R'] : ['G', 'R', 'A', 'X']);

  return (
    <div class="wf-counters" data-part="progress">
      <progress
        aria-label={label(props, 'progress')}
        max={counts().total || 1}
        value={counts().G}
      />
      <div>
        <For each={shown()}>
          {(state) => (
            <label data-state={STATE_NAMES[state]}>
              {label(props, STATE_NAMES[state])}
              {/* Only one count is announced, as all four would drown out the control's own new value. */}
              <output name={STATE_NAMES[state]} aria-live={state === 'G' ? 'polite' : 'off'}>
                {state === 'X' ? counts().X : `${counts()[state]}/${counts().total}`}
              </output>
            </label>
          )}
        </For>
      </div>
    </div>
  );
}
