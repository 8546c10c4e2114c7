import { LINE_HEIGHT, SITE_GRAPH_WIDTH, type GraphNode, type SiteGraph } from './model.ts';
import { arrowhead, at, linkSvg, textSvg, towards, type Point } from './svg-parts.ts';

/** The content of the drawing of a whole site. */
export function siteSvg({ groups, nodes, edges }: SiteGraph): string {
  const bands = groups.map(({ label, y, height }) => {
    const box = `<rect x="0.5" y="${y + 0.5}" width="${SITE_GRAPH_WIDTH - 1}" height="${height - 1}" rx="8"/>`;
    return `<g data-part="folder">${box}${textSvg([label], [12, y + 18], 'start')}</g>`;
  });
  // Each node has its own copy of its lines, which it shows when it is hovered or focused.
  const own = nodes.map(() => '');
  const all = edges.map(([from, to]) => {
    const curve = curveOf(nodes[from] as GraphNode, nodes[to] as GraphNode);
    own[from] += curve;
    own[to] += curve;
    return curve;
  });
  const dots = nodes.map(({ title, href, x, y, radius, lines }, n) => {
    const content =
      `<rect x="${x - 54}" y="${y - 12}" width="108" height="52"/>` +
      `<circle cx="${x}" cy="${y}" r="${radius}"/>` +
      textSvg(lines, [x, y + 10 + (lines.length * LINE_HEIGHT) / 2], 'middle');
    return `<g data-part="node"><path d="${own[n]}"/>${linkSvg(href, title, content)}</g>`;
  });
  const density = edges.length > 150 ? ' data-dense' : '';
  return `${bands.join('')}<path data-part="links"${density} d="${all.join('')}"/>${dots.join('')}`;
}

/** A link bends to one side, so that one in the other direction does not cover it. */
function curveOf(from: GraphNode, to: GraphNode): string {
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const bend = Math.min(0.12, 30 / Math.hypot(dx, dy));
  const control: Point = [from.x + dx / 2 + dy * bend, from.y + dy / 2 - dx * bend];
  const tip = towards([to.x, to.y], control, to.radius + 3);
  return `M${from.x} ${from.y}Q${at(control)} ${at(tip)}${arrowhead(tip, control)}`;
}
