import { compare, scaled, takeTurns, timeNode, type Suite } from '../support/measure.ts';
import { TYPICAL_PAGES, typicalPages } from '../support/pages.ts';
import { CLI, coldBuild, coldBuildOf, WITH_WAYFINDER, writeSite } from '../support/site.ts';

/** Wikilinks with the default options, beside the same site with ordinary links and no plugin. */
const suite: Suite = async () => {
  const count = scaled(TYPICAL_PAGES);
  const root = writeSite('typical', { ...WITH_WAYFINDER, docs: typicalPages(count, 'wikilinks') });
  const { ours, plain, check } = await takeTurns(
    {
      plain: coldBuildOf('typical-plain', { docs: typicalPages(count, 'plain') }),
      ours: () => coldBuild(root),
      check: () => timeNode([CLI, 'check', '--strict'], root),
    },
    5,
  );
  const work = `Build ${count} typical pages`;
  return [
    compare({ work, baseline: 'Plain links, no plugin', unit: 's', limit: 1.25 }, ours, plain),
    compare({ work: '`wayfinder check` on them', baseline: 'Their build', unit: 's' }, check, ours),
  ];
};

export default suite;
