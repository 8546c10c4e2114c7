import { formatLabel } from '../../core/format-label.ts';
import { LABEL_GAP, LINE_HEIGHT, PAGE_GRAPH_WIDTH, type PageGraph } from './model.ts';
import { arrowhead, at, lineText, linkSvg, towards, type Point } from './svg-shapes.ts';
import type { GraphLabels } from './translations.ts';

const MIDDLE = PAGE_GRAPH_WIDTH / 2;

/** The content of the drawing of a page and its neighbours. */
export function pageSvg({ centre, neighbours }: PageGraph, labels: GraphLabels): string {
  const nodes = neighbours.map(({ title, href, direction, x, y, radius, lines }) => {
    const isLeft = x < MIDDLE;
    const edge = centre.y + Math.sign(y - centre.y) * (centre.height / 2 + 3);
    const inner: Point = [MIDDLE + (x - MIDDLE) * 0.62, edge];
    const outer = towards([x, y], inner, radius + 3);
    const heads = [
      direction !== 'out' && arrowhead(inner, outer),
      direction !== 'in' && arrowhead(outer, inner),
    ];
    const path = `<path d="M${at(inner)}L${at(outer)}${heads.filter(Boolean).join('')}"/>`;
    const [left, right] = isLeft ? [1, x + 8] : [x - 8, PAGE_GRAPH_WIDTH - 1];
    const content =
      `<rect x="${left}" y="${y - 16}" width="${right - left}" height="32"/>` +
      `<circle cx="${x}" cy="${y}" r="${radius}"/>` +
      textSvg(lines, [x + (isLeft ? -LABEL_GAP : LABEL_GAP), y], isLeft ? 'end' : 'start');
    const link = linkSvg(href, formatLabel(labels[direction], { title }), content);
    return `<g data-part="node" data-direction="${direction}">${path}${link}</g>`;
  });
  const { lines, y, width, height } = centre;
  const box = `<rect x="${MIDDLE - width / 2}" y="${y - height / 2}" width="${width}" height="${height}" rx="14"/>`;
  return `<g data-part="current">${box}${textSvg(lines, [MIDDLE, y], 'middle')}</g>${nodes.join('')}`;
}

/** A label whose lines are centred on `y`. */
function textSvg(lines: string[], [x, y]: Point, anchor: string): string {
  const first = y + 4 - ((lines.length - 1) * LINE_HEIGHT) / 2;
  const spans = lines.map(
    (line, n) => `<tspan x="${x}" y="${first + n * LINE_HEIGHT}">${lineText(line)}</tspan>`,
  );
  return `<text text-anchor="${anchor}">${spans.join('')}</text>`;
}
