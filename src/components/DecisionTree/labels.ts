import { TREE_LABELS, type TreeLabels } from '../../features/tree/labels.ts';

export interface WithLabels {
  /** Replaces any of the UI strings. */
  labels?: Partial<TreeLabels>;
}

export const label = (props: WithLabels, key: keyof typeof TREE_LABELS): string =>
  props.labels?.[key] ?? TREE_LABELS[key];
