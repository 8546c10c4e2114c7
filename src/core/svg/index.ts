import type { Drawing } from './figure.ts';
import { FILE_STYLES } from './file-styles.ts';
import { layOut } from './layout.ts';
import { FONT, FONT_SIZE } from './measure.ts';
import { outlineOf } from './outline.ts';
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
    // An image has no parts, so its links would be out of a screen reader's reach.
    role: layout.lines.some(({ runs }) => runs.some(isLink)) ? 'group' : 'img',
    'aria-label': drawing.title,
    direction: isRtl ? 'rtl' : 'ltr',
    'font-family': FONT,
    'font-size': FONT_SIZE,
  };
  return `${element('svg', attributes, content.filter(Boolean).join('\n'))}\n`;
}

/** By its own words and not by its page, so that a file and an untranslated page come out right. */
function readsRightToLeft(text: string): boolean {
  const rtl = text.replace(/[^\p{sc=Arabic}\p{sc=Hebrew}\p{sc=Syriac}\p{sc=Thaana}]+/gu, '');
  return rtl.length * 2 > text.replace(/\P{L}+/gu, '').length;
}
