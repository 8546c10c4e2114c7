import { CHECKLIST_LABELS, type ChecklistLabels } from '../../features/checklist/labels.ts';

export interface WithLabels {
  /** Replaces any of the UI strings. */
  labels?: Partial<ChecklistLabels>;
}

export const label = (props: WithLabels, key: keyof ChecklistLabels): string =>
  props.labels?.[key] ?? CHECKLIST_LABELS[key];
