import type { SSRResult } from 'astro';
import { styleUrls, views } from 'virtual:wayfinder/site';
import { cached } from '../../core/cache.ts';
import { escapeHtml } from '../../core/escape.ts';
import { componentToHtml } from './astro-runtime.ts';

/** Renders the `View.astro` of a folder in `components/`. */
export async function renderView(
  result: SSRResult,
  name: string,
  props: object = {},
  slots: Record<string, string> = {},
): Promise<string> {
  const load = views[name];
  if (!load) throw new Error(`[starlight-wayfinder] The component "${name}" is not in this build.`);
  return componentToHtml(result, (await load()).default, props, slots);
}

const linked = new WeakMap<SSRResult, Set<string>>();

/** Links each stylesheet that the page does not have yet. */
export function styleLinks(result: SSRResult, names: string[]): string {
  const present = cached(linked, result, () => new Set());
  return names
    .filter((name) => !present.has(name) && present.add(name))
    .map((name) => {
      const url = styleUrls[name];
      if (!url)
        throw new Error(`[starlight-wayfinder] The stylesheet "${name}" is not in this build.`);
      return `<link rel="stylesheet" href="${escapeHtml(url)}">`;
    })
    .join('');
}
