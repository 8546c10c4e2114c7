import type { Site } from '../../../site/site.ts';
import { fieldOf, type PageContent } from '../read-page.ts';

export interface Section {
  name: string;
  pages: PageContent[];
}

/** An item of Starlight's `sidebar` option. A string is a slug. */
interface SidebarItem {
  label?: string;
  translations?: Record<string, string>;
  slug?: string;
  link?: string;
  items?: (SidebarItem | string)[];
  autogenerate?: { directory: string };
}

const { compare } = new Intl.Collator('en');

/** The pages of one locale in the order of the sidebar, with a section for each of its top groups. */
export function sidebarSections(site: Site, pages: PageContent[], language: string): Section[] {
  const bySlug = new Map(pages.map((each) => [slugOf(each), each]));
  const sidebarOf = ({ page }: PageContent) =>
    ((page && fieldOf(site, page.file, 'sidebar')) ?? {}) as { order?: number; hidden?: boolean };
  const orderOf = (page: PageContent) => sidebarOf(page).order ?? Number.MAX_VALUE;

  /** As in Starlight, a folder takes the lowest order of its pages, and then names decide. */
  function sorted(folder: PageContent[], depth: number): PageContent[] {
    const groups = [...Map.groupBy(folder, (each) => pathOf(each).split('/')[depth] ?? '')].map(
      ([name, members]) => ({
        name: name === 'index' ? '' : name,
        order: Math.min(...members.map(orderOf)),
        members: name && members.length > 1 ? sorted(members, depth + 1) : members,
      }),
    );
    groups.sort((a, b) => a.order - b.order || compare(a.name, b.name));
    return groups.flatMap(({ members }) => members);
  }

  function pagesOf(item: SidebarItem | string): PageContent[] {
    const { slug, link, items, autogenerate } = typeof item === 'string' ? { slug: item } : item;
    if (items) return items.flatMap(pagesOf);
    if (!autogenerate)
      return [bySlug.get(trim(slug ?? link ?? '?').replace(/^index$/, '')) ?? []].flat();
    const folder = trim(autogenerate.directory);
    const isListed = (each: PageContent) =>
      each.page?.isDocs &&
      !sidebarOf(each).hidden &&
      (!folder || `${pathOf(each)}/`.startsWith(`${folder}/`));
    return sorted(pages.filter(isListed), 0);
  }

  const sectionOf = new Map<PageContent, string>();
  const place = (page: PageContent, name: string) =>
    sectionOf.has(page) || sectionOf.set(page, name);
  for (const item of (site.settings.navigation?.sidebar ?? []) as (SidebarItem | string)[]) {
    const group = typeof item === 'object' && item.items ? item : undefined;
    const name = group?.translations?.[language] ?? group?.label;
    for (const page of pagesOf(item)) place(page, name ?? folderOf(page));
  }
  for (const page of sorted(pages, 0)) place(page, folderOf(page));

  const sections = Map.groupBy(sectionOf.keys(), (page) => sectionOf.get(page) ?? '');
  return [...sections].map(([name, members]) => ({ name, pages: members }));
}

const trim = (path: string) => path.replace(/^\.?\/|\/$|\.html$/g, '');

const slugOf = ({ route, locale }: PageContent) =>
  locale ? route.slice(locale.length + 1) : route;

const pathOf = (content: PageContent) =>
  content.page?.isDocs ? content.page.path : slugOf(content);

/** The section of a page that is in no group. */
const folderOf = (page: PageContent) => /^[^/]+(?=\/)/.exec(pathOf(page))?.[0] ?? 'Pages';
