import { tidy } from './data-node.ts';

// The one definition of what stands between the brackets of a wikilink.

export interface WikilinkText {
  /** All that stands before the `|`. */
  target: string;
  /** What stands after the `|`, as written. It is empty if there is none. */
  label: string;
}

/** Longer than any file name, and short enough for any rule's pattern to be quick. */
export const LONGEST_TARGET = 1000;

/** Splits the text between `[[` and `]]`. In a table, the pipe is escaped. */
export function splitWikilink(inside: string): WikilinkText {
  const pipe = inside.indexOf('|');
  if (pipe === -1) return { target: tidy(inside), label: '' };
  return {
    target: tidy(inside.slice(0, pipe).replace(/\\$/, '')),
    label: inside
      .slice(pipe + 1)
      .replaceAll('\\|', '|')
      .trim(),
  };
}

/** Stands before a wikilink that `unescapeWikilinks` restored, in place of its backslashes. */
export const WAS_ESCAPED = '\0';

const ESCAPED_OPENING = /!?\\\[\\\[[^[\]|\n]{1,1000}(?=\||\]\])/g;

/** Undoes what remark does to a wikilink when it writes Markdown, and keeps the text's length. */
export const unescapeWikilinks = (text: string): string =>
  text.replace(ESCAPED_OPENING, (opening) =>
    opening.replace(/\\([!-/:-@[-`{-~])/g, '$1').padStart(opening.length, WAS_ESCAPED),
  );

/** Shell tests such as `[[ -f a ]]`, classes such as `[[:alpha:]]`, and matrices such as `[[1, 2]]`. */
export const looksLikeCode = (inside: string): boolean =>
  /^\s.*\s$|^:\^?[a-z]+:$|^[-\d.\s]+(,[-\d.\s]+)+$/.test(inside);

// "^7" is a version and "^C" a key, so a block id is neither a short number nor one character.
const BLOCK_ID = /(?:^|\s)(\^(?!\d{1,5}$)[A-Za-z\d-]{2,64})$/;

/** The Obsidian block id that ends a text, with its `^`. */
export const blockIdAtEnd = (text: string): string | undefined =>
  BLOCK_ID.exec(text.trimEnd().slice(-70))?.[1];

/** A quick test that spares most pages a look at each paragraph. */
export const mayHoldBlockIds = (text: string): boolean => /\^[\w-]{2,64}[ \t]*\r?$/m.test(text);
