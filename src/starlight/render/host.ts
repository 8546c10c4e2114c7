import { getCollection, render } from 'astro:content';
import settings from 'virtual:wayfinder/settings';
import type { Model } from '../../core/model.ts';
import type { Backlink } from '../../features/links/backlinks-html.ts';
import type { Heading, Resolved } from '../../features/links/model.ts';
import type { CompiledFence } from '../../markdown/compile-fence.ts';
import type { Entry } from '../../markdown/docs.ts';
import type { Fence } from '../../markdown/fence.ts';
import type { MarkedLink } from '../../markdown/link-marker.ts';
import type { Tag } from '../d2/tag.ts';
import { hostKey } from '../host-key.ts';

export interface FenceResult {
  output?: CompiledFence | undefined;
  errors: string;
}

/** What a rendering page asks of the plugin. A `locale` is the reader's; the root one is empty. */
export interface Host {
  usePages(entries: readonly Entry[]): void;
  fence(fence: Fence, locale: string | undefined): Promise<FenceResult | undefined>;
  diagram(tag: Tag, locale: string | undefined): Promise<FenceResult | undefined>;
  links(links: MarkedLink[], locale: string | undefined): Promise<(Resolved | undefined)[]>;
  /** `isPlaced` tells a `Backlinks.astro` from the section that ends a page by itself. */
  backlinks(route: string, file: string, isPlaced: boolean): Backlink[];
  /** Notes a model that the page at `pathname` has drawn, with its JSON as it stands there. */
  noteModel(pathname: string, model: Model, json: string): void;
  /** Notes the JSON of the models that a docs page placed as components, in order. */
  noteComponents(pathname: string, jsons: string[]): void;
  /** The URL for a link to a page's file, such as `./setup.md`. */
  fileLink(href: string, from: string, locale: string | undefined): string;
}

// Under `astro dev`, this module is loaded anew whenever the collection changes.
let entries: Promise<Entry[]> | undefined;

export async function getHost(): Promise<Host> {
  const host = (globalThis as Record<symbol, Host | undefined>)[hostKey(settings.secret)];
  if (!host) return (await import('./prebuilt-host.ts')).prebuiltHost;
  host.usePages(await (entries ??= readEntries()));
  return host;
}

async function readEntries(): Promise<Entry[]> {
  return (await getCollection('docs')).map((entry) => ({
    id: entry.id,
    file: entry.filePath,
    title: entry.data.title,
    draft: entry.data.draft,
    headings: async () =>
      (entry.rendered?.metadata?.headings as Heading[] | undefined) ??
      (await render(entry)).headings,
  }));
}
