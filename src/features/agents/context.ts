import type { Site } from '../../site/site.ts';
import type { AgentOptions } from './options.ts';
import type { SiteRoute } from './site-routes.ts';

export interface AgentContext {
  site: Site;
  options: AgentOptions;
  /** Astro's routes, in the order of their priority. */
  routes: readonly SiteRoute[];
}
