/** The words around a link, and its own. */
export type Excerpt = [before: string, link: string, after: string];

const REACH = 140;
// A stop before a small letter ends an abbreviation, not a sentence.
const SENTENCE_END = /[.!?…؟]["'”’)\]]{0,3}(?= [^\p{Ll}])|[。！？]/gu;

/** The sentence of `text` that holds the link from `start` to `end`, cut short if it is long. */
export function sentenceAround(text: string, start: number, end: number): Excerpt {
  // The capital stands in for the link, which may start a sentence with any letter.
  let before = `${text.slice(Math.max(0, start - REACH), start)}A`;
  const previous = [...before.matchAll(SENTENCE_END)].findLast(
    ({ index }) => !/\b(e\.g|i\.e|cf|vs)$/.test(before.slice(0, index)),
  );
  if (previous) before = before.slice(previous.index + previous[0].length);
  else if (start > REACH) before = `…${before.replace(/^\S{0,20} /, '')}`;

  let after = text.slice(end, end + REACH);
  const [next] = after.matchAll(SENTENCE_END);
  if (next) after = after.slice(0, next.index + next[0].length);
  else if (end + REACH < text.length) after = `${after.replace(/ \S{0,20}$/, '')}…`;

  const whole = (part: string) => part.replace(/\p{Surrogate}/gu, '');
  return [whole(before.slice(0, -1)).trimStart(), text.slice(start, end), whole(after).trimEnd()];
}
