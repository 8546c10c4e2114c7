import prebuilt from 'virtual:wayfinder/prebuilt';
import type { Backlink } from '../../features/links/backlinks-html.ts';
import type { Resolved } from '../../features/links/model.ts';
import { tagKey } from '../d2/tag.ts';
import { backlinksKey, fenceKey, linkKey } from '../host-key.ts';
import type { FenceResult, Host } from './host.ts';

export interface Prebuilt {
  fences?: Record<string, FenceResult | undefined>;
  diagrams?: Record<string, FenceResult | undefined>;
  links?: Record<string, Resolved | undefined>;
  backlinks?: Record<string, Backlink[]>;
  /** By the page's file. */
  urls?: Record<string, string>;
}

/** The host's answers, for pages that are rendered on demand, far from the project's files. */
export const prebuiltHost: Host = {
  usePages() {},
  noteModel() {},
  noteComponents() {},
  fence: async (fence) => prebuilt.fences?.[fenceKey(fence)],
  diagram: async (tag) => prebuilt.diagrams?.[tagKey(tag)],
  links: async (links, locale) => links.map((link) => prebuilt.links?.[linkKey(link, locale)]),
  backlinks: (route, _file, isPlaced) => prebuilt.backlinks?.[backlinksKey(route, isPlaced)] ?? [],
  fileLink(href, from) {
    const url = href.startsWith('/') ? null : URL.parse(href, `file:///${from}`);
    const page = url?.protocol === 'file:' && prebuilt.urls?.[decodeURI(url.pathname.slice(1))];
    return url && page ? page + url.search + url.hash : href;
  },
};
