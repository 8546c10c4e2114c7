import type { Model } from '../../core/model.ts';
import { urlOf } from '../../site/routes.ts';
import type { Site } from '../../site/site.ts';
import type { PublicPage } from './public-pages.ts';

/** What the copies, the catalogue and llms.txt need to know of a page. */
export interface PageContent extends PublicPage {
  url: string;
  title: string;
  description: string | undefined;
  /** The HTML of its main part. */
  html: string | undefined;
  /** The models that it shows, if their kinds belong in the catalogue. */
  models: Model[];
}

/** Returns nothing for a redirect, or for a generated page that has no model to list. */
export async function readPage(
  site: Site,
  from: PublicPage,
  rendered: string | undefined,
  attribute: string,
): Promise<PageContent | undefined> {
  if (rendered && /<meta http-equiv="?refresh/i.test(rendered.slice(0, 1000))) return undefined;
  if (from.isGenerated && !rendered?.includes(attribute)) return undefined;
  const { page, route } = from;
  const described =
    rendered && (!page || !fieldOf(site, page.file, 'title'))
      ? (await import('./page-head.ts')).readHead(rendered)
      : undefined;
  const models =
    rendered === undefined && from.isOnDemand
      ? await (await import('./on-demand.ts')).modelsInSource(site, from)
      : modelsIn(rendered ?? '', attribute);
  return {
    ...from,
    url: urlOf(route, site.settings.routing),
    title: described?.title || page?.title || `/${route}`,
    description: (page ?? described)?.description?.trim() || undefined,
    html: rendered && mainOf(rendered),
    models: models.filter(({ type }) =>
      site.kinds.some(({ name, attributesOf }) => name === type && attributesOf),
    ),
  };
}

/** A value of a page's front matter, as its loader gave it. */
export const fieldOf = ({ pages }: Site, file: string, name: string): unknown =>
  pages.entries.get(file)?.data[name] ?? pages.read(file)?.field(name);

/** An author's text cannot look like one of these scripts, because its "<" is escaped. */
function modelsIn(html: string, attribute: string): Model[] {
  if (!html.includes(attribute)) return [];
  const scripts = new RegExp(`<script type="application/json" ${attribute}="[^>]*>([^<]*)`, 'g');
  return Array.from(html.matchAll(scripts), ([, json = '']) => JSON.parse(json) as Model);
}

/** Most of a docs page is its sidebar, which is not worth parsing or keeping. */
function mainOf(html: string): string {
  const [start, end] = [html.search(/<main[\s>]/), html.lastIndexOf('</main>')];
  // A slice would keep the whole page in memory.
  return start >= 0 && end > start ? structuredClone(html.slice(start, end)) : html;
}
