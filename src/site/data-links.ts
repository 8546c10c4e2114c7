import { resolve } from 'node:path';
import { markdownToMdast } from 'satteri';
import type { Root } from 'mdast';
import { Report, type Position } from '../core/diagnostic.ts';
import type { WikilinkQuery } from '../core/parse-inline.ts';
import { startOf } from '../core/position.ts';
import { isFile } from '../core/project-file.ts';
import {
  compileDataFile,
  compileFence,
  kindOfFile,
  type Project,
} from '../markdown/compile-fence.ts';
import { PageSource } from '../markdown/page-source.ts';
import { importedData } from './imported-data.ts';
import type { MarkdownFile } from './markdown-file.ts';
import { readFacts } from './page-facts.ts';
import type { Site } from './site.ts';

export interface WrittenLink {
  url?: string | undefined;
  wikilink?: WikilinkQuery | undefined;
}

type DataLink = WrittenLink & { file: string };

/** The links in a page's hero, its fences and the data that it imports or defines. Their problems are not reported here. */
export async function linksInData(site: Site, page: MarkdownFile): Promise<DataLink[]> {
  const { root } = site.settings;
  const { file } = page.source;
  const links = heroLinks(page);
  const project: Project = {
    root,
    kinds: site.kinds,
    services: () => ({
      resolveLink: (url, { file }) => (links.push({ url, file }), url),
      resolveWikilink: (wikilink) => void links.push({ wikilink, file: wikilink.at.file }),
      renderMarkdown: async (text, at) => (links.push(...linksInMarkdown(text, at)), ''),
    }),
  };
  for (const fence of page.fences(site.kinds)) {
    // The links in a container are the page's own.
    if (fence.container) continue;
    if (/\]\(|\[\[|\]:|link|href|src|click/i.test(fence.attributes + fence.text))
      await compileFence(fence, project, new Report());
  }
  if (!page.isMdx) return links;

  const { files, typed } = await importedData(site, page);
  for (const path of [...files].map((each) => resolve(root, each))) {
    const kind = kindOfFile(path, site.kinds);
    if (kind && isFile(path)) await compileDataFile(path, kind, project, new Report());
  }
  // The links of typed data start from the page that shows it.
  for (const { urls, texts } of typed) {
    for (const url of urls) links.push({ url, file });
    for (const text of texts)
      links.push(...linksInMarkdown(text.replace(/^[ \t]+/gm, ''), startOf(file)));
  }
  return links;
}

function linksInMarkdown(text: string, { file, ...start }: Position): DataLink[] {
  const source = new PageSource({ file, text, isMdx: false, start });
  const { links } = readFacts(markdownToMdast(text) as Root, source, false);
  return links.map(({ link }) => ({ ...link, file }));
}

function heroLinks(page: MarkdownFile): DataLink[] {
  const { actions } = (page.field('hero') ?? {}) as { actions?: unknown };
  return (Array.isArray(actions) ? actions : []).flatMap((action?: { link?: unknown }) =>
    typeof action?.link === 'string' ? { url: action.link, file: page.source.file } : [],
  );
}
