import { escapeHtml } from '../../core/escape.ts';
import { round } from '../../core/svg/xml.ts';

export type Point = [x: number, y: number];

export const at = ([x, y]: Point): string => `${round(x)} ${round(y)}`;

/** The point that lies a distance from `from`, on the way to `to`. */
export function towards([x, y]: Point, [toX, toY]: Point, distance: number): Point {
  const share = distance / (Math.hypot(toX - x, toY - y) || 1);
  return [x + (toX - x) * share, y + (toY - y) * share];
}

/** Path data for an arrowhead. A marker would need an id, and would not take its line's colour. */
export function arrowhead(tip: Point, from: Point): string {
  const [x, y] = towards(tip, from, 5);
  const [dx, dy] = [(tip[1] - y) * 0.55, (x - tip[0]) * 0.55];
  return `M${at([x + dx, y + dy])}L${at(tip)}L${at([x - dx, y - dy])}`;
}

const RIGHT_TO_LEFT = /[\p{sc=Arabic}\p{sc=Hebrew}]/u;

/** A line of a label. The drawing runs left to right, so other text is isolated to keep its punctuation in place. */
export const lineText = (line: string): string =>
  escapeHtml(RIGHT_TO_LEFT.test(line) ? `\u2068${line}\u2069` : line);

/** The title names the link for screen readers, and shows a label that was cut short in full. */
export const linkSvg = (href: string, title: string, content: string): string =>
  `<a href="${escapeHtml(href)}"><title>${escapeHtml(title)}</title>${content}</a>`;
