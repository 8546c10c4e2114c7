import type { Nodes } from 'mdast';
import { readImageLabel } from '../../../core/image-label.ts';
import { escapeMarkdown, fencedBlock, markdownLink } from '../../../core/markdown-text.ts';
import { mayHoldFences, toFence } from '../../../markdown/fence.ts';
import { HTML_COMMENT } from '../../../markdown/unseen.ts';
import type { MarkdownFile } from '../../../site/markdown-file.ts';
import type { WikilinkFact } from '../../../site/running-text.ts';
import type { Site } from '../../../site/site.ts';
import { inlineFence } from './fences.ts';
import { fromRoot, isRelative } from './urls.ts';

interface Reader {
  locale: string;
  /** The URL of the page. */
  url: string;
}

type Edit = [start: number, end: number, text: string];

/** A page's source without its comments, and with its links and fences filled in. */
export async function editSource(file: MarkdownFile, nodes: Nodes[], site: Site, reader: Reader) {
  const { text } = file.source;
  const used = new Set(nodes.flatMap(referenceOf));
  const edits = nodes.flatMap((node) => editsOf(node, file, used, reader));

  for (const block of mayHoldFences(text, site.kinds) ? file.facts.codeBlocks : []) {
    const fence = !block.value.trim() && toFence(block, file.source, site.kinds);
    const inlined = fence && (await inlineFence(fence, site));
    const [start, end] = rangeOf(block);
    // Inside lists and quotes, the later lines start with a margin.
    const margin = text.slice(text.lastIndexOf('\n', start - 1) + 1, start).replace(/[^>\t]/g, ' ');
    if (fence)
      edits.push([start, end, inlined ? fencedBlock(inlined.info, inlined.text, margin) : '']);
  }
  for (const link of text.includes('[[') ? file.facts.wikilinks : []) {
    const markdown = wikilinkMarkdown(link, reader.locale, site);
    if (markdown !== undefined) edits.push([link.start, link.end, markdown]);
  }
  return applyEdits(text, edits)
    .replace(/^\s*\n/, '')
    .trimEnd();
}

/** An edit inside another is dropped, so that nothing of a removed node comes back. */
function applyEdits(text: string, edits: Edit[]): string {
  let [result, copied] = ['', 0];
  for (const [start, end, replacement] of edits.sort((a, b) => a[0] - b[0] || b[1] - a[1])) {
    if (start < copied) continue;
    const before = text.slice(copied, start);
    result += before + replacement;
    copied = end;
    // A block that is taken out leaves no gap behind.
    if (replacement === '' && text[start - 1] === '\n' && (!before || before.endsWith('\n\n')))
      while (text[copied] === '\n') copied++;
  }
  return result + text.slice(copied);
}

const rangeOf = ({ position }: Pick<Nodes, 'position'>) =>
  [position?.start.offset ?? 0, position?.end.offset ?? 0] as const;

function referenceOf(node: Nodes): string | [] {
  if (node.type === 'footnoteReference') return `^${node.identifier}`;
  return node.type === 'linkReference' || node.type === 'imageReference' ? node.identifier : [];
}

function editsOf(
  node: Nodes,
  { source }: MarkdownFile,
  used: Set<string>,
  { url }: Reader,
): Edit[] {
  const [start, end] = rangeOf(node);
  const destination = (link: { url: string; title?: string | null | undefined }) =>
    markdownLink('', fromRoot(link.url, url)).slice('[]('.length, -1) +
    (link.title ? ` "${link.title.replace(/["\\]/g, '\\$&')}"` : '');

  switch (node.type) {
    case 'html':
      return Array.from(source.sourceOf(node).matchAll(HTML_COMMENT), ({ 0: comment, index }) => [
        start + index,
        start + index + comment.length,
        '',
      ]);
    // A definition that nothing uses is a comment, as in `[//]: # (note)`. Of several, the first counts.
    case 'footnoteDefinition':
      return used.delete(`^${node.identifier}`) ? [] : [[start, end, '']];
    case 'definition':
      if (!used.delete(node.identifier)) return [[start, end, '']];
      return isRelative(node.url)
        ? [[start, end, `[${node.identifier}]: ${destination(node)}`]]
        : [];
    case 'link': {
      const labelEnd = node.children.at(-1)?.position?.end.offset ?? start + 1;
      const opening = source.text.indexOf('](', labelEnd);
      const isEdited = isRelative(node.url) && opening >= 0 && opening < end;
      return isEdited ? [[opening, end, `](${destination(node)})`]] : [];
    }
    default:
      return [];
  }
}

function wikilinkMarkdown(link: WikilinkFact, locale: string, site: Site): string | undefined {
  const resolved = site.resolveWikilink(link, { locale });
  if (!resolved) return undefined;
  const { href, image } = resolved;
  if (image)
    return `!${markdownLink(escapeMarkdown(readImageLabel(link.target, link.label).alt), image)}`;
  const label = link.label && link.label.replace(HTML_COMMENT, '').replaceAll('|', '\\|');
  if (href === undefined) return link.isAmbiguous ? undefined : label || undefined;
  return markdownLink(label || escapeMarkdown(resolved.label), href) + (link.suffix ?? '');
}
