/** A hierarchy's UI strings, in English. */
export const HIERARCHY_LABELS = {
  hierarchy: 'Hierarchy',
  filter: 'Filter',
  expandAll: 'Expand all',
  collapseAll: 'Collapse all',
  matches: 'Matches: {n}',
  noMatches: 'No matches',
  showAll: 'Show all',
  file: 'File',
  folder: 'Folder',
  omitted: 'More items',
  textVersion: 'Text version',
};

export type HierarchyLabels = typeof HIERARCHY_LABELS;

export interface WithLabels {
  /** Replaces any of the UI strings. */
  labels?: Partial<HierarchyLabels>;
}

export const label = (props: WithLabels, key: keyof HierarchyLabels): string =>
  props.labels?.[key] ?? HIERARCHY_LABELS[key];
