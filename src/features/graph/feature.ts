import { defineFeature } from '../../site/feature.ts';
import { overridesImport } from '../../site/imports.ts';
import { linkSwitch } from '../../site/page-options.ts';
import type { Page } from '../../site/page.ts';
import { pageGraphQuery, siteGraphQuery } from './model.ts';
import { degreeOf, publicNetwork } from './network.ts';
import { layOutPage } from './page-layout.ts';
import { graphTranslations } from './translations.ts';

const COMPONENT = 'starlight-wayfinder/components/Graph.astro';
/** The page that the vault converter generates for a folder starts with the list of its contents. */
const FOLDER_LIST = /^\s*<ul class="wf-contents">/;

/** Pictures of the links between pages, drawn at build time. */
export const graphFeature = defineFeature({
  name: 'graph',
  translations: { graph: graphTranslations },
  setup(site) {
    const { pages } = site;
    const isOn = linkSwitch(site, 'graph') === true;
    const ownSetting = (page: Page) => linkSwitch(site, 'graph', page.file);
    const isInOverride = overridesImport(site, COMPONENT);

    const isFolderPage = ({ file }: Page) => FOLDER_LIST.test(pages.read(file)?.source.text ?? '');

    /** The page at a route, if it has a graph to show. */
    async function vertexAt(route: string) {
      const vertex = (await publicNetwork(site)).get(route);
      return vertex && degreeOf(vertex) > 0 && ownSetting(vertex.page) !== false && vertex;
    }

    const pageQueries = (isWanted: (page: Page) => boolean | undefined) =>
      pages.routes().flatMap(({ page, route }) => (isWanted(page) ? pageGraphQuery(route) : []));

    return {
      async addToPage({ page, route }) {
        const isSplash = () => pages.read(page.file)?.field('template') === 'splash';
        if (!(ownSetting(page) ?? (isOn && !isSplash()))) return undefined;
        if (isInOverride() || !(await vertexAt(route))) return undefined;
        return { sections: [{ view: 'Graph', props: { isAutomatic: true } }], styles: ['Graph'] };
      },
      queryHandlers: {
        async 'page-graph'({ route }: { route: string }) {
          const vertex = await vertexAt(route);
          return vertex ? layOutPage(vertex) : undefined;
        },
        async 'site-graph'({ locale }: { locale: string }) {
          const all = [...(await publicNetwork(site)).values()];
          const vertices = all.filter((each) => each.locale === locale && !isFolderPage(each.page));
          if (vertices.length === 0) return undefined;
          return (await import('./site-layout.ts')).layOutSite(vertices);
        },
      },
      queries: () => pageQueries((page) => isOn || ownSetting(page)),
      queriesIn({ code }) {
        if (!code.includes(COMPONENT)) return [];
        const locales = ['', ...site.settings.routing.locales];
        return [...pageQueries(() => !isOn), ...locales.map(siteGraphQuery)];
      },
    };
  },
});
