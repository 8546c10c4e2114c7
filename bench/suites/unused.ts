import { compare, scaled, takeTurns, type Suite } from '../support/measure.ts';
import { typicalPages } from '../support/pages.ts';
import { coldBuildOf, WITH_WAYFINDER } from '../support/site.ts';

/** What the plugin, with its default options, costs a site that has no fence and no link. */
const suite: Suite = async () => {
  const count = scaled(100);
  const docs = typicalPages(count, 'none');
  const { ours, plain } = await takeTurns(
    {
      ours: coldBuildOf('unused-ours', { ...WITH_WAYFINDER, docs }),
      plain: coldBuildOf('unused-plain', { docs }),
    },
    7,
  );
  const work = `Build ${count} pages that use no feature`;
  return [compare({ work, baseline: 'No plugin', unit: 's', limit: 1.08 }, ours, plain)];
};

export default suite;
