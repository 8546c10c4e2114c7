// A caption is what a line says about its item: a name, and perhaps a comment after it.

const ARROW = String.raw`[←→⟵⟶⇐⇒⬅➡➜◀◄▶►]\ufe0f?[-─]*|<-+|<=+|-+>|=+>`;
/** Starts a comment wherever it follows a space. */
const MARKER = String.raw`${ARROW}|//+|(?:=|/\*|<!--)(?= |$)`;
const STARTS_COMMENT = new RegExp(`^(?:${MARKER})`);
/** What is dropped from the start of a comment. A dash alone does not start one. */
export const COMMENT_LEAD = new RegExp(`^(?:#|${MARKER}|[-–—]{1,2}(?= |$)) *`);

const QUOTED = new RegExp(
  String.raw`^("(?:[^"\\]|\\.){0,10000}"|'(?:[^']|''){0,10000}')(?= +(?:#|${MARKER})|  |$)`,
  's',
);
// A hash with one space before it and none after it belongs to the name, as in "Issue #12.md".
const HASH_COMMENT = /(?<= )#(?= |$)|(?<= {2})#/;
/** The sizes, dates and permissions that `tree` can print before a name. */
const TREE_DETAILS = /^\[[^\]]*(?:\d|rw)[^\]]*\] {2}(?=\S)/;
// Git and `tree` print the bytes of a non-ASCII character in octal.
export const OCTAL_BYTES = /(?:\\[23][0-7]{2}){2,1000}/g;
const LONGEST_NAME = 1000;

export const FILE_EXTENSION = /\.[a-z][a-z\d]*$/;

export const looksLikeFile = (name: string): boolean =>
  FILE_EXTENSION.test(name) || /\S\/$/.test(name);

export interface Caption {
  name: string;
  comment: string;
  isQuoted: boolean;
  /** Where the comment starts, with its marker. Without a comment, this is the caption's length. */
  commentStart: number;
}

/** What the rest of the text tells about an offset in a caption. */
export interface Layout {
  /** Whether other lines have a comment in the same column. */
  isAligned(offset: number): boolean;
  followsTab(offset: number): boolean;
}

/** Splits `name  # comment` and its like. A name in quotes may hold anything. */
export function splitCaption(caption: string, layout?: Layout): Caption {
  const [quoted = ''] = QUOTED.exec(caption) ?? [];
  const commentStart = quoted
    ? caption.length - caption.slice(quoted.length).trimStart().length
    : findComment(caption, layout);
  const name = caption.slice(0, commentStart).trimEnd().replace(OCTAL_BYTES, decodeOctal);
  const written = caption.slice(commentStart);
  const comment = written.replace(COMMENT_LEAD, '');
  return {
    name: quoted ? unquote(name) : name,
    comment: decodeUnprintable(
      /^(\/\*|<!--)/.test(written) ? comment.replace(/(\*\/|-->)$/, '') : comment,
    ),
    isQuoted: Boolean(quoted),
    commentStart,
  };
}

/** Without a layout, only `#` starts a comment. */
function findComment(caption: string, layout: Layout | undefined): number {
  const hash = caption.search(HASH_COMMENT);
  const end = hash === -1 ? caption.length : hash;
  if (!layout) return end;
  const nameStart = TREE_DETAILS.exec(caption)?.[0].length ?? 0;
  let aligned: number | undefined;
  for (const { 0: gap, index } of caption.slice(0, Math.min(end, LONGEST_NAME)).matchAll(/ +/g)) {
    const offset = index + gap.length;
    const [name, rest] = [caption.slice(nameStart, index), caption.slice(offset, end).trimEnd()];
    // An icon or a number before a name is not the name.
    if (!rest || !/[\p{L}/*…]|^[.\d]*$/u.test(name) || /^(\d+\.)?$/.test(name)) continue;
    const isWide = gap.length > 2 || layout.followsTab(offset);
    const isFile = looksLikeFile(name);
    if (STARTS_COMMENT.test(rest)) {
      if (gap.length > 1 || isWide || !continuesName(name, rest)) return offset;
    } else if (isFile) {
      const isDashed = name.endsWith('/') && COMMENT_LEAD.test(rest);
      if (isWide || gap.length > 1 || isDashed || layout.isAligned(offset)) return offset;
    } else if (isWide && hash === -1) return offset;
    // Two spaces may be a slip inside a name, as in "01  Intro.md".
    else if (
      gap.length > 1 &&
      layout.isAligned(offset) &&
      !/^\d+$/.test(name) &&
      !looksLikeFile(rest)
    )
      aligned ??= offset;
  }
  return hash === -1 ? (aligned ?? end) : end;
}

/** Whether a marker after one space belongs to the name, as in a link that `tree` prints or "E = mc2.md". */
const continuesName = (name: string, rest: string) =>
  /^-> \S+$/.test(rest) ||
  /^\/\/\S+$/.test(rest) ||
  (!looksLikeFile(name) && /^\S+ \S+$/.test(rest) && FILE_EXTENSION.test(rest));

function unquote(quoted: string): string {
  if (quoted.startsWith("'")) return quoted.slice(1, -1).replaceAll("''", "'");
  try {
    return JSON.parse(quoted) as string;
  } catch {
    // Its backslashes are not escapes, as in "C:\Users".
    return quoted.slice(1, -1);
  }
}

function decodeOctal(escapes: string): string {
  const bytes = Uint8Array.from(escapes.slice(1).split('\\'), (digits) => parseInt(digits, 8));
  const text = new TextDecoder().decode(bytes);
  return text.includes('\ufffd') ? escapes : text;
}

/** Reverses `printable`. A doubled backslash is Markdown's own escape, and stays. */
const decodeUnprintable = (text: string) =>
  text.replace(/\\\\|\\u(00[0189][\da-f]|007f|202[89a-e]|206[6-9])/g, (match, code?: string) =>
    code ? String.fromCharCode(parseInt(code, 16)) : match,
  );
