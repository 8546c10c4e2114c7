import type { Nodes } from 'mdast';
import { PAGE_ENDING } from '../../../core/content-ending.ts';
import { Report } from '../../../core/diagnostic.ts';
import type { FenceKind } from '../../../core/fence.ts';
import { escapeMarkdown, markdownLink } from '../../../core/markdown-text.ts';
import { compileFence } from '../../../markdown/compile-fence.ts';
import { contentOf, toContainer } from '../../../markdown/container.ts';
import { toFence } from '../../../markdown/fence.ts';
import { nodesOf } from '../../../markdown/nodes.ts';
import { SHOWS_CONTENT } from '../../../markdown/unseen.ts';
import { importedFile } from '../../../site/imports.ts';
import type { MarkdownFile } from '../../../site/markdown-file.ts';
import { readElement, type ElementFact } from '../../../site/mdx-facts.ts';
import type { Site } from '../../../site/site.ts';
import { wordingOf } from '../../../site/summary.ts';
import type { PageContent } from '../read-page.ts';
import { htmlToMarkdown } from './from-html.ts';
import { editSource } from './from-source.ts';
import { ASIDE } from './plain-markdown.ts';
import { fromRoot, publishImage, renderedImage } from './urls.ts';

const HIDING_TAG = /^(script|style|template|noscript|dialog|slot)$/;
const HIDING_PROP = /^(hidden|aria-hidden|style|\.\.\.)$/;

/** Whether a node is one of our `::::` containers. */
const isContainer = (node: Nodes, kinds: readonly FenceKind[]): boolean =>
  node.type === 'containerDirective' &&
  kinds.some(({ name, container }) => container && name === node.name.toLowerCase());

/** Whether a node may keep its content from the reader, which only rendering could tell. */
export function mayHide(node: Nodes, file: MarkdownFile, { kinds }: Site): boolean {
  if (node.type === 'containerDirective')
    return !ASIDE.test(node.name) && !isContainer(node, kinds);
  const element = readElement(node, file.source);
  if (!element) return /^mdx(jsEsm|\w+Expression)$/.test(node.type);
  const { name, props } = element;
  if (HIDING_TAG.test(name) || Object.keys(props).some((key) => HIDING_PROP.test(key))) return true;
  // The site may have a component of its own with the name of one of Starlight's.
  const isReplaced = file.facts.imports.some(({ defaultName }) => defaultName === name);
  return isReplaced || !(SHOWS_CONTENT.test(name) || /^(Badge|LinkCard)$/.test(name));
}

/** The Markdown or MDX file that an element shows. */
function partialOf(node: Nodes, file: MarkdownFile, site: Site): MarkdownFile | undefined {
  const name = readElement(node, file.source)?.name;
  const imported = file.facts.imports.find(
    ({ from, defaultName = 'Content' }) => defaultName === name && PAGE_ENDING.test(from),
  );
  const path = imported && importedFile(site, imported.from, file.source.file);
  return path ? site.pages.read(path) : undefined;
}

/** Compiles the fences and containers of a file and its partials, apart from those in a node to skip. */
export async function* fencesIn(
  own: MarkdownFile,
  site: Site,
  locale: string,
  skips: (node: Nodes, file: MarkdownFile, site: Site) => boolean,
) {
  // A set's loop also visits the partials that are added during it.
  const files = new Set([own]);
  for (const file of files) {
    const root = file.parse();
    for (const node of nodesOf(root, (each) => skips(each, file, site))) {
      const partial = partialOf(node, file, site);
      if (partial) files.add(partial);
      if (skips(node, file, site)) continue;
      const fence =
        node.type === 'code'
          ? toFence(node, file.source, site.kinds)
          : toContainer(node, () => root, file.source, site.kinds);
      const output =
        fence &&
        (await compileFence(fence, site.projectFor(file.source.file, locale), new Report()));
      if (output) yield { file, node, output };
    }
  }
}

/**
 * The Markdown for each `::::` container of a page, by the source that its component holds. The
 * component's HTML is mostly controls, and has lost the headings that structure it.
 */
export async function containerCopies(own: MarkdownFile, site: Site, page: PageContent) {
  const copies = new Map<string, string>();
  const found = fencesIn(own, site, page.locale, ({ type }) => type === 'code');
  for await (const { file, node, output } of found) {
    const markdown = await reduceSource(file, site, page, node);
    if (markdown) copies.set(output.source.trim(), markdown);
  }
  return copies;
}

