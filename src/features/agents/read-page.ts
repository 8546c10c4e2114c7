import type { Root } from 'hast';
import { htmlToHast } from 'satteri';
import type { Model } from '../../core/model.ts';
import { forbidsIndexing } from '../../site/listing.ts';
import { textOf } from '../../site/own-text.ts';
import { urlOf } from '../../site/routes.ts';
import type { Site } from '../../site/site.ts';
import { elementsNamed } from './copy/hast.ts';
import type { PublicPage } from './public-pages.ts';

/** What the copies, the catalogue and llms.txt need to know of a page. */
export interface PageContent extends PublicPage {
  url: string;
  title: string;
  description: string | undefined;
  /** The HTML of its `<main>` element, as far as the page was read. */
  html: string | undefined;
  /** Whether its rendered head says `noindex`. This is unknown for a page that was not rendered. */
  hasNoindex: boolean | undefined;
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
    rendered && (!page || !fieldOf(site, page.file, 'title')) ? describe(rendered) : undefined;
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
    hasNoindex: rendered === undefined ? undefined : hasNoindex(rendered),
    models: models.filter(({ type }) =>
      site.kinds.some(({ name, attributesOf }) => name === type && attributesOf),
    ),
  };
}

/** A value of a page's front matter, as its loader gave it. */
export const fieldOf = ({ pages }: Site, file: string, name: string): unknown =>
  pages.entries.get(file)?.data[name] ?? pages.read(file)?.field(name);

/** Whether a page may show a model. A docs page in Markdown has to name the model's kind to do so. */
export function mayShowModels({ pages, kinds }: Site, { page }: PublicPage): boolean {
  const file = page?.isDocs && pages.read(page.file);
  if (!file || file.isMdx || file.isMarkdoc) return true;
  // The compiled page also has the fences that the site's own Markdown plugins add.
  const text = pages.entries.get(page.file)?.html ?? file.source.text;
  return new RegExp(kinds.map(({ name }) => name).join('|'), 'i').test(text);
}

/** The title and description of a page that has no front matter to give them. */
function describe(html: string): { title: string; description: string | undefined } {
  const root = htmlToHast(html) as Root;
  const [main = root] = elementsNamed('main', root);
  const [title] = [...elementsNamed('h1', main), ...elementsNamed('title', root)];
  const meta = elementsNamed('meta', root).find((each) => each.properties.name === 'description');
  return { title: textOf(title).trim(), description: meta?.properties.content?.toString() };
}

function hasNoindex(html: string): boolean {
  const [head = ''] = html.split(/<\/head>|<body[\s>]/i, 1);
  if (!/<meta\s[^>]*robots/i.test(head)) return false;
  const tags = elementsNamed('meta', htmlToHast(head) as Root);
  return tags.some(({ properties }) => forbidsIndexing(properties));
}

/** An author's text cannot look like one of these scripts, because its "<" is escaped. */
function modelsIn(html: string, attribute: string): Model[] {
  if (!html.includes(attribute)) return [];
  const scripts = new RegExp(`<script type="application/json" ${attribute}="[^>]*>([^<]*)`, 'g');
  return Array.from(html.matchAll(scripts), ([, json = '']) => JSON.parse(json) as Model);
}

/** Most of a docs page is its sidebar, which is not worth parsing or keeping. */
function mainOf(html: string): string {
  const [start, end] = [html.search(/<main[\s>]/), html.lastIndexOf('</main>')];
  return start >= 0 && end > start ? html.slice(start, end) : html;
}
