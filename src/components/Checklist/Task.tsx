import { createEffect, createMemo, createUniqueId, For, onMount, Show, type JSX } from 'solid-js';
import {
  initialState,
  STATES,
  type ChecklistItem,
  type State,
} from '../../features/checklist/model.ts';
import { InlineText } from '../shared/InlineText.tsx';
import { label, type WithLabels } from './labels.ts';
import { STATE_NAMES } from './states.ts';

interface TaskProps extends WithLabels {
  item: ChecklistItem;
  state: State;
  simple: boolean | undefined;
  onChange: (state: State) => void;
}

/** One item's control and text. */
export function Task(props: TaskProps): JSX.Element {
  const id = createUniqueId();
  let select: HTMLSelectElement | undefined;
  let checkbox: HTMLInputElement | undefined;
  // A change to one item must not touch the controls of all the others.
  const current = createMemo(() => props.state);
  const shown = () => (props.simple ? (checkbox?.checked ? 'G' : 'R') : (select?.value as State));
  const report = () => props.onChange(shown());

  // The reader may have set it before the script came. Hydration leaves that, as the markup below
  // gives the initial state as attributes, not properties.
  onMount(() => shown() !== initialState(props.item) && report());
  createEffect(() => {
    if (props.simple && checkbox) checkbox.checked = current() === 'G';
    else if (select) select.value = current();
  });

  return (
    <div class="wf-task" data-state={STATE_NAMES[current()]}>
      <Show
        when={!props.simple}
        fallback={
          <input
            ref={checkbox}
            id={id}
            class="wf-control"
            type="checkbox"
            name={props.item.key}
            bool:checked={props.item.done}
            onChange={report}
          />
        }
      >
        <span class="wf-state">
          <select ref={select} id={id} class="wf-control" name={props.item.key} onChange={report}>
            <For each={STATES}>
              {(state) => (
                <option value={state} bool:selected={state === initialState(props.item)}>
                  {label(props, STATE_NAMES[state])}
                </option>
              )}
            </For>
          </select>
        </span>
      </Show>
      <label for={id}>
        <InlineText text={props.item.text} />
      </label>
    </div>
  );
}
