import type { AstroConfig } from 'astro';
import { readFileSync } from 'node:fs';
import { digest } from '../core/digest.ts';
import type { Site } from '../site/site.ts';
import type { Renderer } from '../site/snippets.ts';

/** Makes Astro recompile all Markdown when anything that we compile into it has changed. */
export function addCacheKey({ markdown }: AstroConfig, site: Site): void {
  const manifest = readFileSync(new URL('../../package.json', import.meta.url), 'utf8');
  const inputs = [
    manifest,
    site.settings.versions,
    site.kinds.map(({ name }) => name),
    site.hooks.map((each) => each.cacheKey?.()),
  ];
  const json = JSON.stringify(inputs, (_, value) =>
    value instanceof RegExp ? String(value) : value,
  );
  // Astro clears its cache of compiled Markdown when anything in its config changes.
  Object.assign(markdown.processor.options, { wayfinderCacheKey: digest(json) });
}

/** A renderer with the site's own plugins and highlighter. */
export function createRenderer({ markdown, image }: AstroConfig): Promise<Renderer> {
  const { processor, syntaxHighlight, shikiConfig, gfm, smartypants } = markdown;
  return processor.createRenderer({ image, syntaxHighlight, shikiConfig, gfm, smartypants });
}
