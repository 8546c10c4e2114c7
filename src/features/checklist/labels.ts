/** A checklist's UI strings, in English. */
export const CHECKLIST_LABELS = {
  notDone: 'Not done',
  done: 'Done',
  inProgress: 'In progress',
  skipped: 'Skipped',
  progress: 'Progress',
  reset: 'Reset',
  undo: 'Undo reset',
  copy: 'Copy as Markdown',
  copied: 'Copied',
  copyFailed: 'Could not copy',
  notSaved: 'Your progress cannot be saved in this browser.',
};

export type ChecklistLabels = typeof CHECKLIST_LABELS;

export interface WithLabels {
  /** Replaces any of the UI strings. */
  labels?: Partial<ChecklistLabels>;
}

export const label = (props: WithLabels, key: keyof ChecklistLabels): string =>
  props.labels?.[key] ?? CHECKLIST_LABELS[key];
