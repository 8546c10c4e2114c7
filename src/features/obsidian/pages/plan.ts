import type { Output, Plan, Run } from '../run.ts';
import { renderBody, scopeOf } from './body.ts';
import { convertCallouts } from './callouts.ts';
import { checkMermaid } from './fences.ts';
import { writeFolderPages } from './folder-pages.ts';
import { writePageFrontMatter } from './front-matter.ts';
import { writeRedirectFiles } from './redirect-files.ts';
import { findRedirects } from './redirects.ts';
import { createSite } from './site.ts';
import { escapeStrayImages } from './stray-images.ts';

/** Decides the output of a conversion to Starlight pages. */
export async function planPages(run: Run): Promise<Plan> {
  const { options, layout, report, progress } = run;
  const site = await createSite(run);
  const pages = [...site.pages.values()];
  const drafts = pages.map((page, index) => {
    progress('converting', index + 1, pages.length);
    const scope = scopeOf(site, page);
    // As bytes, the drafts are no work for the garbage collector.
    const draft = {
      body: Buffer.from(renderBody(scope)),
      frontMatter: writePageFrontMatter(scope),
    };
    page.release();
    return draft;
  });
  await site.attachments.inspectAll();

  const outputs: Output[] = [];
  // Each draft is dropped as soon as it is finished.
  drafts.reverse();
  for (const page of pages) {
    const { body = '', frontMatter = '' } = drafts.pop() ?? {};
    const text = escapeStrayImages(convertCallouts(page.settle(body.toString())), page.bundled);
    const content = Buffer.from(`${page.settle(frontMatter)}\n${text}\n`);
    for (const diagnostic of page.report.diagnostics) report.diagnostics.push(diagnostic);
    if (page.report.failed) continue;
    outputs.push({ root: 'output', path: page.place.path, source: page.note, content });
  }

  const written = pages.filter((page) => !page.report.failed);
  checkMermaid(written, run);
  const redirects = findRedirects(written, site, report);
  const hasFolderPages = options.folderPages !== false && !layout.single;
  return {
    outputs: [
      ...site.attachments.outputsFor(written),
      ...outputs,
      ...(hasFolderPages ? writeFolderPages(written, site, redirects) : []),
      ...writeRedirectFiles(written, site, run),
    ],
    redirects,
  };
}
