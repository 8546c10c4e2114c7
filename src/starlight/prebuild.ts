import { findPages, readPage } from '../markdown/read-page.ts';
import { fenceKey } from './host-key.ts';
import type { Host, Prebuilt } from './render/host.ts';
import type { Site } from './site.ts';

/** Asks the host ahead for all that pages will ask, since a deployed server has no host. */
export async function prebuild(site: Site, host: Host): Promise<Prebuilt> {
  const fences: NonNullable<Prebuilt['fences']> = {};
  for (const path of findPages(site.srcDir)) {
    const page = readPage(site.root, path);
    if (page.frontmatter.draft === true && !site.isDev) continue;
    for (const fence of page.fences(site.kinds)) fences[fenceKey(fence)] = await host.fence(fence);
  }
  return { fences };
}
