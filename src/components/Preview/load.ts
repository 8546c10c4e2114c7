import { previewsPath, type PagePreviews } from '../../features/previews/model.ts';

const loaded = new Map<string, Promise<PagePreviews | undefined>>();

/** What to show for a link: the page's title if the link names a section, a heading, and a text. */
export async function loadPreview(link: HTMLAnchorElement, base: string) {
  const { origin, pathname, hash } = link;
  if (origin !== location.origin || !`${pathname}/`.startsWith(base)) return undefined;
  const route = pathname.slice(base.length).replace(/((^|\/)index)?(\.html)?\/?$/, '');
  const url = base + previewsPath(route);
  // A file or a private page has no previews, and then the link is simply a link.
  const previews = await (loaded.get(url) ?? load(url));
  if (!previews) return undefined;
  const { page, sections } = previews;
  // A URL may or may not encode the "^" of a block's id.
  const wanted = hash.replace(/^#%5E/i, '#^');
  const [id, title, text] =
    sections.find(([each]) => new URL(`#${each}`, origin).hash === wanted) ?? [];
  if (id) return title ? { page: page[0], title, text } : { title: page[0], text };
  return pathname === location.pathname ? undefined : { title: page[0], text: page[1] };
}

function load(url: string) {
  const previews = fetch(url)
    .then((response) => (response.ok ? (response.json() as Promise<PagePreviews>) : undefined))
    .catch(() => void loaded.delete(url));
  loaded.set(url, previews);
  return previews;
}
