/** An author's text: a string when it has no markup, else its Markdown with the parsed form. */
export type Inline = string | { markdown: string; spans: Span[] };

export type Span =
  | string
  | { tag: 'em' | 'strong' | 'code'; spans: Span[] }
  | { tag: 'a'; href: string; spans: Span[] };

/** The words alone, as for an accessible name or a terminal. */
export function plainText(text: Inline | Span): string {
  return typeof text === 'string' ? text : text.spans.map(plainText).join('');
}

/** The text as its author wrote it. */
export function markdownText(text: Inline): string {
  return typeof text === 'string' ? text : text.markdown;
}
