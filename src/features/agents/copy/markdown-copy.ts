import { escapeMarkdown } from '../../../core/markdown-text.ts';
import type { Site } from '../../../site/site.ts';
import { fieldOf, type PageContent } from '../read-page.ts';
import { editSource } from './edit-source.ts';
import { heroHtml } from './hero.ts';
import { plainNodesOf } from './plain-markdown.ts';

/** What a reader sees of a page, as Markdown that stands alone. */
export async function markdownCopy(site: Site, content: PageContent): Promise<string> {
  const { page, title, description } = content;
  const hero = page?.isDocs && heroHtml(fieldOf(site, page.file, 'hero'), title);
  const parts = [
    `# ${escapeMarkdown(title).replace(/#$/, '\\#')}`,
    description && `> ${escapeMarkdown(description).replace(/^\d*(?=[-+#>.)])/, '$&\\')}`,
    hero && (await convert(hero, site, content)),
    await bodyOf(site, content),
  ];
  return `${parts.filter(Boolean).join('\n\n')}\n`;
}

async function bodyOf(site: Site, content: PageContent): Promise<string | undefined> {
  const { page, html } = content;
  const file = page && site.pages.read(page.file);
  // The site's own route for another collection may show only a part of an entry.
  const isShownWhole = page?.isDocs || !page?.collection;
  const nodes = file && isShownWhole ? plainNodesOf(file, site.kinds) : undefined;
  if (file && nodes) return editSource(file, nodes, site, content);

  const rendered = html ?? (await (await import('../on-demand.ts')).storedHtmlOf(site, content));
  if (rendered !== undefined) {
    const mayHoldContainers = file && !file.isMarkdoc && content.models.length > 0;
    const containers = mayHoldContainers
      ? await (await import('./containers.ts')).containerCopies(file, site, content)
      : undefined;
    return convert(rendered, site, content, containers);
  }
  if (!file || file.isMarkdoc) return undefined;
  return (await import('./from-mdx.ts')).mdxToMarkdown(file, site, content);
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
