import MagicString from 'magic-string';
import type { Code, Nodes } from 'mdast';
import { Report } from '../../core/diagnostic.ts';
import { readImageLabel } from '../../core/image-label.ts';
import {
  escapeMarkdown,
  fenceAttributes,
  fencedBlock,
  markdownLink,
} from '../../core/markdown-text.ts';
import { readFenceText } from '../../markdown/compile-fence.ts';
import { parseAttributes } from '../../markdown/fence-attributes.ts';
import { toFence } from '../../markdown/fence.ts';
import { nodesOf } from '../../markdown/nodes.ts';
import type { MarkdownFile } from '../../site/markdown-file.ts';
import type { PageRoute } from '../../site/page.ts';
import type { WikilinkFact } from '../../site/running-text.ts';
import type { Site } from '../../site/site.ts';

/** For MDX that only the site's own plugins can parse. It may take too much, but never leaves a comment. */
const MDX_PRIVATE = /\{\s*\/\*[^]*?(\*\/\s*\}|$(?![^]))|^(import|export)\s[^]*?(\n\n|$(?![^]))/gm;

/** A page as Markdown that stands alone: its own source, with what only a build knows filled in. */
export async function markdownCopy({ page, locale }: PageRoute, site: Site): Promise<string> {
  const file = site.pages.read(page.file);
  const body = file && !file.isMarkdoc ? await editSource(file, locale, site) : '';
  const title = `# ${escapeMarkdown(page.title).replace(/#$/, '\\#')}`;
  return `${[title, body].filter(Boolean).join('\n\n')}\n`;
}

async function editSource(file: MarkdownFile, locale: string, site: Site): Promise<string> {
  const { text } = file.source;
  const edited = new MagicString(text);
  const needsTree = file.isMdx || /<!--|\bsrc\s*=/i.test(text);
  for (const node of needsTree ? nodesOf(file.parse()) : []) {
    const [start = 0, end = 0] = [node.position?.start.offset, node.position?.end.offset];
    const edit = node.type === 'code' ? await inlineSource(node, file, site) : editOf(node, file);
    if (edit === undefined) continue;
    // A block that is taken out leaves no gap behind.
    const isBlock = edit === '' && /(^|\n\n)$/.test(text.slice(Math.max(0, start - 2), start));
    edited.overwrite(start, isBlock ? end + text.slice(end).search(/[^\n]|$/) : end, edit);
  }
  for (const link of text.includes('[[') ? file.facts.wikilinks : []) {
    const edit = linkText(link, locale, site);
    if (edit !== undefined) edited.overwrite(link.start, link.end, edit);
  }
  const body = edited.toString();
  return (file.isMdx && file.problem ? body.replace(MDX_PRIVATE, '') : body)
    .replace(/^\s*\n/, '')
    .trimEnd();
}

function editOf(node: Nodes, { source }: MarkdownFile): string | undefined {
  if (node.type === 'html') return source.sourceOf(node).replace(/<!--[^]*?(-->|$)/g, '');
  return /^mdx(jsEsm|\w+Expression)$/.test(node.type) ? '' : undefined;
}

function linkText(link: WikilinkFact, locale: string, site: Site): string | undefined {
  const resolved = site.resolveWikilink(link, { locale });
  if (!resolved) return undefined;
  const { href, image } = resolved;
  if (image)
    return `!${markdownLink(escapeMarkdown(readImageLabel(link.target, link.label).alt), image)}`;
  const label = link.label.replace(/<!--.*?-->/g, '').replaceAll('|', '\\|');
  if (href === undefined) return link.isAmbiguous ? undefined : label || undefined;
  return markdownLink(label || escapeMarkdown(resolved.label), href) + (link.suffix ?? '');
}

async function inlineSource(node: Code, { source }: MarkdownFile, site: Site) {
  const fence = toFence(node, source, site.kinds);
  if (!fence || fence.text.trim()) return undefined;
  // The build reports a file that cannot be read, so nothing is reported here.
  const input = await readFenceText(fence, site.projectFor(source.file), new Report());
  const attributes = parseAttributes(fence.attributes, fence.at, ['src'], new Report())
    .entries.filter(({ key }) => key !== 'src')
    .map(({ key, value }) => [key, value.kind === 'text' ? value.value : '']);
  // Inside lists and quotes, the later lines start with a margin.
  const start = node.position?.start.offset ?? 0;
  const margin = source.text.slice(source.text.lastIndexOf('\n', start - 1) + 1, start);
  const info = fence.kind + fenceAttributes(Object.fromEntries(attributes));
  return input && fencedBlock(info, input.text, margin.replace(/[^>\t]/g, ' '));
}
