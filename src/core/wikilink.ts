import { tidy } from './data-node.ts';
import { unescapeMarkdown } from './escape.ts';

// The one definition of what stands between the brackets of a wikilink.

export interface WikilinkText {
  /** All that stands before the `|`. */
  target: string;
  /** What stands after the `|`, as written. It is empty if there is none. */
  label: string;
}

/** Longer than any file name, and short enough for any rule's pattern to be quick. */
export const LONGEST_TARGET = 1000;

/** Cuts the text between `[[` and `]]` at its first pipe, which in a table is escaped. */
export function cutWikilink(inside: string): WikilinkText {
  const pipe = inside.indexOf('|');
  if (pipe === -1) return { target: inside, label: '' };
  const target = inside.slice(0, inside[pipe - 1] === '\\' ? pipe - 1 : pipe);
  return { target, label: inside.slice(pipe + 1).trim() };
}

/** Gives the target and the label as readers get them. The vault converter keeps them as written. */
export function splitWikilink(inside: string): WikilinkText {
  const { target, label } = cutWikilink(inside);
  return { target: tidy(target), label: label.replaceAll('\\|', '|') };
}

/** Stands before a wikilink that `unescapeWikilinks` restored, in place of its backslashes. */
export const WAS_ESCAPED = '\0';

const ESCAPED_OPENING = /!?\\\[\\\[[^[\]|\n]{1,1000}(?=\||\]\])/g;

/** Undoes what remark does to a wikilink when it writes Markdown, and keeps the text's length. */
export const unescapeWikilinks = (text: string): string =>
  text.replace(ESCAPED_OPENING, (opening) =>
    unescapeMarkdown(opening).padStart(opening.length, WAS_ESCAPED),
  );

/** Shell tests such as `[[ -f a ]]`, classes such as `[[:alpha:]]`, and matrices such as `[[1, 2]]`. */
export const looksLikeCode = (inside: string): boolean =>
  /^\s.*\s$|^:\^?[a-z]+:$|^[-\d.\s]+(,[-\d.\s]+)+$/.test(inside);

/** A character of an Obsidian block id, as a pattern. */
export const BLOCK_ID_CHARACTER = '[A-Za-z\\d-]';

// Outside a vault, "^7" is a version and "^C" a key, so an id is neither a short number nor one character.
const BLOCK_ID = new RegExp(String.raw`(?:^|\s)(\^(?!\d{1,5}$)${BLOCK_ID_CHARACTER}{2,64})$`);

/** The Obsidian block id that ends a text, with its `^`. */
export const blockIdAtEnd = (text: string): string | undefined =>
  BLOCK_ID.exec(text.trimEnd().slice(-70))?.[1];

/** A quick test that spares most pages a look at each paragraph. */
export const mayHoldBlockIds = (text: string): boolean => /\^[\w-]{2,64}[ \t]*\r?$/m.test(text);
