import type { Link } from 'mdast';
import type { MarkedLink } from './link-marker.ts';

/** Each link's line and column, in turn. The links themselves would keep their pages' HTML alive. */
export function placesOf(links: readonly MarkedLink[]): Uint32Array {
  const places = new Uint32Array(links.length * 2);
  links.forEach(({ at }, n) => {
    places[2 * n] = at.line;
    places[2 * n + 1] = at.column;
  });
  return places;
}

/**
 * The nodes of wikilinks whose places a rendered page has told, which spares parsing it again.
 * Nothing, if it would take a parser to find where one of them ends.
 */
export function nodesOfKnownLinks(text: string, places: Uint32Array): Link[] | undefined {
  const lineStarts = [0, ...[...text.matchAll(/\n/g)].map(({ index }) => index + 1)];
  const nodes: Link[] = [];
  for (let n = 0; n < places.length; n += 2) {
    const at = { line: places[n] ?? 0, column: places[n + 1] ?? 0 };
    const start = (lineStarts[at.line - 1] ?? 0) + at.column - 1;
    const end = text.indexOf(']]', start) + 2;
    if (!/^\[\[[^`\]]+(?<!\\)\]\]$/.test(text.slice(start, end))) return undefined;
    const point = (offset: number) => ({
      line: at.line,
      column: at.column + offset - start,
      offset,
    });
    nodes.push({
      type: 'link',
      url: '',
      children: [],
      position: { start: point(start), end: point(end) },
    });
  }
  // Footnotes are rendered last, wherever they are written.
  return nodes.sort((a, b) => (a.position?.start.offset ?? 0) - (b.position?.start.offset ?? 0));
}
