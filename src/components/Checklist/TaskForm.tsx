import { createMemo, For, Show, type JSX } from 'solid-js';
import { CHECKLIST_LABELS } from '../../features/checklist/labels.ts';
import type { Checklist, ChecklistItem, State } from '../../features/checklist/model.ts';
import { taskLine } from '../../features/checklist/task-line.ts';
import { markdownText } from '../../core/inline.ts';
import { CopyButton } from '../CopyButton/CopyButton.tsx';
import { Counters } from './Counters.tsx';
import { createProgress } from './create-progress.ts';
import { label, type WithLabels } from './labels.ts';
import { STATE_NAMES } from './states.ts';
import { Task } from './Task.tsx';

interface TaskFormProps extends WithLabels {
  checklist: Checklist;
  simple: boolean | undefined;
}

/** All that a reader can operate. */
export function TaskForm(props: TaskFormProps): JSX.Element {
  let form!: HTMLFormElement;
  const progress = createProgress(
    () => props.checklist,
    () => form,
  );
  const children = createMemo(() => childrenByParent(props.checklist.items));

  function stateOf(item: ChecklistItem): State {
    const state = progress.stateOf(item);
    // A list with the same id elsewhere may have states that a checkbox cannot show.
    return props.simple && state !== 'G' ? 'R' : state;
  }

  function lineOf(item: ChecklistItem): string {
    const state = stateOf(item);
    const note = state === 'A' || state === 'X' ? ` (${label(props, STATE_NAMES[state])})` : '';
    return taskLine(item.level, state === 'G', markdownText(item.text) + note);
  }

  const drawList = (parent?: ChecklistItem): JSX.Element => (
    <ul class="wf-tasks">
      <For each={children().get(parent)}>
        {(item) => (
          <li data-part="item">
            <Task
              item={item}
              state={stateOf(item)}
              simple={props.simple}
              labels={props.labels}
              onChange={(state) => progress.set(item, state)}
            />
            <Show when={children().has(item)}>{drawList(item)}</Show>
          </li>
        )}
      </For>
    </ul>
  );

  return (
    <form
      ref={form}
      // Or the browser would put back the controls' old values, by position.
      autocomplete="off"
      data-stored-by={props.checklist.id ? 'id' : 'page'}
      onSubmit={(event) => event.preventDefault()}
    >
      {drawList()}
      <div class="wf-summary">
        <Counters
          states={props.checklist.items.map(stateOf)}
          simple={props.simple}
          labels={props.labels}
        />
        <div class="wf-actions">
          <button
            type="button"
            class="wf-button wf-reset"
            data-part={progress.canUndo() ? 'undo' : 'reset'}
            onClick={() => (progress.canUndo() ? progress.undo() : progress.reset())}
          >
            <span aria-live="polite">{label(props, progress.canUndo() ? 'undo' : 'reset')}</span>
          </button>
          <CopyButton
            text={props.checklist.items.map(lineOf).join('')}
            labels={{ ...CHECKLIST_LABELS, ...props.labels }}
          />
        </div>
        <p class="wf-not-saved" aria-live="polite">
          {progress.isSaved() ? '' : label(props, 'notSaved')}
        </p>
      </div>
    </form>
  );
}

function childrenByParent(items: ChecklistItem[]) {
  const children = new Map<ChecklistItem | undefined, ChecklistItem[]>();
  const lastAtLevel: ChecklistItem[] = [];
  for (const item of items) {
    const parent = lastAtLevel[item.level - 1];
    if (!children.get(parent)?.push(item)) children.set(parent, [item]);
    lastAtLevel[item.level] = item;
  }
  return children;
}
