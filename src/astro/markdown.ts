import type { AstroConfig } from 'astro';
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { projectPath } from '../core/project-file.ts';
import type { Site } from '../site/site.ts';
import type { Renderer } from '../site/snippets.ts';
import { hasOnlyKnownPlugins } from './known-plugins.ts';

/** Makes Astro recompile all Markdown when anything that we compile into it has changed. */
export function addCacheKey({ markdown }: AstroConfig, site: Site): void {
  const manifest = readFileSync(new URL('../../package.json', import.meta.url), 'utf8');
  const parts = [
    manifest,
    site.settings.versions,
    site.kinds.map(({ name }) => name),
    site.hooks.map((each) => each.cacheKey?.()),
  ];
  const json = JSON.stringify(parts, (_, value) =>
    value instanceof RegExp ? String(value) : value,
  );
  // Astro clears its cache of compiled Markdown when anything in its config changes.
  const wayfinderCacheKey = createHash('sha256').update(json).digest('hex');
  Object.assign(markdown.processor.options, { wayfinderCacheKey });
}

/** Compiles each Markdown file inside the features' `aroundCompile` hooks. */
export function wrapCompiler({ markdown: { processor } }: AstroConfig, site: Site): void {
  const create = processor.createRenderer.bind(processor);
  processor.createRenderer = async (shared) => {
    const renderer = await create(shared);
    return {
      ...renderer,
      render(text, options) {
        const url = options?.fileURL;
        const file =
          url?.protocol === 'file:'
            ? projectPath(site.settings.root, fileURLToPath(url))
            : undefined;
        const input = { file, hasOnlyKnownPlugins: hasOnlyKnownPlugins(processor) };
        let compile = (markdown: string) => renderer.render(markdown, options);
        for (const { aroundCompile } of site.hooks) {
          const inner = compile;
          if (aroundCompile) compile = (markdown) => aroundCompile({ ...input, markdown }, inner);
        }
        return compile(text);
      },
    };
  };
}

/** A renderer with the site's own plugins and highlighter. */
export function createRenderer({ markdown, image }: AstroConfig): Promise<Renderer> {
  const { processor, syntaxHighlight, shikiConfig, gfm, smartypants } = markdown;
  return processor.createRenderer({ image, syntaxHighlight, shikiConfig, gfm, smartypants });
}
