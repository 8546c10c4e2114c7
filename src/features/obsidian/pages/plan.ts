import type { Output, Plan, Run } from '../run.ts';
import { renderBody, scopeOf } from './body.ts';
import { convertCallouts } from './callouts.ts';
import { checkMermaid } from './fences.ts';
import { writeFolderPages } from './folder-pages.ts';
import { writePageFrontMatter } from './front-matter.ts';
import { findRedirects, toUrls, writeRedirectFiles } from './redirects.ts';
import { createSite } from './site.ts';
import { escapeStrayImages } from './stray-images.ts';

/** Decides the output of a conversion to Starlight pages. */
export async function planPages(run: Run): Promise<Plan> {
  const { options, layout, report, progress } = run;
  const site = createSite(run);
  const pages = [...site.pages.values()];
  const drafts = pages.map((page, index) => {
    progress('converting', index + 1, pages.length);
    const scope = scopeOf(site, page);
    return { page, body: renderBody(scope), frontMatter: writePageFrontMatter(scope) };
  });
  await site.attachments.inspectAll();

  const outputs: Output[] = [];
  for (const { page, body, frontMatter } of drafts) {
    const text = escapeStrayImages(convertCallouts(page.settle(body)), page.bundled);
    const content = Buffer.from(`${page.settle(frontMatter)}\n${text}\n`);
    report.add(page.report.diagnostics);
    if (page.report.failed) continue;
    outputs.push({ root: 'output', path: page.place.path, source: page.note, content });
  }

  const written = pages.filter((page) => !page.report.failed);
  checkMermaid(written, run);
  const redirects = findRedirects(written, site, report);
  const redirectUrls = toUrls(redirects, site);
  const hasFolderPages = options.folderPages !== false && !layout.single;
  return {
    outputs: [
      ...site.attachments.outputsFor(written),
      ...outputs,
      ...(hasFolderPages ? writeFolderPages(written, site, redirectUrls) : []),
      ...writeRedirectFiles(redirects, site, run),
    ],
    redirects: redirectUrls,
  };
}
