import type {} from '@astrojs/starlight';
import type { RouteMiddlewareHandler } from '@astrojs/starlight/route-data';
import { findResult } from '../astro/render/run-query.ts';
import { rewriteContent } from '../astro/render/astro-runtime.ts';
import { renderView, styleLinks } from '../astro/render/views.ts';
import { routeQuery, type RouteResult } from '../core/query.ts';
import { routeOfId } from '../site/routes.ts';

/** Adds the features' head tags and sections to a docs page. This takes none of a site's component overrides. */
export const onRequest: RouteMiddlewareHandler = async ({ locals: { starlightRoute: route } }) => {
  // A page that the site makes with <StarlightPage> has no content of Starlight's.
  if (!route.Content) return;
  const added = await findResult<RouteResult>(routeQuery(routeOfId(route.id)));
  const { head = [], sections = [], styles = [] } = added ?? {};
  route.head.push(...head);
  if (route.toc && added?.unlisted) route.toc.items = without(route.toc.items, added.unlisted);
  if (sections.length === 0) return;

  route.Content = rewriteContent(route.Content, {
    head: (result) => styleLinks(result, styles),
    async body(result, content) {
      let [before, after] = ['', ''];
      for (const { view, props, isBefore } of sections) {
        const html = await renderView(result, view, props);
        if (isBefore) before += html;
        else after += html;
      }
      return before + content + after;
    },
  });
};

/** The table of contents without some headings, whose other children move up in their place. */
function without<Item extends { slug: string; children: Item[] }>(
  items: Item[],
  slugs: string[],
): Item[] {
  return items.flatMap((item) => {
    const children = without(item.children, slugs);
    return slugs.includes(item.slug) ? children : { ...item, children };
  });
}
