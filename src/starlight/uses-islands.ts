import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { mayHoldFences } from '../markdown/fence.ts';
import { findFiles } from '../markdown/find-files.ts';
import type { Site } from './site.ts';
import { hasIsland } from './vite/virtual-modules.ts';

const SOURCE = /\.(astro|[cm]?[jt]sx?|m[dk]\w*|markdown|vue|svelte)$/;
// Our Solid components, a Solid component of the site's own, or a partial that may lie anywhere.
const SIGNS =
  /starlight-wayfinder\/components(?!\/\w+\.astro)|solid-js|\bclient:\w|\.mdx?['"]\s*[;)]?\s*$/m;
const OTHER_LOADER = /\bloader\s*:(?!\s*(docs|i18n)Loader\()/;

/**
 * Whether a build may need Solid. Loading it and compiling the components adds a fifth to the build of
 * a small site, so one that shows no sign of them is spared that. In doubt, the answer is yes.
 */
export function usesIslands({ isDev, options, srcDir, kinds }: Site): boolean {
  if (isDev || options.obsidian) return true;
  const withIslands = kinds.filter(hasIsland);
  return findFiles(srcDir, SOURCE).some((file) => {
    if (/\.[jt]sx$/.test(file)) return true;
    const text = readFileSync(file, 'utf8');
    const loadsOtherContent =
      basename(file).startsWith('content.config.') && OTHER_LOADER.test(text);
    return loadsOtherContent || SIGNS.test(text) || mayHoldFences(text, withIslands);
  });
}
