import type { Nodes } from 'mdast';
import { fenceAttributes, fencedBlock } from '../features/agents/markdown-text.ts';
import type { FenceKind } from '../core/fence.ts';
import type { Model } from '../core/model.ts';

type Element = Extract<Nodes, { type: 'mdxJsxFlowElement' | 'mdxJsxTextElement' }>;

/** Pairs each of our components in an MDX page with its fence. Models that no element accounts for are the `rest`. */
export function placeComponents(
  nodes: readonly Nodes[],
  { kinds, components }: { kinds: readonly FenceKind[]; components: readonly Model[] },
  readText: (src: string) => string | undefined,
) {
  const placed = new Map<Nodes, (margin: string) => string>();
  const rest: string[] = [];
  const imports = nodes.flatMap((node) => (node.type === 'mdxjsEsm' ? node.value : [])).join('\n');

  for (const kind of kinds) {
    const names = localNames(imports, kind.component);
    const elements = nodes.filter(
      (node): node is Element =>
        node.type.startsWith('mdxJsx') && names.includes((node as Element).name ?? ''),
    );
    const blocks = components
      .filter(({ type }) => type === kind.name)
      .map((model) => ({
        info: kind.name + fenceAttributes(kind.attributesOf?.(model) ?? {}),
        text: model.source,
      }));
    // A component of the site's own may hold further ones, and then order tells nothing.
    const isPaired = blocks.length === elements.length;
    if (!isPaired) rest.push(...blocks.map(({ info, text = '' }) => fencedBlock(info, text)));

    elements.forEach((element, n) => {
      const src = srcOf(element);
      const { info = kind.name, text = src && readText(src) } = (isPaired && blocks[n]) || {};
      if (text) placed.set(element, (margin) => inPlace(element, info, text, margin));
      else if (blocks.length > 0) placed.set(element, () => '');
    });
  }
  return { placed, rest };
}

function inPlace(element: Element, info: string, text: string, margin: string): string {
  const caption = element.children.map(wordsOf).join(' ').trim();
  const isInline = element.type === 'mdxJsxTextElement';
  const block =
    fencedBlock(info, text, isInline ? '' : margin) +
    (caption && `\n${isInline ? '' : margin}${caption}`);
  return isInline ? `\n${block}\n` : block;
}

const wordsOf = (node: Nodes): string =>
  node.type === 'text' || node.type === 'inlineCode'
    ? node.value
    : 'children' in node
      ? node.children.map(wordsOf).join('')
      : '';

function srcOf({ attributes }: Element): string | undefined {
  const value = attributes.find((each) => 'name' in each && each.name === 'src')?.value;
  return typeof value === 'string' ? value : undefined;
}

/** The names under which a page has imported one of our components. */
function localNames(imports: string, component: string): string[] {
  const ours =
    /import\s+([^'";]+?)\s+from\s*['"]starlight-wayfinder\/components(?:\/(\w+)(?:\.astro)?)?['"]/g;
  return [...imports.matchAll(ours)].flatMap(([, clause = '', subpath]) => {
    const named = new RegExp(`[{,]\\s*${component}(?:\\s+as\\s+([\\w$]+))?\\s*[,}]`).exec(clause);
    const namespace = /\*\s*as\s+([\w$]+)/.exec(clause)?.[1];
    return [
      named && (named[1] ?? component),
      namespace && `${namespace}.${component}`,
      subpath === component && /^[\w$]+/.exec(clause)?.[0],
    ].flatMap((name) => name || []);
  });
}
