/** Beside the size limit of any one file, and the site's `timeout`. */
export const D2_LIMITS = {
  /** Files that one diagram imports, directly or not. */
  imports: 100,
  /** One drawing's embedded images together, each counted as often as it is shown. */
  imageBytes: 20 * 2 ** 20,
  /** Errors that are listed for one diagram. The rest are counted. */
  errors: 200,
  /** Elements inside one another, as in a Markdown label. */
  depth: 200,
} as const;
