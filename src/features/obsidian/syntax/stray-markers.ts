// One stray `%%` or backtick shifts the pairing of every later marker, which would publish the
// comments of a note and hide the text between them.
import type { Scan } from './blocks.ts';
import type { Range } from './tokens.ts';

export interface Stray {
  /** The `%%` or backtick that is most likely to be the mistake. */
  at: number;
  /** Under one pairing or another, any text from here to the end of the note is a comment. */
  hiddenFrom: number;
}

const MARKER = '%%'.length;

/** Returns nothing if the note's comment markers pair up. */
export function findStray(text: string, { tokens, skippedMarkers }: Scan): Stray | undefined {
  const comments = tokens.filter((token) => token.kind === 'comment');
  const endsInPercent = comments.findLastIndex(({ end }) => isPercentSign(text, end - MARKER));
  const broken = comments.findIndex(
    (each, index) =>
      each.unclosed ||
      isAccidental(text, each) ||
      (index <= endsInPercent && isPercentSign(text, each.start)) ||
      surroundComment(text, each, comments[index + 1]),
  );
  const at =
    skippedMarkers.find(({ strayBacktick }) => strayBacktick !== undefined)?.strayBacktick ??
    likeliestStray(text, comments.slice(0, broken + 1));
  if (at === undefined) return undefined;

  const first = Math.min(comments[0]?.start ?? Infinity, skippedMarkers[0]?.from ?? Infinity);
  // Half of a link or of an HTML comment would be shown as text, so the whole of it is hidden.
  const around = tokens.find(
    ({ kind, start, end }) => kind !== 'heading' && start < first && first < end,
  );
  return { at, hiddenFrom: around?.start ?? first };
}

/** Whether a marker reads as a mistyped percent sign, as in `5%%`. */
export const isPercentSign = (text: string, at: number): boolean =>
  at > 0 && /^\d%%(?![\p{L}\p{N}])/u.test(text.slice(at - 1, at + MARKER + 1));

const hasOddCount = (text: string, pattern: RegExp) => (text.match(pattern)?.length ?? 0) % 2 === 1;

/** A stray marker may also pair with a second one, or with a `%%` in code, as Mermaid has them. */
function isAccidental(text: string, { start, end }: Range): boolean {
  const comment = text.slice(start, end);
  if (comment.includes('\n') && isPercentSign(text, start)) return true;
  if (hasOddCount(comment, /`{3,}|~{3,}/g) && text.includes('%%', end)) return true;
  // The two halves of a code span are then on either side of the comment's end.
  const lastLine = comment.slice(comment.lastIndexOf('\n') + 1);
  return hasOddCount(lastLine, /`+/g) && /^[^`\n]*(?<!\s)`(?!\w)/.test(text.slice(end, end + 200));
}

const startsLine = (text: string, marker: number) =>
  /(?:^|\n)[ \t>]*$/.test(text.slice(Math.max(0, marker - 40), marker));

const endsLine = (text: string, marker: number) =>
  /^[ \t]*(?:\n|$)/.test(text.slice(marker + MARKER, marker + 40));

/** People write a comment within one line, or else on lines of its own. */
const isOdd = (text: string, open: number, close: number) =>
  text.slice(open, close).includes('\n') && !(startsLine(text, open) && endsLine(text, close));

/** Two stray markers leave the count even, but the text between two comments then looks like the real comment. */
function surroundComment(text: string, first: Range, second: Range | undefined): boolean {
  if (!second) return false;
  const [open, close] = [first.end - MARKER, second.start];
  if (!isOdd(text, first.start, open) || !isOdd(text, close, second.end - MARKER)) return false;
  const standsAlone = (marker: number) => startsLine(text, marker) && endsLine(text, marker);
  return !text.slice(open, close).includes('\n') || [open, close].every(standsAlone);
}

/** Finds the marker without which the other markers look most like the ends of comments. */
function likeliestStray(text: string, comments: Range[]): number | undefined {
  let best = { at: comments[0]?.start, score: Infinity };
  // Each step pairs one more comment as it is written, instead of shifted by one marker.
  let oddPairs = 0;
  for (const [index, { start, end }] of comments.entries()) {
    const score = oddPairs - (isPercentSign(text, start) ? 1 : 0);
    if (score <= best.score) best = { at: start, score };
    const next = comments[index + 1];
    if (!next) break;
    oddPairs +=
      Number(isOdd(text, start, end - MARKER)) - Number(isOdd(text, end - MARKER, next.start));
  }
  return best.at;
}
