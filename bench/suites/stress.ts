import { compare, scaled, takeTurns, type Suite } from '../support/measure.ts';
import { typicalPages } from '../support/pages.ts';
import { coldBuildOf, WITH_WAYFINDER } from '../support/site.ts';

const LINKS = 166;

/** Far more links than a real site has. This has no limit, and only shows that nothing gives way. */
const suite: Suite = async () => {
  const count = scaled(200);
  const docs = typicalPages(count, 'wikilinks', LINKS);
  const { ours, plain } = await takeTurns(
    {
      ours: coldBuildOf('stress-ours', { ...WITH_WAYFINDER, docs }),
      plain: coldBuildOf('stress-plain', { docs: typicalPages(count, 'plain', LINKS) }),
    },
    2,
  );
  const work = `Stress test: build ${count} pages of ${LINKS} links`;
  return [compare({ work, baseline: 'Plain links, no plugin', unit: 's' }, ours, plain)];
};

export default suite;
