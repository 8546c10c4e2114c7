import { escapeHtml } from '../../../core/escape.ts';
import { escapeMarkdown } from '../../../core/markdown-text.ts';
import type { Site } from '../../../site/site.ts';
import type { PublicPage } from '../public-pages.ts';
import { fieldOf, type PageContent } from '../read-page.ts';
import { editSource } from './from-source.ts';
import { needsNoTree, plainNodesOf } from './plain-markdown.ts';

/** What a reader sees of a page, as Markdown that stands alone. */
export async function markdownCopy(site: Site, content: PageContent): Promise<string> {
  const { page, title, description } = content;
  const hero = page?.isDocs && heroHtml(fieldOf(site, page.file, 'hero'), title);
  const blocks = [
    `# ${escapeMarkdown(title).replace(/#$/, '\\#')}`,
    description && `> ${escapeMarkdown(description).replace(/^\d*(?=[-+#>.)])/, '$&\\')}`,
    hero && (await convert(hero, site, content)),
    await bodyOf(site, content),
  ];
  return `${blocks.filter(Boolean).join('\n\n')}\n`;
}

/** Whether a page's copy may have to be converted from its HTML. This does not parse the page. */
export function mayNeedHtml({ pages }: Site, { page }: PublicPage): boolean {
  const file = page?.isDocs && pages.read(page.file);
  return !file || !needsNoTree(file);
}

async function bodyOf(site: Site, content: PageContent): Promise<string | undefined> {
  const { page, html } = content;
  const file = page && site.pages.read(page.file);
  // The site's own route for another collection may show only an excerpt of an entry.
  const isShownWhole = page?.isDocs || !page?.collection;
  const nodes = file && isShownWhole ? plainNodesOf(file, site.kinds) : undefined;
  if (file && nodes) return (await editSource(file, nodes, site, content)).write();

  const rendered = html ?? (await (await import('../on-demand.ts')).storedHtmlOf(site, content));
  if (rendered !== undefined) {
    const mayHoldContainers = file && !file.isMarkdoc && content.models.length > 0;
    const containers = mayHoldContainers
      ? await (await import('./source-components.ts')).containerCopies(file, site, content)
      : undefined;
    return convert(rendered, site, content, containers);
  }
  if (!file || file.isMarkdoc) return undefined;
  return (await import('./source-components.ts')).reduceSource(file, site, content);
}

/** Many sites have only plain Markdown, and never load the converter. */
async function convert(
  html: string,
  { kinds }: Site,
  { url, title }: PageContent,
  containers?: Map<string, string>,
) {
  return (await import('./from-html.ts')).htmlToMarkdown(html, { url, title, kinds, containers });
}

interface Hero {
  title?: string;
  tagline?: string;
  actions?: { text: string; link: string }[];
}

/** The words and links of Starlight's hero. Its title and tagline are HTML. */
function heroHtml(hero: unknown, pageTitle: string): string {
  const { title = pageTitle, tagline, actions = [] } = (hero ?? {}) as Hero;
  const links = actions.map(
    ({ text, link }) => `<li><a href="${escapeHtml(link)}">${escapeHtml(text)}</a></li>`,
  );
  return [
    title !== pageTitle && `<p><strong>${title}</strong></p>`,
    tagline && `<div>${tagline}</div>`,
    links.length > 0 && `<ul>${links.join('')}</ul>`,
  ]
    .filter(Boolean)
    .join('');
}
