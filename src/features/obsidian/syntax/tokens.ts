/** Offsets into a note's text. */
export interface Range {
  start: number;
  end: number;
}

/** A quote, a list item or a footnote's definition. */
export interface Container extends Range {
  kind: 'quote' | 'item' | 'footnote';
  parent: Container | undefined;
  /** The columns by which an item's further lines are indented. */
  width: number;
}

/** A paragraph, a table or a heading: the text that inline syntax stands in. */
export interface Block extends Range {
  container: Container | undefined;
  /** Whether it has to stay on its lines, as a heading and a table do. */
  rigid: boolean;
  isTable: boolean;
  /** The top-level block that it is part of, and the one before that. */
  top: Range;
  previousTop: Range | undefined;
}

interface Kind<Name extends string> extends Range {
  kind: Name;
}

export interface Heading extends Kind<'heading'> {
  level: number;
  text: Range;
  block: Block;
}

export interface Wikilink extends Kind<'wikilink'> {
  embed: boolean;
  name: string;
  fragments: string[];
  label: string | undefined;
  block: Block;
}

export interface Destination {
  url: string;
  /** As written, with its quotes and the space before it. */
  title: string;
}

export interface Link extends Kind<'link'>, Destination {
  embed: boolean;
  label: Range;
  block: Block;
}

/** `[label][id]`, or a bare `[id]`. It is a link only if the note defines that id. */
export interface Reference extends Kind<'reference'> {
  embed: boolean;
  label: Range;
  id: string;
  block: Block;
}

export interface Definition extends Kind<'definition'>, Destination {
  id: string;
}

export interface BlockId extends Kind<'block-id'> {
  id: string;
  block: Block;
}

export interface Footnote extends Kind<'footnote'> {
  id: string;
  /** Present if this is the footnote's definition. */
  definition?: Container;
}

export interface Formula extends Kind<'math'> {
  /** Whether it is between double dollar signs. */
  display: boolean;
  block: Block;
}

/** A code block's opening marker and its language. */
export interface Fence extends Kind<'fence'> {
  language: Range;
  /** The whole code block. */
  block: Range;
  container: Container | undefined;
}

export type Token =
  | Heading
  | Wikilink
  | Link
  | Reference
  | Definition
  | BlockId
  | Footnote
  | Formula
  | Fence
  /** A checkbox with a state that GitHub's task lists lack, such as `[/]`. */
  | Kind<'task'>
  /** A `~` or `$` that is text in Obsidian, but could be syntax to the site's Markdown processor. */
  | Kind<'literal'>
  | (Kind<'comment'> & { unclosed?: boolean })
  | (Kind<'open-fence'> & { closer: string })
  | Kind<'tag'>
  | Kind<'html'>
  | (Kind<'html-comment'> & { unclosed?: boolean })
  | Kind<'highlight'>
  | Kind<'inline-footnote'>
  | (Kind<'line-break'> & { block: Block })
  /** A `[` or `==` that nothing closes. */
  | Kind<'opener'>;

/** Ids of links and footnotes match whatever their letter case and spacing. */
export const referenceId = (label: string): string =>
  label.trim().replace(/\s+/g, ' ').toLowerCase();

/** What a line starts with in order to go on inside `container`. */
export function marginOf(container: Container | undefined): string {
  if (!container) return '';
  const own = container.kind === 'quote' ? '> ' : ' '.repeat(container.width);
  return marginOf(container.parent) + own;
}
