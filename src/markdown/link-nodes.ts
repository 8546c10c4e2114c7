import type { Data, Image, Link, Paragraph, PhrasingContent, Text } from 'mdast';
import { compact } from '../core/model.ts';
import { readImageLabel } from '../features/links/images.ts';
import { restoreCitation } from './citation.ts';
import { createLinkMarker, type MarkerSettings } from './link-marker.ts';
import type { PageSource } from './page.ts';
import type { SiteLinks } from './site-links.ts';
import type { TreeEditor, Visitors } from './tree-editor.ts';
import { mayHoldBlockIds, readBlockId, readWikilink } from './wikilink.ts';

/** Turns one page's wikilinks and block ids into ordinary nodes. */
export function linkVisitors(
  page: PageSource,
  links: SiteLinks,
  settings: MarkerSettings,
): Visitors {
  const [hasLinks, hasIds] = [/\[\\?\[/.test(page.text), mayHoldBlockIds(page.text)];
  if (!hasLinks && !hasIds) return {};
  const options = links.optionsOf(page.file);
  const marker = createLinkMarker(page.file, settings);

  function convert(node: Link | Image, editor: TreeEditor): void {
    const wikilink = readWikilink(node, page);
    if (wikilink === undefined || (wikilink === 'citation' && restoreCitation(node, page, editor)))
      return;
    if (typeof wikilink === 'string' || options.disable)
      return editor.replace(node, [text(page.sourceOf(node))]);

    const { target, isEmbed, label } = wikilink;
    const resolved = links.resolve(wikilink);
    if (resolved.image) {
      const { alt, ...size } = readImageLabel(target, label);
      return editor.replace(node, [
        { type: 'image', url: resolved.image, alt, data: { hProperties: compact(size) } as Data },
      ]);
    }
    // A missing image's label is its size, which would say nothing.
    const hasLabel = label !== '' && !(isEmbed && resolved.href === undefined);
    const hProperties: Record<string, unknown> = resolved.className
      ? { className: resolved.className.split(' ') }
      : {};
    hProperties[marker.attribute] = marker.valueOf(wikilink, hasLabel, resolved);
    const data = { hProperties } as Data;
    const hasItsWords =
      hasLabel || (node.url === resolved.label && !page.sourceOf(node).includes('|'));
    if (node.type === 'link' && resolved.href !== undefined && hasItsWords) {
      return editor.updateLink(node, resolved.href, data);
    }
    const children =
      hasLabel && node.type === 'link' ? node.children : [text(hasLabel ? label : resolved.label)];
    editor.replace(node, [
      resolved.href === undefined
        ? span(hProperties, children)
        : { type: 'link', url: resolved.href, children, data },
    ]);
  }

  function anchorBlock(paragraph: Paragraph, editor: TreeEditor): void {
    const id = readBlockId(paragraph, page);
    if (!id) return;
    const [first, last] = [paragraph.children[0], paragraph.children.at(-1) as Text];
    const rest = last.value.slice(0, -id.length).trimEnd();
    if (first && (first !== last || rest)) {
      editor.insertBefore(first, span({ id }));
      return editor.replace(last, [text(rest)]);
    }
    // On a line of its own, the id names the block above.
    const [siblings, index] = editor.siblingsOf(paragraph);
    const data = { hName: 'div', hProperties: { id } } as Data;
    editor.insertBefore(siblings[index - 1] ?? paragraph, {
      type: 'paragraph',
      children: [],
      data,
    });
    editor.replace(paragraph, []);
  }

  function keepEscape(node: Text, editor: TreeEditor): void {
    if (page.sourceOf(node).includes('[\\['))
      editor.replace(node, [text(node.value.replaceAll('[[', '[\\['))]);
  }

  return {
    ...(hasLinks && { link: convert, image: convert }),
    ...(hasIds && !options.disable && { paragraph: anchorBlock }),
    ...(!options.normalizeEscapedWikilink && { text: keepEscape }),
  };
}

const text = (value: string) => ({ type: 'text', value }) as const;

/** Markdown has no node for a span, but both processors let a node name its element. */
const span = (hProperties: object, children: PhrasingContent[] = []): PhrasingContent => ({
  type: 'emphasis',
  children,
  data: { hName: 'span', hProperties } as Data,
});
