import { bareNames, LINKS_PER_PAGE } from '../support/linked-pages.ts';
import { compare, takeTurns, type Suite } from '../support/measure.ts';
import { coldBuild, WITH_WAYFINDER, writeSite } from '../support/site.ts';

const UNIFIED = `import { unified } from '@astrojs/markdown-remark';`;

/** Both run on unified. remark-wiki-link only fills a template, while we also check links and write backlinks and Markdown copies. */
const suite: Suite = async (scale) => {
  if (scale !== 1) return [];
  const docs = bareNames(200, 'wikilinks');
  const sites = {
    ours: writeSite('peer-ours', {
      ...WITH_WAYFINDER,
      imports: `${WITH_WAYFINDER.imports} ${UNIFIED}`,
      astro: 'markdown: { processor: unified() }',
      docs,
    }),
    peer: writeSite('peer-remark', {
      imports: `${UNIFIED} import wikiLink from 'remark-wiki-link';`,
      astro: `markdown: { processor: unified({ remarkPlugins: [[wikiLink, { hrefTemplate: (name) => '/' + name + '/' }]] }) }`,
      docs,
    }),
  };
  const { ours, peer } = await takeTurns({
    ours: () => coldBuild(sites.ours),
    peer: () => coldBuild(sites.peer),
  });
  const work = `Cold build on unified, 200 pages of ${LINKS_PER_PAGE} wikilinks`;
  return [compare({ work, baseline: 'remark-wiki-link', unit: 's' }, ours, peer)];
};

export default suite;
