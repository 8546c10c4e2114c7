import { posix } from 'node:path';
import { Report } from '../../../core/diagnostic.ts';
import { startOf } from '../../../core/position.ts';
import { readProjectFile, resolveProjectFile } from '../../../core/project-file.ts';
import { decodePath } from '../../../core/url.ts';
import { typeOfAsset } from '../../../site/assets.ts';
import { importedFile } from '../../../site/imports.ts';
import type { Site } from '../../../site/site.ts';

/** Whether a URL depends on the address of the page that holds it. */
export const isRelative = (url: string): boolean => !/^([/#]|[a-z][a-z\d+.-]*:|$)/i.test(url);

/** A copy has two URLs, in different folders, so its links have to start from the root. */
export function fromRoot(url: string, pageUrl: string): string {
  const resolved = isRelative(url) && URL.parse(url, `https://localhost${pageUrl}`);
  return resolved ? resolved.pathname + resolved.search + resolved.hash : url;
}

/** The URL of an image on a page rendered on demand, where Astro gives it one for each request. */
export function publishImage(site: Site, src: string, from: string): string | undefined {
  if (!isRelative(src)) return src;
  const { root } = site.settings;
  const written = decodePath(src);
  const aliased = /^[@~]\//.test(written) && importedFile(site, written, from);
  const path = resolveProjectFile(root, from, aliased ? `/${aliased}` : written);
  const bytes = typeOfAsset(path) && readProjectFile(root, path, startOf(from), new Report());
  return bytes ? site.assets.add(posix.basename(written), bytes) : undefined;
}

/** The URL that Astro gave an image in a page's HTML. It keeps the name of the file. */
export function renderedImage(html: string, src: string): string | undefined {
  if (!isRelative(src)) return src;
  const { name } = posix.parse(decodePath(src));
  return Array.from(html.matchAll(/<img [^>]*?\bsrc="([^"]+)"/g), ([, url = '']) =>
    url.replace(/&(amp|#38|#x26);/g, '&'),
  ).find((url) => decodePath(url).includes(`/${name}.`));
}
