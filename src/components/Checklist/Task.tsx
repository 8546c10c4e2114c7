import { createEffect, For, onMount, Show, type JSX } from 'solid-js';
import {
  initialState,
  STATES,
  type ChecklistItem,
  type State,
} from '../../features/checklist/model.ts';
import { InlineText } from '../shared/InlineText.tsx';
import { label, type WithLabels } from '../../features/checklist/labels.ts';
import { STATE_NAMES } from './list-state.ts';

interface TaskProps extends WithLabels {
  item: ChecklistItem;
  state: State;
  simple: boolean | undefined;
  onChange: (state: State) => void;
}

/** One item's row: a checkbox that marks it done, its text, and a menu of all four states. */
export function Task(props: TaskProps): JSX.Element {
  let checkbox!: HTMLInputElement;
  let select: HTMLSelectElement | undefined;
  const onTick = () => props.onChange(checkbox.checked ? 'G' : 'R');
  const onSelect = () => props.onChange(select?.value as State);

  // The reader may have used a control before the script loaded. Hydration keeps that, because the
  // markup below gives the initial state as attributes, not properties.
  onMount(() => {
    if (select && select.value !== initialState(props.item)) onSelect();
    else if (checkbox.checked !== Boolean(props.item.done)) onTick();
  });
  createEffect(() => {
    const { state } = props;
    if (checkbox.checked !== (state === 'G')) checkbox.checked = state === 'G';
    if (!props.simple && select && select.value !== state) select.value = state;
  });

  return (
    <div class="wf-task not-content" data-state={STATE_NAMES[props.state]}>
      <label>
        <input
          ref={checkbox}
          class={props.simple ? 'wf-control' : undefined}
          type="checkbox"
          // Otherwise the browser restores the old values of controls by their position.
          autocomplete="off"
          name={props.simple ? props.item.key : undefined}
          data-former-key={props.item.formerKey}
          bool:checked={props.item.done}
          onChange={onTick}
        />
        <Show when={props.item.marker}>
          <span class="wf-marker">{`${props.item.marker} `}</span>
        </Show>
        <span>
          <InlineText text={props.item.text} />
        </span>
      </label>
      <Show when={!props.simple}>
        <span class="wf-state">
          <select
            ref={select}
            class="wf-control"
            autocomplete="off"
            name={props.item.key}
            data-former-key={props.item.formerKey}
            aria-label={props.item.name}
            onChange={onSelect}
          >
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
    </div>
  );
}
