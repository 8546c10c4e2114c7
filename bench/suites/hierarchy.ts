import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { launchChromium } from '../../test/support/chromium.ts';
import { largeHierarchyYaml } from '../../test/support/kit.ts';
import { serveFolder } from '../../test/support/serve.ts';
import { compare, median, takeTurns, type Sample, type Suite } from '../support/measure.ts';
import { timeToPaint } from '../support/paint.ts';
import { coldBuild, WITH_WAYFINDER, writeSite } from '../support/site.ts';

const ITEMS = 500;
const CHILDREN = 10;
const SMALL = 20;
const SIBLINGS = 5000;
/** From matching every item to matching one, and back to no filter. */
const KEYS = [...'item-421', ...Array<string>(8).fill('Backspace')];

const pageOf = (count: number, children = CHILDREN) =>
  `---\ntitle: Items\n---\n\n\`\`\`hierarchy filter type="filesystem"\n${largeHierarchyYaml(count, children)}\`\`\`\n`;

/** For each key, the time from its press to the end of the next frame. */
async function timeKeys(tab: Page, url: string): Promise<number[]> {
  await tab.goto(url, { waitUntil: 'networkidle' });
  await tab.getByRole('searchbox').focus();
  const times = [];
  for (const key of KEYS) {
    times.push(await timeToPaint(tab, 'keydown', () => tab.keyboard.press(key, { delay: 100 })));
  }
  return times;
}

const suite: Suite = async (scale) => {
  const count = ITEMS * scale;
  const docs = {
    'large.md': pageOf(count),
    'small.md': pageOf(SMALL),
    'flat.md': pageOf(SIBLINGS, SIBLINGS),
  };
  const root = writeSite('hierarchy', { ...WITH_WAYFINDER, docs });
  coldBuild(root);
  const server = await serveFolder(join(root, 'dist'));
  const browser = await launchChromium();
  const tab = await browser.newPage();
  const slowest = { large: [] as Sample[], small: [] as Sample[], flat: [] as Sample[] };
  const run = (name: keyof typeof slowest) => async () => {
    const times = await timeKeys(tab, `${server.url}/${name}/`);
    slowest[name].push({ value: Math.max(...times) });
    return { value: median(times) };
  };
  const typical = await takeTurns({ large: run('large'), small: run('small'), flat: run('flat') });
  await browser.close();
  server.close();

  const labels = (which: string, items = `${count} items`) =>
    ({
      work: `Filtering ${items}: ${which} keystroke to paint`,
      baseline: `${SMALL} items`,
      unit: 'ms',
    }) as const;
  return [
    compare(labels('median'), typical.large, typical.small),
    compare(labels('slowest'), slowest.large, slowest.small),
    compare(labels('slowest', `${SIBLINGS} siblings`), slowest.flat, slowest.small),
  ];
};

export default suite;
