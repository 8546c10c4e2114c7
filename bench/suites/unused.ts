import { compare, ROUNDS, takeTurns, type Suite } from '../support/measure.ts';
import { prosePages } from '../support/prose.ts';
import { coldBuild, WITH_WAYFINDER, writeSite } from '../support/site.ts';

/** What the plugin, with its default options, costs a site that has no fence and no link. */
const suite: Suite = async (scale) => {
  const count = 100 * scale;
  const docs = prosePages(count);
  const sites = {
    ours: writeSite('unused-ours', { ...WITH_WAYFINDER, docs }),
    plain: writeSite('unused-plain', { docs }),
  };
  const { ours, plain } = await takeTurns(
    { ours: () => coldBuild(sites.ours), plain: () => coldBuild(sites.plain) },
    scale === 1 ? ROUNDS * 2 : ROUNDS,
  );
  return [
    compare(
      { work: `Cold build, ${count} pages that use no feature`, baseline: 'No plugin', unit: 's' },
      ours,
      plain,
    ),
  ];
};

export default suite;
