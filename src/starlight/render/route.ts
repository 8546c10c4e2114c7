import type { StarlightRouteData } from '@astrojs/starlight/route-data';

/** Starlight's getter throws on a page that is not one of its routes. */
export function routeOf(locals: App.Locals): StarlightRouteData | undefined {
  try {
    return locals.starlightRoute;
  } catch {
    return undefined;
  }
}

export function localeOf(locals: App.Locals): string | undefined {
  const route = routeOf(locals);
  return route && (route.locale ?? '');
}