/**
 * Edits a file, or one node of it, down to the plain Markdown that it is certain to show. This serves
 * where there is no HTML to convert: for a page that is rendered on demand, and for a container.
 */
export async function reduceSource(
  file: MarkdownFile,
  site: Site,
  page: PageContent,
  root: Nodes = file.parse(),
  importers: MarkdownFile[] = [],
): Promise<string> {
  // Without the site's own syntax plugins, we cannot tell its text from its code.
  if (file.problem || importers.includes(file)) return '';
  const wording = await wordingOf(site, file.source.file);
  const nodes = nodesOf(root, (node) => mayHide(node, file, site) && !wording?.conditionOf(node));
  const source = await editSource(file, nodes, site, page);
  const settings = new Set(
    nodes.filter((node) => isContainer(node, site.kinds)).flatMap(contentOf),
  );
  const blocks = (children: Nodes[]) => paragraphs(children.map((each) => source.write(each)));

  async function reduce(node: Nodes): Promise<string | undefined> {
    const partial = partialOf(node, file, site);
    if (partial) return reduceSource(partial, site, page, undefined, [...importers, file]);
    const condition = wording?.conditionOf(node);
    if (condition && 'children' in node) {
      if (node.type !== 'textDirective') return aside('', condition, blocks(node.children));
      return `(${escapeMarkdown(condition)} ${node.children.map((each) => source.write(each)).join('')})`;
    }
    if (mayHide(node, file, site)) return '';
    switch (node.type) {
      case 'mdxJsxFlowElement':
      case 'mdxJsxTextElement': {
        const isInline = node.children.some(({ type }) => type === 'text');
        const written = node.children.map((each) => source.write(each));
        const content =
          isInline || node.type === 'mdxJsxTextElement' ? written.join('') : paragraphs(written);
        const element = readElement(node, file.source) as ElementFact;
        return elementMarkdown(
          element,
          content.trim(),
          node.type === 'mdxJsxFlowElement',
          page.url,
        );
      }
      case 'containerDirective': {
        if (ASIDE.test(node.name)) return aside(node.name, undefined, blocks(node.children));
        const [opening = '', colons = ''] = /(:+).*/.exec(source.write(node)) ?? [];
        return paragraphs([opening, blocks(contentOf(node)), colons]);
      }
      // In a container, a line such as `::result{…}` holds settings. Elsewhere a plugin replaces it.
      case 'leafDirective':
        return settings.has(node) ? undefined : '';
      case 'image': {
        const alt = escapeMarkdown(node.alt ?? '');
        const url = page.html
          ? renderedImage(page.html, node.url)
          : publishImage(site, node.url, file.source.file);
        return url === node.url ? undefined : url ? `!${markdownLink(alt, url)}` : alt;
      }
      case 'html':
        return htmlToMarkdown(node.value, { ...page, kinds: site.kinds });
      default:
        return undefined;
    }
  }

  // Each node is written from its children, so they have to be reduced first.
  for (const node of nodes.toReversed()) {
    const markdown = await reduce(node);
    if (markdown !== undefined) source.replace(node, markdown);
  }
  const markdown = blocks(root.type === 'root' ? root.children : [root]);
  return wording?.asWritten(markdown) ?? markdown;
}

const paragraphs = (blocks: (string | undefined)[]) =>
  blocks.flatMap((block) => block?.trim() || []).join('\n\n');

const bold = (text: string) => `**${escapeMarkdown(text)}**`;

function aside(type: string, title: string | undefined, content: string): string {
  const name = title ?? type.replace(/^./, (first) => first.toUpperCase());
  return paragraphs([bold(name), content]).replace(/^.*/gm, (line) => (line ? `> ${line}` : '>'));
}

/** One of Starlight's components, or an HTML element, as plain Markdown. */
function elementMarkdown(
  { name, props }: ElementFact,
  content: string,
  isBlock: boolean,
  url: string,
): string {
  const { title, label, text = '', href, description, type = 'note' } = props;
  if (href) {
    const words = content.replace(/\s+/g, ' ') || escapeMarkdown(title ?? '');
    const after = description ? `: ${escapeMarkdown(description)}` : '';
    return markdownLink(words, fromRoot(href, url)) + after;
  }
  if (name === 'Badge') return escapeMarkdown(text);
  if (name === 'Aside' && isBlock) return aside(type, title, content);
  const heading = name === 'TabItem' ? label : name === 'Card' ? title : undefined;
  if (!heading) return content;
  return isBlock ? paragraphs([bold(heading), content]) : `${escapeMarkdown(heading)}: ${content}`;
}
