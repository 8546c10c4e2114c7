// Code, math and HTML: spans whose content is not Obsidian's syntax. Each reader returns where the
// span ends, or where to go on if there is none.
import type { SkippedMarker, Source } from './source.ts';
import type { Block } from './tokens.ts';

const BACKTICKS = /`+/y;
const INLINE_MATH = /\$(?!\s)(?:[^$`\n\\]|\\.){1,2000}(?<!\s)\$(?!\d)/y;
const AUTOLINK = /<[a-z][a-z\d+.-]{1,31}:[^\s<>]*>/iy;
const HTML_TAG =
  /<\/?([a-z][a-z\d-]*)(?:\s+[a-z_:][\w:.-]*(?:\s*=\s*(?:"[^"]*"|'[^']*'|[^\s"'=<>`]+))?){0,100}\s*\/?>/iy;
const RAW_ELEMENTS = new Set(['pre', 'code', 'script', 'style', 'textarea']);

/** Finds the ends of one block's code spans in linear time, however many backticks are unmatched. */
export function createCodeReader(source: Source, block: Block): (at: number) => number {
  const lastRuns = new Map<number, number>();
  let searchedTo = -1;
  const runAt = (at: number) => source.match(BACKTICKS, at)?.[0].length ?? 1;

  // The spans of this block that hide a comment marker, and do not look as if they were meant to.
  const doubtful: [marker: SkippedMarker, backtick: number][] = [];
  function checkSpan(start: number, end: number): void {
    if (Math.min(source.find('%%', start), source.find('<!--', start)) > end) return;
    const span = source.text.slice(start, end);
    const [before, after] = [source.text[start - 1] ?? '', source.text[end] ?? ''];
    if (!/\w/.test(before + after) && /^`+[^\s`](?:.*[^\s`])?`+$/s.test(span)) return;
    const isApostrophe = /^[a-z]`[a-z]/i.test(before + span);
    const endsAtOpener = /^`+[^\s`].*\s`+\w$/s.test(span + after);
    const from = start + span.search(/%%|[<[]/);
    const marker = { from, strayBacktick: isApostrophe || endsAtOpener ? start : undefined };
    source.skippedMarkers.push(marker);
    doubtful.push([marker, start]);
  }

  return (at) => {
    const length = runAt(at);
    if (searchedTo !== block.end || (lastRuns.get(length) ?? 0) > at) {
      for (let next = source.find('`', at + length); next < block.end;) {
        const nextLength = runAt(next);
        if (nextLength === length) {
          if (source.forPages) checkSpan(at, next + length);
          return next + length;
        }
        lastRuns.set(nextLength, Math.max(next, lastRuns.get(nextLength) ?? 0));
        next = source.find('`', next + nextLength);
      }
      searchedTo = block.end;
    }
    // A backtick is left over, so an earlier one may have opened a span by mistake.
    for (const [marker, backtick] of doubtful.splice(0)) marker.strayBacktick = backtick;
    return at + length;
  };
}

/** Only what opens a line may reach past its block, over blank lines. */
function opensLine({ text }: Source, at: number, block: Block): boolean {
  let before = at;
  while (before > block.start && ' \t>'.includes(text[before - 1] ?? '')) before--;
  return before === block.start || text[before - 1] === '\n';
}

function skipTo(source: Source, closer: string, at: number, from: number, block: Block) {
  const end = source.find(closer, from) + closer.length;
  return end <= block.end || (end < Infinity && opensLine(source, at, block)) ? end : undefined;
}

export function readMath(source: Source, at: number, block: Block): number {
  const display = source.text[at + 1] === '$';
  const found = display ? displayMathEnd(source, at, block) : inlineMathEnd(source, at, block);
  const end = found ?? at + (display ? 2 : 1);
  if (source.forPages) {
    const range = { start: at, end };
    source.tokens.push(
      found ? { kind: 'math', ...range, display, block } : { kind: 'literal', ...range },
    );
  }
  if (display) source.addCommentsWithin(at, end);
  return end;
}

function displayMathEnd(source: Source, at: number, block: Block): number | undefined {
  const end = skipTo(source, '$$', at, at + 2, block);
  if (!source.forPages) return end;
  // In a table, as in a column of prices, a formula ends with its cell.
  if (block.isTable) return end && !leavesCell(source.text.slice(at, end)) ? end : undefined;
  if (end) return end;
  // A formula that starts after some text may have lines that look like a list or a heading.
  const close = source.find('$$', at + 2);
  return close < source.find('\n\n', at) && opensLine(source, close, block) ? close + 2 : undefined;
}

function inlineMathEnd(source: Source, at: number, block: Block): number | undefined {
  const math = source.match(INLINE_MATH, at)?.[0];
  // Two prices with a comment or a link between them are likelier than these in a formula.
  if (!math || /%%|\s\[\[\p{L}{2}/u.test(math)) return undefined;
  return source.forPages && block.isTable && leavesCell(math) ? undefined : at + math.length;
}

const leavesCell = (text: string) => /\n|(?<!\\)\|/.test(text);

export function readHtml(source: Source, at: number, block: Block): number {
  if (source.text.startsWith('<!--', at)) {
    const end = skipTo(source, '-->', at, at + 2, block);
    if (end === undefined) return readUnclosedComment(source, at, block);
    source.tokens.push({ kind: 'html-comment', start: at, end });
    source.addCommentsWithin(at, end);
    return end;
  }
  const [tag, name = ''] = source.match(AUTOLINK, at) ?? source.match(HTML_TAG, at) ?? [];
  if (!tag || at + tag.length > block.end) return at + 1;
  const isRaw = tag[1] !== '/' && RAW_ELEMENTS.has(name);
  const tagEnd = at + tag.length;
  const end = (isRaw && skipTo(source, `</${name}>`, at, tagEnd, block)) || tagEnd;
  source.tokens.push({ kind: 'html', start: at, end: tagEnd });
  source.addCommentsWithin(at, end);
  return end;
}

/** A `<!--` that opens a line hides the rest of the note from readers, but leaves it in the page's HTML. */
function readUnclosedComment(source: Source, start: number, block: Block): number {
  if (!source.forPages || block.rigid || !opensLine(source, start, block)) return start + 1;
  const end = source.text.length;
  source.tokens.push({ kind: 'html-comment', start, end, unclosed: true });
  return end;
}
