import type { ChecklistLabels } from '../../features/checklist/labels.ts';
import type { State } from '../../features/checklist/model.ts';

/** Each state's UI string, which is also its name in the markup. */
export const STATE_NAMES = {
  R: 'notDone',
  G: 'done',
  A: 'inProgress',
  X: 'skipped',
} satisfies Record<State, keyof ChecklistLabels>;

/** How many items are in each state. Skipped ones are not part of the total. */
export function countStates(states: State[]): Record<State | 'total', number> {
  const counts = { R: 0, G: 0, A: 0, X: 0 };
  for (const state of states) counts[state]++;
  return { ...counts, total: states.length - counts.X };
}
