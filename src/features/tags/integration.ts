import type { AstroIntegration, IntegrationResolvedRoute } from 'astro';
import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { quote } from '../../core/diagnostic.ts';
import { isFile, projectPath } from '../../core/project-file.ts';
import { withoutStack } from '../../site/problem-log.ts';
import { routeOf } from '../../site/routes.ts';
import type { Site } from '../../site/site.ts';
import type { TagOptions } from './options.ts';
import { CLASH_HINT, clashMessage, isBelow, tagLocales } from './routes.ts';

const LAYOUT_MODULE = 'virtual:wayfinder/tag-layout';

const ownFile = (path: string) => fileURLToPath(new URL(`../../${path}`, import.meta.url));
const fail = (message: string) => withoutStack(new Error(`[starlight-wayfinder] ${message}`));

/** Adds the routes of the tag pages. */
export function tagsIntegration(site: Site, options: TagOptions): AstroIntegration {
  const { root, publicDir, routing, hasStarlight, prerendersDocs } = site.settings;
  const patterns = tagLocales(routing).map((each) => `/${routeOf(options.route, each)}/[...tag]`);

  function findLayout(): string {
    if (!options.layout)
      return ownFile(hasStarlight ? 'starlight/Page.astro' : 'components/TagPages/Layout.astro');
    const path = resolve(root, options.layout);
    if (isFile(path)) return path;
    throw fail(`There is no file ${quote(options.layout)}, which the option "tags.layout" names.`);
  }

  function findClash(routes: IntegrationResolvedRoute[]): string | undefined {
    const other = routes.find(
      ({ pattern, entrypoint }) =>
        isBelow(options.route, pattern.slice(1), routing) && !entrypoint.includes('TagPages'),
    );
    if (other) return `The route ${quote(other.pattern)} from ${other.entrypoint}`;
    const file = join(publicDir, options.route, 'index.html');
    return existsSync(file) ? `The file ${projectPath(root, file)}` : undefined;
  }

  return {
    name: 'starlight-wayfinder/tags',
    hooks: {
      'astro:config:setup'({ config, injectRoute, updateConfig }) {
        // A tag page has the site's navigation, so it stays behind the same middleware as other pages.
        const prerender = hasStarlight ? prerendersDocs : config.output !== 'server';
        const entrypoint = ownFile(
          `components/TagPages/${prerender ? 'Static' : 'OnDemand'}.astro`,
        );
        for (const pattern of patterns) injectRoute({ pattern, entrypoint, prerender });

        const code = `export { default } from ${JSON.stringify(findLayout())};`;
        const layoutModule = {
          name: 'wayfinder:tag-layout',
          resolveId: {
            filter: { id: new RegExp(`^${LAYOUT_MODULE}$`) },
            handler: () => `\0${LAYOUT_MODULE}`,
          },
          load: { filter: { id: new RegExp(`^\0${LAYOUT_MODULE}$`) }, handler: () => code },
        };
        updateConfig({ vite: { plugins: [layoutModule] } });
      },
      'astro:routes:resolved'({ routes }) {
        const clash = findClash(routes);
        if (!clash) return;
        const message = `${clashMessage(clash, options.route)} ${CLASH_HINT}`;
        // A route may be added while the dev server runs, which is no reason to stop it.
        if (site.settings.isDev) site.logger.error(message);
        else throw fail(message);
      },
    },
  };
}
