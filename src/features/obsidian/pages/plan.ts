import type { Output, Plan, Run } from '../run.ts';
import { renderBody, scopeOf } from './body.ts';
import { convertCallouts } from './callouts.ts';
import { checkMermaid } from './fences.ts';
import { writeFolderPages } from './folder-pages.ts';
import { writePageFrontMatter } from './front-matter.ts';
import { guessedRight } from './guesses.ts';
import type { Page, Site } from './page.ts';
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
    return draftOf(page, site);
  });
  pages.forEach((page, index) => {
    if (guessedRight(page)) return;
    page.reset();
    drafts[index] = draftOf(page, site);
  });
  await site.attachments.inspectAll();

  const outputs: Output[] = [];
  // Each draft is dropped as soon as it is finished.
  drafts.reverse();
  for (const page of pages) {
    const draft = drafts.pop() as Draft;
    const content =
      'body' in draft ? finish(page, draft.frontMatter, draft.body.toString()) : draft;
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

/** A page's final content, or else its parts with deferred text. As bytes, they are no work for the garbage collector. */
type Draft = Buffer | { frontMatter: string; body: Buffer };

function draftOf(page: Page, site: Site): Draft {
  const scope = scopeOf(site, page);
  const [body, frontMatter] = [renderBody(scope), writePageFrontMatter(scope)];
  page.release();
  return page.hasDeferred
    ? { frontMatter, body: Buffer.from(body) }
    : finish(page, frontMatter, body);
}

function finish(page: Page, frontMatter: string, body: string): Buffer {
  const text = escapeStrayImages(convertCallouts(page.settle(body)), page.bundled);
  return Buffer.from(`${page.settle(frontMatter)}\n${text}\n`);
}
