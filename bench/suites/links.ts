import { bareNames, LINKS_PER_PAGE, mixedLinks, sidebarAt } from '../support/linked-pages.ts';
import {
  compare,
  compareMemory,
  LARGE_ROUNDS,
  ROUNDS,
  takeTurns,
  type Suite,
} from '../support/measure.ts';
import { coldBuild, WITH_WAYFINDER, writeSite, type SiteOptions } from '../support/site.ts';

const ALL_ON = 'wayfinder({ links: { previews: true, graph: true }, tags: true })';

/** It does nothing, but with any Markdown plugin of its own, a site's wikilinks take the slower way. */
const WITH_OTHER_PLUGIN = {
  imports: `${WITH_WAYFINDER.imports} import { satteri } from '@astrojs/markdown-satteri';`,
  astro: `markdown: { processor: satteri({ hastPlugins: [{ name: 'other' }] }) }`,
};

/** Wikilinks with the default options, beside the same site with ordinary links and no plugin. */
const suite: Suite = async (scale) => {
  const count = 200 * scale;
  const { starlight, note } = sidebarAt(scale);
  const building = (name: string, options: SiteOptions) => {
    const root = writeSite(`links-${name}`, { ...options, starlight });
    return () => coldBuild(root);
  };
  const docs = bareNames(count, 'wikilinks');
  const { plain, ours, beside, allOn, mixedPlain, mixed } = await takeTurns(
    {
      plain: building('plain', { docs: bareNames(count, 'plain') }),
      ours: building('ours', { ...WITH_WAYFINDER, docs }),
      beside: building('beside', { ...WITH_WAYFINDER, ...WITH_OTHER_PLUGIN, docs }),
      allOn: building('all-on', { ...WITH_WAYFINDER, plugins: ALL_ON, docs }),
      mixedPlain: building('mixed-plain', { docs: mixedLinks(count, 'plain') }),
      mixed: building('mixed', { ...WITH_WAYFINDER, docs: mixedLinks(count, 'wikilinks') }),
    },
    scale === 1 ? ROUNDS : LARGE_ROUNDS,
  );
  const work = `Cold build, ${count} pages of ${LINKS_PER_PAGE} wikilinks${note}`;
  const baseline = 'Plain links, no plugin';
  return [
    compare({ work, baseline, unit: 's' }, ours, plain),
    compareMemory({ work: `${work}: peak memory`, baseline }, ours, plain),
    compare({ work: `${work}, with another Markdown plugin`, baseline, unit: 's' }, beside, plain),
    compare(
      { work: `${work}, with folders, labels and headings`, baseline, unit: 's' },
      mixed,
      mixedPlain,
    ),
    compare(
      { work: `${work}, with previews, graph and tags`, baseline: 'Default options', unit: 's' },
      allOn,
      ours,
    ),
  ];
};

export default suite;
