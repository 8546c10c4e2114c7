import type { Nodes } from 'mdast';
import { nodesOf } from '../../../markdown/nodes.ts';
import { satteri } from './libraries.ts';

/**
 * Astro fails a build over one local image that it cannot find, and it sees images where Obsidian
 * does not, as between two dollar signs. Such images become text.
 */
export function escapeStrayImages(markdown: string, bundled: string[]): string {
  if (!markdown.includes('![')) return markdown;
  const placed = new Set(bundled);
  const root = satteri().markdownToMdast(markdown, { features: { frontmatter: false } });
  const nodes = nodesOf(root as Nodes);
  const definitions = new Map(
    nodes.filter((node) => node.type === 'definition').map((node) => [node.identifier, node.url]),
  );
  let output = '';
  let at = 0;
  for (const node of nodes) {
    const source =
      node.type === 'imageReference'
        ? definitions.get(node.identifier)
        : node.type === 'image' && node.url;
    if (!source || URL.canParse(source) || source.startsWith('/') || placed.has(source)) continue;
    const bracket = (node.position?.start.offset ?? 0) + 1;
    output += `${markdown.slice(at, bracket)}\\`;
    at = bracket;
  }
  return output + markdown.slice(at);
}
