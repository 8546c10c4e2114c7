import type { Data, Nodes, Parents, PhrasingContent } from 'mdast';
import { compact } from '../core/model.ts';
import { readImageLabel } from '../links/images.ts';
import { restoreCitation } from './citation.ts';
import { linkAttribute, linkMarker } from './link-marker.ts';
import type { PageSource } from './page.ts';
import type { SiteLinks } from './site-links.ts';
import type { TreeEditor } from './tree-editor.ts';
import { readBlockId, readWikilink, type Wikilink } from './wikilink.ts';

/** Turns one page's wikilinks and block ids into ordinary nodes. Returns whether it took the node. */
export function createLinkVisitor(
  page: PageSource,
  links: SiteLinks,
  secret: string,
  editor: TreeEditor,
) {
  const options = links.optionsOf(page.file);

  function toNode({ target, isEmbed, label, labelNodes }: Wikilink, node: Nodes): PhrasingContent {
    const link = { at: page.locate(node.position?.start), target, isEmbed };
    const resolved = links.resolve(link);
    if (resolved.image) {
      const { alt, ...size } = readImageLabel(target, label);
      return { type: 'image', url: resolved.image, alt, data: element(undefined, compact(size)) };
    }
    // A missing image's label is its size, which would say nothing.
    const hasLabel = labelNodes.length > 0 && !(isEmbed && resolved.href === undefined);
    const children = hasLabel ? labelNodes : [text(resolved.label)];
    const properties = compact({
      className: resolved.className?.split(/\s+/),
      [linkAttribute(secret)]: linkMarker(link, hasLabel, resolved),
    });
    return resolved.href === undefined
      ? span(properties, children)
      : { type: 'link', url: resolved.href, children, data: element(undefined, properties) };
  }

  function anchorBlock(paragraph: Parents, above: Nodes | undefined, id: string): void {
    const [first, last] = [paragraph.children[0], paragraph.children.at(-1)];
    if (!first || last?.type !== 'text') return;
    const rest = last.value.slice(0, -id.length).trimEnd();
    if (first !== last || rest) {
      editor.insertBefore(first, span({ id }));
      return editor.replace(last, [text(rest)]);
    }
    // On a line of its own, the id names the block above.
    editor.insertBefore(above ?? paragraph, {
      type: 'paragraph',
      children: [],
      data: element('div', { id }),
    });
    editor.replace(paragraph, []);
  }

  return (node: Nodes, index: number, siblings: readonly Nodes[]): boolean => {
    const id = options.disable ? undefined : readBlockId(node, page);
    if (id) anchorBlock(node as Parents, siblings[index - 1], id);
    if (
      node.type === 'text' &&
      !options.normalizeEscapedWikilink &&
      page.sourceOf(node).includes('[\\[')
    ) {
      editor.replace(node, [text(node.value.replaceAll('[[', '[\\['))]);
    }

    const wikilink = readWikilink(node, page);
    if (wikilink === undefined) return false;
    if (wikilink === 'citation' && restoreCitation(siblings, index, page, editor)) return true;
    const isText = typeof wikilink === 'string' || options.disable;
    editor.replace(node, [isText ? text(page.sourceOf(node)) : toNode(wikilink, node)]);
    return true;
  };
}

const text = (value: string) => ({ type: 'text', value }) as const;

const element = (hName: string | undefined, hProperties: object) =>
  compact({ hName, hProperties }) as Data;

/** Markdown has no node for a span, but both processors let a node name its element. */
const span = (properties: object, children: PhrasingContent[] = []): PhrasingContent => ({
  type: 'emphasis',
  children,
  data: element('span', properties),
});
