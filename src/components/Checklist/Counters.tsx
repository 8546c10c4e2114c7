import { createMemo, For, type JSX } from 'solid-js';
import type { State } from '../../features/checklist/model.ts';
import { label, type WithLabels } from './labels.ts';
import { countStates, STATE_NAMES } from './states.ts';

interface CountersProps extends WithLabels {
  /** Of every item. */
  states: State[];
  simple: boolean | undefined;
}

/** The progress bar, and how many items are in each state. */
export function Counters(props: CountersProps): JSX.Element {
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
              {/* Only one is announced, as all four would drown out the control's own new value. */}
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
