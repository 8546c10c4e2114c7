import type { Inline, Span } from '../inline.ts';
import type { Paragraph, TextStyle } from './figure.ts';
import { widthOf } from './measure.ts';

export interface Run {
  text: string;
  style: TextStyle;
}

export interface Line {
  runs: Run[];
  width: number;
}

interface Glyph extends Run {
  width: number;
}

/** An en space, which SVG does not collapse. */
const GAP = '\u2002';
const GAP_WIDTH = 8;
const UNSPACED = /[\p{scx=Han}\p{scx=Kana}\p{scx=Hira}\p{Extended_Pictographic}]/u;
const NEVER_FIRST = /[\p{Pe}\p{Pf}\p{Po}ー\s]/u;
const NEVER_LAST = /[\p{Ps}\p{Pi}]/u;

/** Breaks a paragraph into lines no wider than `width`: between words, or else inside one. */
export function wrap(paragraph: Paragraph, width: number): Line[] {
  const lines: Line[] = [];
  let line: Glyph[] = [];
  let used = 0;
  let lastBreak = 0;
  for (const glyph of glyphsOf(paragraph)) {
    const previous = line.at(-1);
    if (previous && canBreak(previous.text, glyph.text)) lastBreak = line.length;
    while (line.length > 0 && used + glyph.width > width && !isSpace(glyph)) {
      const rest = line.splice(lastBreak || line.length);
      lines.push(toLine(line));
      [line, used, lastBreak] = [rest, sumOf(rest), 0];
    }
    if (line.length === 0 && isSpace(glyph)) continue;
    line.push(glyph);
    used += glyph.width;
  }
  return line.length > 0 ? [...lines, toLine(line)] : lines;
}

const isSpace = ({ text }: Glyph) => text === ' ' || text === GAP;
const sumOf = (glyphs: Glyph[]) => glyphs.reduce((sum, { width }) => sum + width, 0);

function canBreak(before: string, after: string): boolean {
  if (before === ' ' || before === GAP) return true;
  if (NEVER_FIRST.test(after) || NEVER_LAST.test(before)) return false;
  return before === '/' || before === '-' || UNSPACED.test(before) || UNSPACED.test(after);
}

function toLine(glyphs: Glyph[]): Line {
  const runs: Run[] = [];
  const shown = glyphs.slice(0, glyphs.findLastIndex((glyph) => !isSpace(glyph)) + 1);
  for (const { text, style } of shown) {
    const last = runs.at(-1);
    if (last?.style === style) last.text += text;
    else runs.push({ text, style });
  }
  return { runs, width: sumOf(shown) };
}

const segmenter = new Intl.Segmenter();

function* glyphsOf(paragraph: Paragraph): Generator<Glyph> {
  for (const { text: phrase, ...base } of paragraph) {
    for (const { text, style } of runsOf(phrase, base)) {
      const spaced = text.replace(/[ \t\n\r]+/g, ' ');
      for (const each of graphemesOf(spaced))
        yield { text: each, style, width: widthOf(each, style) };
    }
    yield { text: GAP, style: { ink: 'muted' }, width: GAP_WIDTH };
  }
}

function* graphemesOf(text: string): Generator<string> {
  // The segmenter slows down as its text grows.
  for (const [piece] of text.matchAll(/.{1,1000}/gsu)) {
    for (const { segment } of segmenter.segment(piece)) yield segment;
  }
}

function runsOf(text: Inline | Span, style: TextStyle): Run[] {
  if (typeof text === 'string') return [{ text, style }];
  const inner = { ...style };
  if ('href' in text) inner.href = text.href;
  else if ('tag' in text) inner[STYLE_OF_TAG[text.tag]] = true;
  return text.spans.flatMap((span) => runsOf(span, inner));
}

const STYLE_OF_TAG = { em: 'italic', strong: 'bold', code: 'code' } as const;
