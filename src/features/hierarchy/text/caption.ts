import { createItem, describe, type OutlineItem } from './outline.ts';
import type { Line } from './lines.ts';

const QUOTED = /^("(?:[^"\\]|\\.){0,10000}"|'(?:[^']|''){0,10000}')(?= +#|$)/s;
// One space and no space after it is part of a name, as in "Issue #12.md".
const COMMENT = /(?<= )#(?= |$)|(?<= {2})#/;
// Git and `tree` print the bytes of a non-ASCII character in octal.
export const OCTAL_BYTES = /(?:\\[23][0-7]{2}){2,1000}/g;

/** Splits `name  # comment`. A name in quotes may hold anything. */
export function splitCaption(caption: string): { name: string; comment: string; quoted: boolean } {
  const [quoted = ''] = QUOTED.exec(caption) ?? [];
  const mark = caption.slice(quoted.length).search(quoted ? /#/ : COMMENT);
  const end = mark === -1 ? caption.length : quoted.length + mark;
  const name = caption.slice(0, end).trimEnd().replace(OCTAL_BYTES, decodeOctal);
  return {
    name: quoted ? unquote(name) : name,
    comment: decodeUnprintable(caption.slice(end + 1).trimStart()),
    quoted: Boolean(quoted),
  };
}

/** The item whose caption starts at `offset` in a line. */
export function readCaption(line: Line, offset: number): OutlineItem {
  const { name, comment } = splitCaption(line.text.slice(offset));
  const item = createItem(name, line.at(offset));
  describe(item, comment, line.at(line.text.length - comment.length));
  return item;
}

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
