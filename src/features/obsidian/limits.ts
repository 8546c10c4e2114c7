/** Well above real use. A note's own size is bounded by `LIMITS.bytes`. */
export const VAULT_LIMITS = {
  /** The characters of one front matter. */
  frontMatter: 100_000,
  /** Quotes and lists inside one another; parentheses in a filter. */
  nesting: 100,
  /** The characters of one formula. */
  formula: 20_000,
  /** Embeds inside one another. */
  embedDepth: 20,
  /** Embeds on one page, at all depths. */
  embeds: 1000,
  /** The characters that embeds add to one page. */
  embeddedText: 2_000_000,
  /** The same for all pages together. */
  embeddedTextOfSite: 200_000_000,
} as const;
