import { escapeHtml } from '../../core/escape.ts';
import { round } from '../../core/svg/xml.ts';
import { SITE_LINE_HEIGHT, type SiteGraph, type SiteNode } from './model.ts';
import { arrowhead, at, lineText, linkSvg, towards, type Point } from './svg-shapes.ts';

/** The content of the drawing of a whole site. */
export function siteSvg({ folders, nodes, edges }: SiteGraph): string {
  // Each node has a copy of its links as arrows, which it shows when it is hovered or focused.
  const arrows = nodes.map(() => '');
  const lines = folders.map(() => '');
  for (const [from, to] of edges) {
    const source = nodes[from] as SiteNode;
    const { line, head } = arrowOf(source, nodes[to] as SiteNode);
    lines[source.folder] += line;
    arrows[from] += line + head;
    arrows[to] += line + head;
  }
  // The groups tell a screen reader what the colours show.
  const groups = folders.map((name, index) => {
    const members = nodes.map((node, n) => (node.folder === index ? nodeSvg(node, arrows[n]) : ''));
    return `<g role="group" aria-label="${escapeHtml(name)}" data-color="${index + 1}">${members.join('')}</g>`;
  });
  const density = edges.length > 150 ? ' data-dense' : '';
  const links = lines.map(
    (d, index) => `<path data-part="links"${density} data-color="${index + 1}" d="${d}"/>`,
  );
  return links.join('') + groups.join('');
}

/** Which folder each colour stands for. With a single folder, the colour says nothing. */
export function legendHtml({ folders }: SiteGraph): string {
  const entries = folders.map(
    (name, index) =>
      `<li data-part="folder" data-color="${index + 1}"><bdi dir="ltr">${escapeHtml(name)}</bdi></li>`,
  );
  return entries.length > 1 ? `<ul data-part="legend">${entries.join('')}</ul>` : '';
}

function nodeSvg(node: SiteNode, arrows = ''): string {
  const { title, href, x, y, radius, labelledFrom } = node;
  const reach = Math.max(Math.ceil(radius) + 4, 11);
  const content =
    `<rect x="${x - reach}" y="${y - reach}" width="${2 * reach}" height="${2 * reach}"/>` +
    `<circle cx="${x}" cy="${y}" r="${radius}"/>${labelSvg(node)}`;
  const label = labelledFrom ? ` data-label="${labelledFrom}"` : '';
  return `<g data-part="node"${label}><path d="${arrows}"/>${linkSvg(href, title, content)}</g>`;
}

/** The lines are placed in ems from the dot's edge, because the styles choose the font size. */
function labelSvg({ x, y, radius, lines, anchor, isLabelAbove }: SiteNode): string {
  const firstBaseline = 1 - (isLabelAbove ? lines.length * SITE_LINE_HEIGHT : 0);
  const spans = lines.map(
    (line, n) =>
      `<tspan x="${x}" dy="${n ? SITE_LINE_HEIGHT : firstBaseline}em">${lineText(line)}</tspan>`,
  );
  return `<text aria-hidden="true" y="${round(isLabelAbove ? y - radius : y + radius)}" text-anchor="${anchor}">${spans.join('')}</text>`;
}

function arrowOf(from: SiteNode, to: SiteNode): { line: string; head: string } {
  const edgeOf = (node: SiteNode, other: SiteNode) =>
    towards([node.x, node.y], [other.x, other.y], node.radius + 2).map(Math.round) as Point;
  const [start, tip] = [edgeOf(from, to), edgeOf(to, from)];
  return { line: `M${at(start)}L${at(tip)}`, head: arrowhead(tip, start) };
}
