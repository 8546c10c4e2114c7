import { applyPatches, type Chunk } from '../../core/apply-patches.ts';
import { Report } from '../../core/diagnostic.ts';
import { escapeHtml, scriptJson } from '../../core/escape.ts';
import { findMarks } from '../../core/marks.ts';
import type { Model } from '../../core/model.ts';
import { resolveMarks } from '../../site/resolve-marks.ts';
import type { Site } from '../../site/site.ts';
import { fencesIn, mayHide } from './copy/source-components.ts';
import { publishImage } from './copy/urls.ts';
import type { PublicPage } from './public-pages.ts';

// A build has no HTML for a page that is rendered on demand. What we say of such a page comes from
// what Astro has compiled of it, or else from whatever its source is certain to show.

export async function modelsInSource(site: Site, from: PublicPage): Promise<Model[]> {
  const chunks = await compiledChunks(site, from);
  if (chunks) return chunks.flatMap(modelsOf);

  const file = from.page && site.pages.read(from.page.file);
  if (!file || file.isMarkdoc) return [];
  return Array.fromAsync(fencesIn(file, site, from.locale, mayHide), ({ output }) => output.model);
}

const modelsOf = (chunk: Chunk): Model[] =>
  typeof chunk === 'string' ? [] : [chunk.patch.model, ...chunk.content.flatMap(modelsOf)];

/** The HTML that Astro stores for a page, with its links, images and fences filled in. */
export async function storedHtmlOf(site: Site, from: PublicPage): Promise<string | undefined> {
  const html = (await compiledChunks(site, from))?.map((chunk) => {
    if (typeof chunk === 'string') return chunk;
    // This is as much of a component as the converter reads.
    const { model, source } = chunk.patch;
    const script = `<script data-type="${model.type}">${scriptJson(model)}</script>`;
    return `<div data-wayfinder="${model.type}"><pre class="${model.type}-source">${escapeHtml(source)}</pre>${script}</div>`;
  });
  return html?.join('').replace(/__ASTRO_IMAGE_="([^"]+)"/g, (_, props: string) => {
    const json = props.replace(/&(#x22|quot);/g, '"').replace(/&(#x27|apos|#39);/g, "'");
    const { src, alt = '' } = JSON.parse(json) as { src: string; alt?: string };
    const url = publishImage(site, src, from.page?.file ?? '') ?? '';
    return `src="${escapeHtml(url)}" alt="${alt.replaceAll('"', '&quot;')}"`;
  });
}

async function compiledChunks(site: Site, { page, locale }: PublicPage) {
  const html = page && site.pages.entries.get(page.file)?.html;
  if (!page || html === undefined) return undefined;
  // The build reports any problems when it prepares the page itself.
  const context = { file: page.file, locale, isStatic: false, report: new Report() };
  return applyPatches(html, await resolveMarks(site, findMarks(html), context));
}
