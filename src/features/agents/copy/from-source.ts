import type { Nodes } from 'mdast';
import { readImageLabel } from '../../../core/image-label.ts';
import { escapeMarkdown, fencedBlock, markdownLink } from '../../../core/markdown-text.ts';
import { mayHoldFences, toFence } from '../../../markdown/fence.ts';
import { HTML_COMMENT } from '../../../markdown/unseen.ts';
import type { MarkdownFile } from '../../../site/markdown-file.ts';
import type { WikilinkFact } from '../../../site/running-text.ts';
import type { Site } from '../../../site/site.ts';
import type { PageContent } from '../read-page.ts';
import { inlineFence } from './fences.ts';
import { fromRoot, isRelative } from './urls.ts';

type Placed = Pick<Nodes, 'position'>;
type Edit = [start: number, end: number, text: string];

/** A file's text with changes to some of its ranges, which is how a copy is made from its source. */
export class EditedSource {
  readonly #text: string;
  readonly #edits: Edit[];

  constructor(text: string, edits: Edit[]) {
    this.#text = text;
    this.#edits = edits;
  }

  /** Puts Markdown of any number of lines in the place of a node. */
  replace(node: Placed, markdown: string): void {
    const margin = this.#marginOf(node);
    const indent = (_: string, next: string) => `\n${next ? margin.trimEnd() : margin}`;
    // Of two edits of the same range, the later one was made from the earlier and comes first.
    this.#edits.unshift([...rangeOf(node), markdown.replace(/\n(?=(\n)?)/g, indent)]);
  }

  /** A node with its edits, moved out of any list, quote or indentation. By default it is the whole file. */
  write(node?: Placed): string {
    const text = this.#text;
    const [from, to] = node ? rangeOf(node) : [0, text.length];
    const edits = this.#edits.filter(([start, end]) => start >= from && end <= to);
    let [result, copied] = ['', from];
    for (const [start, end, replacement] of edits.sort((a, b) => a[0] - b[0] || b[1] - a[1])) {
      // An edit inside another is dropped, so that nothing of a removed node comes back.
      if (start < copied) continue;
      const before = text.slice(copied, start);
      result += before + replacement;
      copied = end;
      // A block that is taken out leaves no gap behind.
      if (replacement === '' && text[start - 1] === '\n' && (!before || before.endsWith('\n\n')))
        while (text[copied] === '\n') copied++;
    }
    result += text.slice(copied, to);
    if (!node) return result.replace(/^\s*\n/, '').trimEnd();
    const margin = this.#marginOf(node).replace(/./g, (each) => (each === '>' ? '>?' : '[ \\t]?'));
    return result.replace(new RegExp(`\\n${margin}`, 'g'), '\n');
  }

  /** Inside lists and quotes, the later lines of a node start with a margin. */
  #marginOf(node: Placed): string {
    const [start] = rangeOf(node);
    const before = this.#text.slice(this.#text.lastIndexOf('\n', start - 1) + 1, start);
    return (/^(?:[\s>]|[-*+]\s|\d+[.)]\s)*/.exec(before)?.[0] ?? '').replace(/[^>\t]/g, ' ');
  }
}

/** A page's source without its comments, and with its links and fences filled in. */
export async function editSource(
  file: MarkdownFile,
  nodes: Nodes[],
  site: Site,
  page: PageContent,
) {
  const { text } = file.source;
  const used = new Set(nodes.flatMap(referenceOf));
  const edits = nodes.flatMap((node) => editsOf(node, file, used, page.url));
  for (const link of text.includes('[[') ? file.facts.wikilinks : []) {
    const markdown = wikilinkMarkdown(link, page.locale, site);
    if (markdown !== undefined) edits.push([link.start, link.end, markdown]);
  }
  const source = new EditedSource(text, edits);
  for (const block of mayHoldFences(text, site.kinds) ? file.facts.codeBlocks : []) {
    const fence = !block.value.trim() && toFence(block, file.source, site.kinds);
    const inlined = fence && (await inlineFence(fence, site));
    if (fence) source.replace(block, inlined ? fencedBlock(inlined.info, inlined.text) : '');
  }
  return source;
}

const rangeOf = ({ position }: Placed) =>
  [position?.start.offset ?? 0, position?.end.offset ?? 0] as const;

function referenceOf(node: Nodes): string | [] {
  if (node.type === 'footnoteReference') return `^${node.identifier}`;
  return node.type === 'linkReference' || node.type === 'imageReference' ? node.identifier : [];
}

function editsOf(node: Nodes, { source }: MarkdownFile, used: Set<string>, url: string): Edit[] {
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
