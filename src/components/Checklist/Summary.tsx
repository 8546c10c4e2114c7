import type { JSX } from 'solid-js';
import { markdownText } from '../../core/inline.ts';
import { CHECKLIST_LABELS } from '../../features/checklist/labels.ts';
import type { Checklist, ChecklistItem } from '../../features/checklist/model.ts';
import { toMarkdown } from '../../features/checklist/to-markdown.ts';
import { CopyButton } from '../CopyButton/CopyButton.tsx';
import type { ListContext } from './context.ts';
import { Counters } from './Counters.tsx';
import type { Progress } from './create-progress.ts';
import { label } from './labels.ts';
import { STATE_NAMES } from './states.ts';

interface SummaryProps {
  checklist: Checklist;
  list: ListContext;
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
          text={toMarkdown(props.checklist, describe)}
          labels={{ ...CHECKLIST_LABELS, ...props.list.labels }}
        />
      </div>
      <p class="wf-not-saved" aria-live="polite">
        {props.progress.isSaved() ? '' : label(props.list, 'notSaved')}
      </p>
    </div>
  );
}
