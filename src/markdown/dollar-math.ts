// A site with no math plugin may still typeset `$…$` in the browser, where `[[1, 2]]` is a matrix.
// Escapes, code and wikilinks come first, so that their dollar signs open nothing. A price is no
// math: as in Pandoc, no space stands inside the signs, and no digit after them.
const SPANS =
  /\\[^]|`[^`\n]{0,2000}`|\[\[[^\]\n]{0,1000}\]\]|(\$\$(?:[^$`\n]|\n(?![ \t\r]*\n)){1,5000}\$\$|\$(?!\s)[^$`\n]{1,1000}(?<![\s\\])\$(?!\d))/g;

/** The offsets of each `[[` that stands in math. */
export function bracketsInMath(text: string): Set<number> {
  const offsets = new Set<number>();
  for (const { 1: math = '', index } of text.includes('$') ? text.matchAll(SPANS) : []) {
    for (const brackets of math.matchAll(/!?(?=\[\[)/g)) offsets.add(index + brackets.index);
  }
  return offsets;
}
