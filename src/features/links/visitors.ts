import type { Data, Nodes, Paragraph, Parents, PhrasingContent } from 'mdast';
import {
  canHoldWikilinks,
  findWikilinks,
  type InlineGroup,
  type Wikilink,
} from '../../core/find-wikilinks.ts';
import { readImageLabel } from '../../core/image-label.ts';
import { MARK_ATTRIBUTE } from '../../core/marks.ts';
import { compact } from '../../core/model.ts';
import { mayHoldBlockIds } from '../../core/wikilink.ts';
import { elementNode, markNode, textNode } from '../../markdown/nodes.ts';
import type { PageSource } from '../../markdown/page-source.ts';
import type { TreeEditor, Visitors } from '../../markdown/tree-editor.ts';
import { markBlockId } from './block-ids.ts';
import { createLinkMark } from './link-marks.ts';
import type { SiteLinks } from './site-links.ts';

const INLINE_PARENTS = new Set([
  'emphasis',
  'strong',
  'delete',
  'subscript',
  'superscript',
  'textDirective',
  'mdxJsxTextElement',
]);

/** Turns one page's wikilinks and block ids into ordinary nodes. */
export function linkVisitors(page: PageSource, links: SiteLinks): Visitors | undefined {
  const [hasLinks, hasIds] = [/\[\\?\[/.test(page.text), mayHoldBlockIds(page.text)];
  if (!hasLinks && !hasIds) return undefined;
  const options = links.optionsOf(page.file);
  if (options.disable) return undefined;

  // A link is resolved here as well as when its page renders, so that link checkers see a real one.
  function toNodes(wikilink: Wikilink): Nodes[] {
    const { target, label, isEmbed, isAmbiguous, start, end, suffix } = wikilink;
    const written = isAmbiguous ? page.linkText.slice(start, end) : undefined;
    const at = page.locateOffset(start);
    const query = { at, target, isEmbed, isAmbiguous, hasLabel: label !== '', written };
    const resolved = links.resolve(query);
    const { image, href, className } = resolved;
    if (image) {
      const { alt, ...size } = readImageLabel(target, label);
      return [{ type: 'image', url: image, alt, data: { hProperties: compact(size) } as Data }];
    }
    const mark = createLinkMark(query, resolved);
    if (isAmbiguous && href === undefined) return [markNode(mark, wikilink.original())];

    const hProperties: Record<string, unknown> = className
      ? { className: className.split(' ') }
      : {};
    if (!isAmbiguous) hProperties[MARK_ATTRIBUTE] = mark;
    if (href === undefined) {
      // The label of a missing image is its size, which would say nothing.
      const labelled = () => (isEmbed ? [textNode(target)] : wikilink.labelNodes());
      return [elementNode('span', hProperties, label ? labelled() : wikilink.original())];
    }
    const children = (
      label ? wikilink.labelNodes() : [textNode(resolved.label)]
    ) as PhrasingContent[];
    const link: Nodes = { type: 'link', url: href, children, data: { hProperties } as Data };
    return isAmbiguous ? [markNode(mark, suffix ? [link, textNode(suffix)] : [link])] : [link];
  }

  function keepEscapes(group: InlineGroup): void {
    if (!group.nodes.some((node) => node.type === 'text' && page.sourceOf(node).includes('[\\[')))
      return;
    group.content = (group.content ?? group.nodes).map((each) =>
      each.type === 'text' ? textNode(each.value.replaceAll('[[', '[\\[')) : each,
    );
  }

  function convert(parent: Parents, editor: TreeEditor): void {
    const written = page.sourceOf(parent);
    const mayHaveId = hasIds && parent.type === 'paragraph' && written.includes('^');
    if (!mayHaveId && !/\[\\?\[/.test(written)) return;
    const groups = findWikilinks(parent, page.linkText);
    if (!options.normalizeEscapedWikilink) groups.forEach(keepEscapes);
    if (mayHaveId) markBlockId(parent as Paragraph, groups, { page, links, editor });

    for (const { nodes, content } of groups) {
      const [first, ...rest] = nodes as [Nodes, ...Nodes[]];
      if (content) {
        editor.replace(
          first,
          content.flatMap((each) => (each.type === 'wikilink' ? toNodes(each) : each)),
        );
        for (const node of rest) editor.replace(node, []);
      } else if (INLINE_PARENTS.has(first.type) && canHoldWikilinks(first)) convert(first, editor);
    }
  }

  return {
    paragraph: convert,
    ...(hasLinks && {
      heading: convert,
      tableCell: convert,
      leafDirective: convert,
      descriptionTerm: convert,
    }),
    // In MDX, text on a line with its element stands in no paragraph.
    ...(hasLinks && page.isMdx && { mdxJsxFlowElement: convert }),
  };
}
