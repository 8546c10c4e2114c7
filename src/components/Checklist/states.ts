import type { ChecklistLabels } from '../../features/checklist/labels.ts';
import type { State } from '../../features/checklist/model.ts';

/** Each state's UI string, which is also its name in the markup. */
export const STATE_NAMES = {
  R: 'notDone',
  G: 'done',
  A: 'inProgress',
  X: 'skipped',
} satisfies Record<State, keyof ChecklistLabels>;
