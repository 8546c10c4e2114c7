import type { RouteMiddlewareHandler } from '@astrojs/starlight/route-data';
import settings from 'virtual:wayfinder/settings';
import { refreshLinks } from '../../markdown/link-marker.ts';
import { announceTwin, modelsIn } from './agents.ts';
import { drawBacklinks } from './backlinks.ts';
import { rewriteContent } from './content.ts';
import { drawFences } from './fences.ts';
import { getHost } from './host.ts';
import { localeOf } from './route.ts';

/** Finishes a docs page as it renders. This takes none of a site's component overrides. */
export const onRequest: RouteMiddlewareHandler = ({ locals, url }) => {
  const route = locals.starlightRoute;
  if (!route.Content) return;
  announceTwin(route);
  route.Content = rewriteContent(route.Content, async (result, original) => {
    const host = await getHost();
    host.noteComponents(url.pathname, modelsIn(original));
    const linked = await refreshLinks(original, settings, (links) =>
      host.links(links, localeOf(locals)),
    );
    const html = await drawFences(result, linked);
    const hasBacklinks = /<nav [^<>]*data-wayfinder="backlinks"/.test(html);
    return hasBacklinks ? html : html + (await drawBacklinks(locals, { isPlaced: false }));
  });
};
