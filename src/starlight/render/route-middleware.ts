import type { RouteMiddlewareHandler } from '@astrojs/starlight/route-data';
import { rewriteContent } from './content.ts';
import { drawFences } from './fences.ts';

/** Finishes a docs page as it renders. This takes none of a site's component overrides. */
export const onRequest: RouteMiddlewareHandler = ({ locals: { starlightRoute: route } }) => {
  if (route.Content) route.Content = rewriteContent(route.Content, drawFences);
};
