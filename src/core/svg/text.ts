import { isSafeUrl, withBase } from '../url.ts';
import type { Layout } from './layout.ts';
import { CODE_FONT, CODE_SIZE, FONT_SIZE } from './measure.ts';
import type { Run } from './wrap.ts';
import { element, escapeXml } from './xml.ts';

/** From the middle of a line to its baseline. Not every program knows `dominant-baseline`. */
const BASELINE = FONT_SIZE * 0.35;

export const isLink = ({ style }: Run): boolean => Boolean(style.href && isSafeUrl(style.href));

/** One element a line, whose runs the reader's own font spaces. */
export function drawText(layout: Layout, isRtl: boolean, base: string): string {
  const lines = layout.lines.map(({ x, y, runs }) => {
    const content = runs.map((run) => drawRun(run, isRtl, base)).join('');
    const start = { x: isRtl ? layout.width - x : x, y: y + BASELINE };
    // Without this, librsvg drops the spaces between runs.
    return element('text', { ...start, 'xml:space': 'preserve' }, content);
  });
  return element('g', { fill: 'currentColor' }, lines.join('\n'));
}

function drawRun(run: Run, isRtl: boolean, base: string): string {
  const { ink, bold, italic, code, isolated, href = '' } = run.style;
  const attributes = {
    class: `wf-ink-${isLink(run) ? 'link' : ink}`,
    'font-weight': bold && 600,
    'font-style': italic && 'italic',
    'font-family': code && CODE_FONT,
    'font-size': code && CODE_SIZE,
    'text-decoration': isLink(run) && 'underline',
  };
  // Or the slash of "src/" would jump to its other end.
  const text = isRtl && (code || isolated) ? `\u2068${run.text}\u2069` : run.text;
  const span = element('tspan', attributes, escapeXml(text));
  return isLink(run) ? element('a', { href: withBase(href, base) }, span) : span;
}
