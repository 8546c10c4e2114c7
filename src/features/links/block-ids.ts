import type { Data, Nodes, Paragraph } from 'mdast';
import { cached } from '../../core/cache.ts';
import { escapeHtml } from '../../core/escape.ts';
import type { InlineGroup } from '../../core/find-wikilinks.ts';
import { createMark, MARK_ATTRIBUTE, MARK_ELEMENT } from '../../core/marks.ts';
import { nameKey } from '../../core/note-name.ts';
import { decodePath } from '../../core/url.ts';
import { readBlockId } from '../../markdown/block-ids.ts';
import { elementNode, markNode, textNode } from '../../markdown/nodes.ts';
import type { PageSource } from '../../markdown/page-source.ts';
import type { TreeEditor } from '../../markdown/tree-editor.ts';
import type { MarkResolver } from '../../site/feature.ts';
import type { PageIndex } from '../../site/page-index.ts';
import { routeOfLink } from '../../site/page-links.ts';
import { routeOf, splitLocale } from '../../site/routes.ts';
import type { SiteLinks } from './site-links.ts';

// A trailing `^id` is ordinary text until some link points to it. Then it becomes an anchor.

export const BLOCK_MARK = 'block';

/** The HTML of each marked place when a link points to the block, and when none does. */
const PLACES = {
  anchor: (id: string) => [`<span id="${id}"></span>`, ''],
  text: (id: string) => ['', ` ${id}`],
  blockAnchor: (id: string) => [`<div id="${id}"></div>`, ''],
  blockText: (id: string) => ['', `<p>${id}</p>`],
};

interface Context {
  page: PageSource;
  links: SiteLinks;
  editor: TreeEditor;
}

/** Marks a paragraph's block id, changing the last of its `groups`. */
export function markBlockId(paragraph: Paragraph, groups: InlineGroup[], context: Context): void {
  const { page, links, editor } = context;
  const id = readBlockId(paragraph, page);
  const [first, last] = [groups[0]?.nodes[0], groups.at(-1)];
  const content = [...(last?.content ?? last?.nodes ?? [])];
  const end = content.pop();
  if (!id || !first || !last || end?.type !== 'text') return;
  const isLinked = isLinkedTo(links, page.file, id);
  const mark = (place: keyof typeof PLACES) =>
    createMark(BLOCK_MARK, [place, id, Number(isLinked)]);

  const before = end.value.slice(0, -id.length);
  const kept = before.trimEnd();
  if (groups.length > 1 || content.length > 0 || kept) {
    const anchor = markNode(mark('anchor'), isLinked ? [elementNode('span', { id })] : []);
    const text = markNode(mark('text'), isLinked ? [] : [textNode(before.slice(kept.length) + id)]);
    editor.insertBefore(first, anchor);
    last.content = [...content, ...(kept ? [textNode(kept)] : []), text];
    return;
  }
  // On a line of its own, the id names the block above.
  const [siblings, index] = editor.siblingsOf(paragraph);
  const anchor = isLinked ? [elementNode('div', { id })] : [];
  editor.insertBefore(
    siblings[index - 1] ?? paragraph,
    block(MARK_ELEMENT, mark('blockAnchor'), anchor),
  );
  editor.replace(paragraph, [
    isLinked
      ? block(MARK_ELEMENT, mark('blockText'), [])
      : block('p', mark('blockText'), [textNode(id)]),
  ]);
}

const block = (hName: string, mark: string, children: Nodes[]) =>
  ({
    type: 'paragraph',
    children,
    data: { hName, hProperties: { [MARK_ATTRIBUTE]: mark } } as Data,
  }) as Paragraph;

export function blockResolver(links: SiteLinks): MarkResolver {
  return (marks, { file }) =>
    marks.map(({ fields: [place = '', id = '', wasLinked] }) => {
      const isLinked = isLinkedTo(links, file, id);
      if (isLinked === (wasLinked === '1') || !Object.hasOwn(PLACES, place)) return undefined;
      return { html: PLACES[place as keyof typeof PLACES](escapeHtml(id))[isLinked ? 0 : 1] ?? '' };
    });
}

const targets = new WeakMap<PageIndex, Set<string>>();

/** The block may be in a partial, and the link in a fence, and then the id alone has to tell. */
const ANY_PAGE = '*';

function isLinkedTo(links: SiteLinks, file: string, id: string): boolean {
  const { index } = links.pages;
  const linked = cached(targets, index, () => findLinkedBlocks(links));
  const page = index.byFile(file);
  if (!page) return [...linked].some((target) => target.endsWith(`#${nameKey(id)}`));
  return [page.slug, ANY_PAGE].some((slug) => linked.has(`${slug}#${nameKey(id)}`));
}

/** Each block that a link points to, as `slug#^id`. */
function findLinkedBlocks(links: SiteLinks): Set<string> {
  const { pages } = links;
  const linked = new Set<string>();
  for (const file of new Set([
    ...pages.allFiles(),
    ...pages.index.pages.map((page) => page.file),
  ])) {
    const read = pages.read(file);
    if (!read || !/#\s*(\^|%5E)/i.test(read.source.text)) continue;
    const from = pages.describe(file);
    if (from.draft && !pages.settings.includesDrafts) continue;

    for (const { wikilink, url } of read.facts.links.map(({ link }) => link)) {
      const href = wikilink ? links.resolve(wikilink).href : url;
      const [, path, id] = /^([^#]*)#(\^.+)$/.exec(decodePath(href ?? '')) ?? [];
      const route = path ? routeOfLink(path, from, pages.index) : routeOf(from.slug, from.locale);
      if (id && route !== undefined)
        linked.add(`${splitLocale(route, pages.index.routing)[1]}#${nameKey(id)}`);
    }
    for (const { text } of read.fences(links.site.kinds))
      for (const [, id = ''] of text.matchAll(/#(\^[\w-]+)/g))
        linked.add(`${ANY_PAGE}#${nameKey(id)}`);
  }
  return linked;
}
