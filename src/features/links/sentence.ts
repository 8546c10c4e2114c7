/** The words before a link, in it and after it. */
export type Excerpt = [before: string, link: string, after: string];

const REACH = 140;
// A full stop before a lowercase letter ends an abbreviation, not a sentence.
const SENTENCE_END = /(?<!\b(?:e\.g|i\.e|cf|vs))[.!?…؟]["'”’)\]]{0,3}(?= [^\p{Ll}])|[。！？]/gu;
// What a cut leaves of a word or, in a script with no spaces, of a character.
const CUT_START = /^(\S{0,20} |[\udc00-\udfff])/;
const CUT_END = /( \S{0,20}|[\ud800-\udbff])$/;

/** The sentence of `text` that holds the link from `start` to `end`, cut short if it is long. */
export function excerptAround(text: string, start: number, end: number): Excerpt {
  const stops = Array.from(text.matchAll(SENTENCE_END), (stop) => stop.index + stop[0].length);
  // A link may start a sentence with a lowercase letter.
  const startsOne = /(?<!\b(?:e\.g|i\.e|cf|vs))[.!?] $/.test(
    text.slice(Math.max(0, start - 7), start),
  );
  const from = startsOne ? start : (stops.findLast((stop) => stop <= start) ?? 0);
  const to = stops.find((stop) => stop > end) ?? text.length;
  const before =
    start - from > REACH
      ? `…${text.slice(start - REACH, start).replace(CUT_START, '')}`
      : text.slice(from, start);
  const after =
    to - end > REACH
      ? `${text.slice(end, end + REACH).replace(CUT_END, '')}…`
      : text.slice(end, to);
  return [before.trimStart(), text.slice(start, end), after.trimEnd()];
}
