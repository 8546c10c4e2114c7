import { satteri } from './libraries.ts';

interface Node {
  type: string;
  url?: string;
  identifier?: string;
  children?: Node[];
  position?: { start: { offset?: number } };
}

/** In reading order, and without recursion, since emphasis can nest to any depth. */
function flatten(root: Node): Node[] {
  const nodes: Node[] = [];
  const stack = [root];
  for (let node; (node = stack.pop());) {
    nodes.push(node);
    for (const child of node.children?.toReversed() ?? []) stack.push(child);
  }
  return nodes;
}

/**
 * Astro fails a build over one local image that it cannot find, and it sees images where Obsidian
 * does not, as between two dollar signs. Those become text.
 */
export function escapeStrayImages(markdown: string, bundled: string[]): string {
  if (!markdown.includes('![')) return markdown;
  const placed = new Set(bundled);
  const nodes = flatten(
    satteri().markdownToMdast(markdown, { features: { frontmatter: false } }) as Node,
  );
  const definitions = new Map(
    nodes.filter(({ type }) => type === 'definition').map((node) => [node.identifier, node.url]),
  );
  let output = '';
  let at = 0;
  for (const { type, url, identifier, position } of nodes) {
    const source =
      type === 'imageReference' ? definitions.get(identifier) : type === 'image' && url;
    if (!source || URL.canParse(source) || source.startsWith('/') || placed.has(source)) continue;
    const bracket = (position?.start.offset ?? 0) + 1;
    output += `${markdown.slice(at, bracket)}\\`;
    at = bracket;
  }
  return output + markdown.slice(at);
}
