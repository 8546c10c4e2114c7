import type { AstroIntegration } from 'astro';
import { CONTENT_ENDING } from '../core/content-ending.ts';
import { isInside } from '../core/project-file.ts';
import { readSettings, type StarlightSettings } from '../site/settings.ts';
import type { Site } from '../site/site.ts';
import { QueryChannel } from './query-channel.ts';
import { Queries } from './queries.ts';
import { ContentStore } from './content-store.ts';
import { IncrementalCache } from './incremental-cache.ts';
import { addCacheKey, createRenderer } from './markdown.ts';
import { onDemandSettings, reportPrivacy } from './on-demand.ts';
import { queryModules } from './vite/query-modules.ts';
import { contentModules } from './vite/content-modules.ts';
import { contentRuntime } from './vite/content-runtime.ts';
import { dataImports, dataImportTypes } from './vite/data-imports.ts';
import { definitionModules } from './vite/definitions/index.ts';
import { islandModules } from './vite/island-modules.ts';
import { literalPositions } from './vite/literal-positions.ts';
import { ownDependencies } from './vite/own-dependencies.ts';

/** Joins the site to Astro. The first integration runs before those of the features, and the second after. */
export function siteIntegration(
  site: Site,
  starlight: StarlightSettings | undefined,
): [AstroIntegration, AstroIntegration] {
  const { pages } = site;
  const queries = new Queries(site);
  const channel = new QueryChannel();
  let incremental: IncrementalCache | undefined;

  const first: AstroIntegration['hooks'] = {
    'astro:config:setup'({ updateConfig }) {
      const plugins = [
        {
          name: 'wayfinder:drafts',
          // Starlight builds drafts in every mode but this one.
          configResolved: ({ mode }: { mode: string }) =>
            pages.configure({ includesDrafts: mode !== 'production' }),
        },
        {
          name: 'wayfinder:incremental',
          applyToEnvironment: ({ name }: { name: string }) => name === 'prerender',
          generateBundle: async () => incremental?.dropOutdated(await queries.siteResults()),
        },
        contentRuntime(queries),
        contentModules(site, queries),
        queryModules(site, queries, channel.name),
        islandModules(site, queries),
        dataImports(site),
        literalPositions(site.settings.root),
        definitionModules(site, queries),
        ownDependencies(site.settings.root),
      ];
      updateConfig({ vite: { plugins } });
    },
    'astro:routes:resolved': ({ routes }) => pages.configure(onDemandSettings(routes)),
    'astro:config:done'({ config, injectTypes }) {
      // Later integrations may have changed the syntax or the locales.
      const { features, routing } = readSettings(config, starlight);
      pages.configure({ features, routing });
      addCacheKey(config, site);
      queries.useStore(new ContentStore(config, site.settings.isDev));
      if (config.experimental.incrementalBuild)
        incremental = new IncrementalCache(site, config.cacheDir);
      site.snippets.useRenderer(() => createRenderer(config));
      injectTypes({ filename: 'imports.d.ts', content: dataImportTypes(site.kinds) });
    },
    'astro:server:setup'({ server }) {
      site.watcher.attach(server);
      followEdits(site);
      server.middlewares.use((_request, _response, next) => (queries.refresh(), next()));
    },
    'astro:build:start'() {
      queries.refresh();
      channel.open((query) => {
        incremental?.neverRestore(query);
        return queries.run(query);
      });
      reportPrivacy(site);
    },
  };
  const last: AstroIntegration['hooks'] = {
    'astro:build:done'() {
      channel.close();
      site.problems.finish();
    },
  };
  return [
    { name: 'starlight-wayfinder/site', hooks: first },
    { name: 'starlight-wayfinder/problems', hooks: last },
  ];
}

/** Keeps the site's pages up to date under `astro dev`, and reloads the browser for edits that Vite does not know of. */
function followEdits({ pages, problems, watcher, settings }: Site): void {
  watcher.onChange((path) => {
    problems.forget();
    const isContent = CONTENT_ENDING.test(path);
    if (!isContent && !isInside(settings.srcDir, path) && !watcher.isWatched(path)) return;
    pages.forget(path);
    if (isContent && isInside(settings.srcDir, path)) watcher.reload();
  });
}
