import { anchorsIn } from '../../site/openings.ts';
import { linkSwitch } from '../../site/page-options.ts';
import type { Page } from '../../site/page.ts';
import type { Site } from '../../site/site.ts';
import { summarize, summaryOf, type Wording } from '../../site/summary.ts';
import type { PagePreviews } from './model.ts';

/** The previews of a page and of its sections, unless the page may not be shown on others. */
export function previewsOf(
  site: Site,
  page: Page | undefined,
  wording?: Wording,
): PagePreviews | undefined {
  const { pages } = site;
  if (!page || !pages.isPublic(page) || linkSwitch(site, 'previews', page.file) === false)
    return undefined;
  const { headings: written = [], blocks = [] } = pages.read(page.file)?.facts ?? {};
  // Astro has stored the headings of a Markdown page as the site's plugins made them.
  const stored = pages.entries.get(page.file)?.headings?.filter(({ slug }) => slug !== FOOTNOTES);
  const real = stored?.length === written.length ? stored : written;
  const sections = written.flatMap((heading, n): PagePreviews['sections'] => {
    if (!heading.opening) return [];
    const { slug, text } = real[n] ?? heading;
    const title = heading.quote
      ? summarize(site, page, heading.quote, wording)
      : (wording?.fill(text) ?? text);
    const opening = summarize(site, page, heading.opening, wording);
    return [slug, ...anchorsIn(heading.markdown)].map((id) => [id, title, opening]);
  });
  for (const [id, pieces] of blocks) {
    const text = summarize(site, page, pieces, wording);
    if (text) sections.push([id, '', text]);
  }
  return { page: [page.title, summaryOf(site, page, wording)], sections };
}

/** The id of the heading that Markdown adds above footnotes. */
const FOOTNOTES = 'footnote-label';
