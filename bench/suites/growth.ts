import { compare, formatCount, median, scaled, takeTurns, type Suite } from '../support/measure.ts';
import { TYPICAL_PAGES, typicalPages } from '../support/pages.ts';
import { coldBuildOf, WITH_WAYFINDER } from '../support/site.ts';

/** Starlight's sidebar lists every page on every page, so on a large site it would be all that we measured. */
const starlight = 'sidebar: []';

/** The seconds that the plugin adds to the build of a typical site, in each round. */
async function addedTimes(count: number, rounds: number) {
  const docs = typicalPages(count, 'wikilinks');
  const { ours, plain } = await takeTurns(
    {
      ours: coldBuildOf('growth-ours', { ...WITH_WAYFINDER, starlight, docs }),
      plain: coldBuildOf('growth-plain', { starlight, docs: typicalPages(count, 'plain') }),
    },
    rounds,
  );
  const added = ours.map(({ value }, round) => value - (plain[round]?.value ?? NaN));
  return { ours, plain, added };
}

const suite: Suite = async () => {
  const count = scaled(TYPICAL_PAGES);
  const small = await addedTimes(count, 3);
  const large = await addedTimes(count * 10, 1);
  const work = `Build ${formatCount(count * 10)} typical pages with no sidebar`;
  return [
    compare({ work, baseline: 'Plain links, no plugin', unit: 's' }, large.ours, large.plain),
    compare(
      { work: 'The time added to that build', baseline: `${count} pages`, unit: 's', limit: 12 },
      large.added.map((value) => ({ value })),
      large.added.map(() => ({ value: median(small.added) })),
    ),
  ];
};

export default suite;
