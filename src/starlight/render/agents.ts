import type { StarlightRouteData } from '@astrojs/starlight/route-data';
import type { SSRResult } from 'astro';
import settings from 'virtual:wayfinder/settings';
import { METADATA_ATTRIBUTE, type Model } from '../../core/model.ts';
import { withTrailingSlash } from '../../core/url.ts';
import { encodePath, routeOf, routeOfId, twinPathOf } from '../../features/links/urls.ts';
import { getHost } from './host.ts';

const attribute = settings.agents ? settings.agents.metadataAttribute : METADATA_ATTRIBUTE;

// An author's text cannot look like this, as its "<" is escaped.
const scriptWith = (name: string) =>
  new RegExp(`(<script type="application/json" )${name}(="[^"]*"\\s*>)([^<]*)`, 'g');

/** The JSON of each model in a stretch of a page. */
export const modelsIn = (html: string): string[] =>
  [...html.matchAll(scriptWith(attribute))].map(([, , , json = '']) => json);

/** Tells the catalogue of a component's model, and gives its script the site's attribute. */
export async function forAgents(html: string, model: unknown, result: SSRResult): Promise<string> {
  const renamed = html.replace(scriptWith(METADATA_ATTRIBUTE), `$1${attribute}$2$3`);
  const [json] = modelsIn(renamed);
  if (json)
    (await getHost()).noteModel(result.createAstro({}, null).url.pathname, model as Model, json);
  return renamed;
}

export function announceTwin(route: StarlightRouteData): void {
  if (!settings.agents || !settings.agents.markdown || route.entry.data.draft) return;
  if (route.id === routeOf('404', route.locale ?? '')) return;
  const base = withTrailingSlash(import.meta.env.BASE_URL);
  const href = base + encodePath(twinPathOf(routeOfId(route.id), settings));
  route.head.push({ tag: 'link', attrs: { rel: 'alternate', type: 'text/markdown', href } });
}
