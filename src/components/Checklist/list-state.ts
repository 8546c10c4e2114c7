import type { ChecklistLabels, WithLabels } from '../../features/checklist/labels.ts';
import type { Block, ChecklistItem, State } from '../../features/checklist/model.ts';

/** What the components of one checklist share. */
export interface ListState extends WithLabels {
  simple: boolean | undefined;
  stateOf: (item: ChecklistItem) => State;
  setState: (item: ChecklistItem, state: State) => void;
  /** A block's rendered HTML, which only the server has. */
  htmlOf: (block: Block) => string | undefined;
}

/** Each state's UI string, which is also its name in the markup. */
export const STATE_NAMES = {
  R: 'notDone',
  G: 'done',
  A: 'inProgress',
  X: 'skipped',
} satisfies Record<State, keyof ChecklistLabels>;

/** How many items are in each state. The total leaves out skipped items. */
export function countStates(states: State[]): Record<State | 'total', number> {
  const counts = { R: 0, G: 0, A: 0, X: 0 };
  for (const state of states) counts[state]++;
  return { ...counts, total: states.length - counts.X };
}
