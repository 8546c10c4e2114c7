import type { PageSource } from '../../markdown/page-source.ts';
import type { WikilinkFact } from '../../site/running-text.ts';

const WORDS = String.raw`[\p{L}\p{N}]+(?:(?:[ ._/#-]|, )[\p{L}\p{N}]+)*`;
const STYLED_WORDS = String.raw`(\*\*?|\x60)${WORDS}\1`;

/** A text that means nothing to Markdown, nor to smart punctuation. */
const INERT_TEXT = new RegExp(`^${WORDS}$`, 'u');
/** Emphasis and code between spaces can pair with nothing outside the label. */
const STYLED = new RegExp(`(?<=^| )${STYLED_WORDS}(?= |$)`, 'gu');
/** Other characters could make an ordinary link part of something else, as "!" does. */
const [SAFE_BEFORE, SAFE_AFTER] = ['\n (*_', '\n )*_.,:;!?'];
/** What may be the line under a table's header. */
const TABLE_RULE = /^[\s>|:]*-[\s|:-]*$/;

export const isInert = (text: string): boolean => INERT_TEXT.test(text);

/** Whether an ordinary link in a wikilink's place would read the same, and change nothing around it. */
export function standsAlone(
  link: WikilinkFact,
  previous: WikilinkFact | undefined,
  source: PageSource,
): boolean {
  const { text } = source;
  const { target, label, start, end } = link;
  const insideLength = target.length + (label ? label.length + 1 : 0);
  if (end - start !== insideLength + '[[]]'.length || link.isAmbiguous) return false;
  if (!SAFE_BEFORE.includes(text.charAt(start - 1)) || !SAFE_AFTER.includes(text.charAt(end)))
    return false;
  // In `[[a|see [[b]] too]]`, only the inner brackets keep the outer ones from being a wikilink.
  const before = text.slice(Math.max(previous?.end ?? 0, start - link.at.column + 1), start);
  if (before.includes('[[') || !isInert(target)) return false;
  if (!label) return true;
  // Without the label's pipe, a line may have just as many cells as the one under it.
  const nextLine = source.lineFrom({ line: link.at.line + 1, column: 1 });
  return isInert(label.replace(STYLED, 'x')) && !TABLE_RULE.test(nextLine);
}
