import type { Nodes } from 'mdast';
import {
  escapeMarkdown,
  fenceAttributes,
  fencedBlock,
  markdownLink,
} from '../features/agents/markdown-text.ts';
import { Report } from '../core/diagnostic.ts';
import type { FenceKind } from '../core/fence.ts';
import type { Model } from '../core/model.ts';
import { readProjectFile, resolveProjectFile } from '../core/project-file.ts';
import { readSource } from '../core/text.ts';
import { readImageLabel } from '../features/links/images.ts';
import type { Page, Resolved } from '../features/links/model.ts';
import type { Docs } from './docs.ts';
import { parseAttributes } from './fence-attributes.ts';
import { toFence } from './fence.ts';
import { nodesOfKnownLinks } from './known-links.ts';
import type { MarkedLink } from './link-marker.ts';
import type { PageSource } from './page.ts';
import { nodesOf, type MarkdownFile } from './read-page.ts';
import { placeComponents } from './twin-components.ts';
import { readWikilink } from './wikilink.ts';

export interface TwinContext {
  docs: Docs;
  kinds: readonly FenceKind[];
  /** Absent where wikilinks are off. */
  resolve: ((link: MarkedLink) => Resolved & { image?: string }) | undefined;
  /** The models that the page's components were given, in the order in which they stand. */
  components: readonly Model[];
  /** The places of the page's wikilinks, if it has been rendered. */
  rendered?: Uint32Array | undefined;
}

/** For MDX that only the site's own plugins can parse. It may take too much, but never leaves a comment. */
const MDX_PRIVATE = /\{\s*\/\*[^]*?(\*\/\s*\}|$(?![^]))|^(import|export)\s[^]*?(\n\n|$(?![^]))/gm;

/** A page as Markdown that stands alone: its own source, with what only a build knows filled in. */
export function markdownTwin(page: Page, context: TwinContext): string {
  const file = context.docs.read(page.file);
  const { root } = context.docs.settings;
  const text = file?.source.text ?? '';
  const nodes = file ? nodesToEdit(file, context.rendered) : [];
  const { placed, rest } = placeComponents(nodes, context, (src) => readText(root, page.file, src));

  let body = '';
  let copied = 0;
  for (const node of nodes) {
    const [start = 0, end = 0] = [node.position?.start.offset, node.position?.end.offset];
    const edit =
      file && start >= copied
        ? (placed.get(node)?.(marginAt(text, start)) ?? editOf(node, file.source, context))
        : undefined;
    if (edit === undefined) continue;
    body += text.slice(copied, start) + edit;
    copied = end;
    // What is taken out leaves no gap behind.
    if (edit === '' && (body === '' || body.endsWith('\n\n')))
      while (text[copied] === '\n') copied++;
  }
  body += text.slice(copied);
  if (file?.isMdx && file.problem) body = body.replace(MDX_PRIVATE, '');
  body = body.replace(/^\s*\n/, '').trimEnd();
  const parts = [`# ${escapeMarkdown(page.title).replace(/#$/, '\\#')}`, body, ...rest];
  return `${parts.filter(Boolean).join('\n\n')}\n`;
}

function nodesToEdit(file: MarkdownFile, rendered: TwinContext['rendered']): Nodes[] {
  const { text } = file.source;
  if (file.isMdx || /<!--|\bsrc\s*=|!\[\[/i.test(text)) return nodesOf(file.parse());
  if (!text.includes('[[')) return [];
  return (rendered && nodesOfKnownLinks(text, rendered)) ?? nodesOf(file.parse());
}

/** What a node's later lines start with, inside lists and quotes. */
const marginAt = (text: string, offset: number) =>
  text.slice(text.lastIndexOf('\n', offset - 1) + 1, offset).replace(/[^>\t]/g, ' ');

function editOf(node: Nodes, source: PageSource, context: TwinContext): string | undefined {
  switch (node.type) {
    case 'mdxjsEsm':
      return '';
    case 'mdxFlowExpression':
    case 'mdxTextExpression':
      return node.value.replace(/\/\*[^]*?\*\/|\/\/.*/g, '').trim() ? undefined : '';
    case 'html':
      return source.sourceOf(node).replace(/<!--[^]*?(-->|$)/g, '');
    case 'code':
      return inlineSource(node, source, context);
    default:
      return context.resolve && linkText(node, source, context.resolve);
  }
}

/** Many links share one resolution, and so their Markdown. */
const unlabelled = new WeakMap<Resolved, string>();

function linkText(node: Nodes, source: PageSource, resolve: NonNullable<TwinContext['resolve']>) {
  const wikilink = readWikilink(node, source);
  if (typeof wikilink !== 'object') return undefined;
  const { target, label } = wikilink;
  const resolved = resolve(wikilink);
  const { href, image } = resolved;
  if (image) return `!${markdownLink(escapeMarkdown(readImageLabel(target, label).alt), image)}`;
  const withWords = (words: string) => (href === undefined ? words : markdownLink(words, href));
  if (label) return withWords(label.replace(/<!--.*?-->/g, '').replaceAll('|', '\\|'));
  if (!unlabelled.has(resolved))
    unlabelled.set(resolved, withWords(escapeMarkdown(resolved.label)));
  return unlabelled.get(resolved);
}

function inlineSource(node: Nodes & { type: 'code' }, source: PageSource, context: TwinContext) {
  const fence = toFence(node, source, context.kinds);
  if (!fence || fence.text.trim()) return undefined;
  const { entries } = parseAttributes(fence.attributes, fence.at, ['src'], new Report());
  const pairs = entries.map(({ key, value }) => [key, value.kind === 'text' ? value.value : '']);
  const { src, ...others } = Object.fromEntries(pairs) as Record<string, string>;
  const text = src && readText(context.docs.settings.root, source.file, src);
  const margin = marginAt(source.text, node.position?.start.offset ?? 0);
  return text ? fencedBlock(fence.kind + fenceAttributes(others), text, margin) : undefined;
}

/** The build tells of a file that cannot be read, so nothing is reported here. */
function readText(root: string, from: string, src: string): string | undefined {
  const [at, report] = [{ file: from, line: 1, column: 1 }, new Report()];
  const bytes = readProjectFile(root, resolveProjectFile(root, from, src), at, report);
  return bytes && readSource(bytes, at, report);
}
