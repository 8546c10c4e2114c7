import { resolve } from 'node:path';
import { markdownToMdast } from 'satteri';
import type { Root } from 'mdast';
import { Report } from '../core/diagnostic.ts';
import type { WikilinkQuery } from '../core/parse-inline.ts';
import { isFile } from '../core/project-file.ts';
import {
  compileDataFile,
  compileFence,
  kindOfFile,
  type Project,
} from '../markdown/compile-fence.ts';
import { PageSource } from '../markdown/page-source.ts';
import type { MarkdownFile } from './markdown-file.ts';
import { readFacts } from './page-facts.ts';
import type { Site } from './site.ts';

export interface WrittenLink {
  url?: string | undefined;
  wikilink?: WikilinkQuery | undefined;
}

/** The links in a page's fences and in the data files that it imports. Their faults are not reported here. */
export async function linksInData(
  site: Site,
  page: MarkdownFile,
  importedFiles: string[],
): Promise<(WrittenLink & { file: string })[]> {
  const links: (WrittenLink & { file: string })[] = [];
  const { root } = site.settings;
  const project: Project = {
    root,
    kinds: site.kinds,
    services: () => ({
      resolveLink: (url, { file }) => (links.push({ url, file }), url),
      resolveWikilink: (wikilink) => void links.push({ wikilink, file: wikilink.at.file }),
      async renderMarkdown(text, { file, ...start }) {
        const source = new PageSource({ file, text, isMdx: false, start });
        const { blocks } = readFacts(markdownToMdast(text) as Root, source, false);
        for (const piece of blocks.flatMap(({ pieces }) => pieces))
          if (typeof piece !== 'string') links.push({ ...piece, file });
        return '';
      },
    }),
  };
  for (const fence of page.fences(site.kinds)) {
    // The links in a container are the page's own.
    if (fence.container) continue;
    if (/\]\(|\[\[|\]:|link|href|src|click/i.test(fence.attributes + fence.text))
      await compileFence(fence, project, new Report());
  }
  for (const path of importedFiles.map((file) => resolve(root, file))) {
    const kind = kindOfFile(path, site.kinds);
    if (kind && isFile(path)) await compileDataFile(path, kind, project, new Report());
  }
  return links;
}
