/** The start of an HTML or MDX comment. Code spans are matched too, so that they are passed over. */
const OPENER_OR_CODE = /(?<![`\\])(`+)(?!`).*?(?<!`)\1(?!`)|(?<!\\)(<!--|\{\/\*)/g;
const CLOSERS: Record<string, string> = { '<!--': '-->', '{/*': '*/}' };
/** Past this length a line is not searched for code spans, which could take quadratic time. */
const LONGEST_LINE = 10_000;

const openersIn = (line: string) =>
  line.matchAll(line.length > LONGEST_LINE ? /()(<!--|\{\/\*)/g : OPENER_OR_CODE);

const ESCAPED_OR_CODE = /(?<![`\\])(`+)(?!`).*?(?<!`)\1(?!`)|(?<!\\)\\(<!--|\{\/\*)/g;

/** Undoes `escapeComments`, so that an item reads the same from data and from that data's source. */
export const unescapeComments = (line: string): string =>
  line.length > LONGEST_LINE
    ? line
    : line.replace(ESCAPED_OR_CODE, (found: string, _code, opener?: string) => opener ?? found);

/** Escapes whatever would be read as a comment in one line of text. */
export const escapeComments = (line: string): string =>
  line.replace(OPENER_OR_CODE, (found: string, code, _, index: number) =>
    !code && line.includes(CLOSERS[found] as string, index + 2) ? `\\${found}` : found,
  );

/** Removes the comments from the lines of a text, which must be asked for in order. */
export function createCommentRemover(text: string) {
  /** Where the comment that was last opened ends. */
  let end = 0;
  const found = new Map<string, number>();
  /** Remembers each search, so that many unclosed comments cost no more than one. */
  function find(what: string, from: number): number {
    if ((found.get(what) ?? -1) < from) {
      const index = text.indexOf(what, from);
      found.set(what, index === -1 ? Infinity : index);
    }
    return found.get(what) as number;
  }

  return (line: string, offset: number): string => {
    let from = Math.max(0, end - offset);
    let kept = '';
    const start = from;
    const firstWord = line.search(/\S/);
    for (const { 2: opener, index } of openersIn(line.slice(start))) {
      const column = start + index;
      if (!opener || column < from) continue;
      const closer = CLOSERS[opener] as string;
      const close = find(closer, offset + column + 2);
      if (close === Infinity) continue;
      // As in Markdown, a comment that starts after some text cannot reach into the next block.
      if (column > firstWord && leavesParagraph(offset + line.length, close)) continue;
      kept += line.slice(from, column).replace(/(?<=\S) $/, '');
      end = close + closer.length;
      from = end - offset;
      if (column === firstWord) while (line[from] === ' ') from++;
    }
    return kept + line.slice(from);
  };

  function leavesParagraph(lineEnd: number, close: number): boolean {
    if (close < lineEnd) return false;
    if (close - lineEnd > LONGEST_LINE) return true;
    return /\n[^\S\n]*(\n|\S{1,9}[^\S\n]*\[.?\])/.test(text.slice(lineEnd, close));
  }
}
