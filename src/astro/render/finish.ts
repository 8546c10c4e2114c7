import type { SSRResult } from 'astro';
import type { applyPatches, Chunk } from '../../core/apply-patches.ts';
import { removeMarks, type Patches } from '../../core/marks.ts';
import { withParts, withSource } from '../../core/model.ts';
import type { ContentResult } from '../../core/query.ts';
import { toStaticHtml } from '../../core/static-html.ts';
import { contextOf, hasRenderer } from './astro-runtime.ts';
import { currentPage } from './page.ts';
import { renderView } from './views.ts';

export const missingContent = (file: string): string =>
  `${file} has fences or wikilinks, but was not prepared by this build. Starlight's drafts are left out of a production build, and content that is loaded at run time cannot use them.`;

/** Loads the code that applies patches. It has an HTML parser, which a site with no marks does not bundle. */
export type LoadPatcher = () => Promise<{ applyPatches: typeof applyPatches }>;

async function toChunks(html: string, patches: Patches, load: LoadPatcher): Promise<Chunk[]> {
  if (Object.keys(patches).length === 0) return [removeMarks(html)];
  return (await load()).applyPatches(html, patches);
}

/** Turns compiled Markdown into HTML that stands alone, for where no component can be rendered. */
export const finishStatic = async (
  html: string,
  { patches }: ContentResult,
  load: LoadPatcher,
): Promise<string> => toStaticHtml(await toChunks(html, patches, load));

/** Turns compiled Markdown into the HTML that a reader gets. */
export async function finish(
  result: SSRResult,
  html: string,
  prepared: ContentResult,
  load: LoadPatcher,
): Promise<string> {
  if (!hasRenderer(result, 'starlight-wayfinder')) return finishStatic(html, prepared, load);
  const { locale } = currentPage(contextOf(result));
  const patches = Object.entries({ ...prepared.patches, ...prepared.locales?.[locale] }).filter(
    ([, patch]) => patch !== null,
  );
  const chunks = await toChunks(html, Object.fromEntries(patches) as Patches, load);
  let content = await renderChunks(result, chunks);
  for (const [, patch] of patches) {
    if (patch && 'view' in patch && patch.wrapsContent)
      content = await renderView(result, patch.view, { ...patch, content });
  }
  return content;
}

async function renderChunks(result: SSRResult, chunks: Chunk[]): Promise<string> {
  let html = '';
  // They render in order, so that the scripts that islands share come with the first.
  for (const chunk of chunks) {
    if (typeof chunk === 'string') html += chunk;
    else if (!chunk.patch.wrapsContent) {
      const { view, model, props, source } = chunk.patch;
      const named = { ...chunk.patch.parts };
      for (const [name, content] of chunk.named)
        named[name] = (named[name] ?? '') + (await renderChunks(result, content));
      // Results outlive a request, and the parts of a container belong to this one.
      const own = withParts(
        withSource({ ...model }, () => source),
        named,
      );
      html += await renderView(result, view, { model: own, props });
    }
  }
  return html;
}
