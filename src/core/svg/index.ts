import { plainText } from '../inline.ts';
import type { Drawing, Figure, Paragraph } from './figure.ts';
import { FILE_STYLES } from './file-styles.ts';
import { layOut } from './layout.ts';
import { FONT, FONT_SIZE } from './measure.ts';
import { drawShapes } from './shapes.ts';
import { drawText, isLink } from './text.ts';
import { element, escapeXml } from './xml.ts';

export type { Figure, Paragraph } from './figure.ts';

export interface SvgOptions {
  /** For a page that has our stylesheet, and so gives the colours. By default it is a file. */
  inline?: boolean;
  /** Goes before links that start with `/`. */
  base?: string;
}

const FILE_MARGIN = 12;

/** The one layout for trees and hierarchies. */
export function drawSvg(drawing: Drawing, { inline, base = '' }: SvgOptions): string {
  const layout = layOut(drawing);
  const outline = outlineOf(drawing.roots);
  const isRtl = readsRightToLeft(outline);
  const margin = inline ? 0 : FILE_MARGIN;
  const [width, height] = [Math.ceil(layout.width) + 2 * margin, layout.height + 2 * margin];
  const paper = { class: 'wf-ink-paper', x: -margin, y: -margin, width, height };

  const content = [
    element('title', {}, escapeXml(drawing.title)),
    element('desc', {}, escapeXml(outline)),
    inline ? '' : element('style', {}, FILE_STYLES),
    // Where styles are dropped, `color` leaves black lines on white paper.
    inline ? '' : element('rect', { ...paper, color: '#fff', fill: 'currentColor' }),
    drawShapes(layout, isRtl),
    drawText(layout, isRtl, base),
  ];
  const attributes = {
    xmlns: 'http://www.w3.org/2000/svg',
    class: inline ? 'wf-svg' : 'wf-svg-file',
    viewBox: `${-margin} ${-margin} ${width} ${height}`,
    width,
    height,
    // A screen reader does not look inside an image, so links there would be out of its reach.
    role: layout.lines.some(({ runs }) => runs.some(isLink)) ? 'group' : 'img',
    'aria-label': drawing.title,
    direction: isRtl ? 'rtl' : 'ltr',
    'font-family': FONT,
    'font-size': FONT_SIZE,
  };
  return `${element('svg', attributes, content.filter(Boolean).join('\n'))}\n`;
}

/** A drawing takes its direction from its words and not its page, so that a file and an untranslated page come out right. */
function readsRightToLeft(text: string): boolean {
  const rtl = text.replace(/[^\p{sc=Arabic}\p{sc=Hebrew}\p{sc=Syriac}\p{sc=Thaana}]+/gu, '');
  return rtl.length * 2 > text.replace(/\P{L}+/gu, '').length;
}

const wordsOf = (paragraphs: Paragraph[]) =>
  paragraphs
    .flat()
    .map(({ text }) => plainText(text))
    .filter(Boolean)
    .join(' – ');

/** The drawing in words. It is numbered, since a screen reader does not speak an indent. */
function outlineOf(figures: Figure[], prefix = ''): string {
  const entries = figures.map(({ label, paragraphs, children }, index) => {
    const number = `${prefix}${index + 1}.`;
    const lead = label ? `${wordsOf([label])}: ` : '';
    return `${number} ${lead}${wordsOf(paragraphs)}\n${outlineOf(children, number)}`;
  });
  return entries.join('');
}
