import { largeHierarchyYaml } from '../../test/support/kit.ts';
import { openSites, timeToPaint } from '../support/browser.ts';
import {
  compare,
  formatCount,
  median,
  scaled,
  takeTurns,
  type Row,
  type Suite,
} from '../support/measure.ts';
import { pageWith, pageWithPlaceholders } from '../support/pages.ts';
import { WITH_WAYFINDER } from '../support/site.ts';

/** In a filter, these go from matching every item to matching one, and back to no filter. */
const KEYS = [...'item-421', ...Array<string>(8).fill('Backspace')];

/** Each page has a text field, and is written in a large and a small size. */
const FIELDS = [
  {
    work: 'Keystroke to paint, filtering',
    things: 'items',
    sizes: { large: scaled(5000), small: 20 },
    page: (count: number) =>
      pageWith('hierarchy filter type="filesystem"', largeHierarchyYaml(count, 10)),
  },
  {
    work: 'Keystroke to paint, on a page with',
    things: 'placeholders',
    sizes: { large: scaled(500), small: 5 },
    page: pageWithPlaceholders,
  },
];

const suite: Suite = async () => {
  const docs = FIELDS.flatMap(({ things, sizes, page }) =>
    Object.values(sizes).map((count) => [`${things}-${count}.md`, page(count)] as const),
  );
  const sites = await openSites({ ours: { ...WITH_WAYFINDER, docs: Object.fromEntries(docs) } });
  const typing = (page: string) => async () => {
    const { tab } = await sites.open('ours', page);
    await tab.locator('[data-wayfinder]').locator('[type="search"], [type="text"]').focus();
    const times = [];
    for (const key of KEYS)
      times.push(await timeToPaint(tab, () => tab.keyboard.press(key, { delay: 50 })));
    await tab.close();
    return { value: median(times) };
  };
  try {
    const rows: Row[] = [];
    for (const { work, things, sizes } of FIELDS) {
      const { large, small } = await takeTurns(
        { large: typing(`${things}-${sizes.large}`), small: typing(`${things}-${sizes.small}`) },
        3,
      );
      const labels = {
        work: `${work} ${formatCount(sizes.large)} ${things}`,
        baseline: `${sizes.small} ${things}`,
      };
      rows.push(compare({ ...labels, unit: 'ms' }, large, small));
    }
    return rows;
  } finally {
    await sites.close();
  }
};

export default suite;
