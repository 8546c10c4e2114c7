/** Well above real use. Past one of these, input is refused before it can cost much. */
export const LIMITS = {
  /** The size of one fence or data file, also once its YAML aliases are written out. */
  bytes: 5 * 1024 * 1024,
  /** Questions and results in a tree; items in a hierarchy or a checklist. */
  nodes: 10_000,
  /** Questions on one path; levels of a hierarchy or a checklist. */
  depth: 100,
  /** The characters of one field of block Markdown. */
  block: 100_000,
} as const;

/** A reader reports at most this many errors in one file, since a file of another kind has one on every line. */
export const MAX_ERRORS = 100;
