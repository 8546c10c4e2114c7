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

/** Text, or one of the few elements that `PlainBody` draws. */
export type PlainElement =
  | string
  | {
      tag: 'a' | 'blockquote' | 'br' | 'code' | 'em' | 'li' | 'ol' | 'p' | 'pre' | 'strong' | 'ul';
      children: PlainElement[];
      href?: string;
      start?: number;
    };

/** Block Markdown in a model. */
export interface PlainBlock {
  markdown: string;
  /** The parsed form, for where no processor renders the Markdown. It stays out of JSON. */
  elements?: PlainElement[];
}
