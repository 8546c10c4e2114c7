import { HIERARCHY_LABELS, type HierarchyLabels } from '../../features/hierarchy/labels.ts';

export interface WithLabels {
  /** Replaces any of the UI strings. */
  labels?: Partial<HierarchyLabels>;
}

export const label = (props: WithLabels, key: keyof HierarchyLabels): string =>
  props.labels?.[key] ?? HIERARCHY_LABELS[key];
