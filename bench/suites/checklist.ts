import { join } from 'node:path';
import type { Browser } from 'playwright-core';
import { launchChromium } from '../../test/support/chromium.ts';
import { serveFolder } from '../../test/support/serve.ts';
import { compare, takeTurns, type Sample, type Suite } from '../support/measure.ts';
import { timeToPaint } from '../support/paint.ts';
import { coldBuild, WITH_WAYFINDER, writeSite } from '../support/site.ts';

const ITEMS = 100;

function pageOf(count: number): string {
  const items = Array.from({ length: count }, (_, n) => `- [ ] Check **item** ${n}\n`);
  return `---\ntitle: Items\n---\n\n\`\`\`checklist\n${items.join('')}\`\`\`\n`;
}

/** The time until the list is interactive and painted, and then the time that one tick takes. */
async function visit(browser: Browser, url: string): Promise<{ load: number; tick: number }> {
  const tab = await browser.newPage();
  tab.setDefaultTimeout(120_000);
  await tab.goto(url);
  await tab.waitForFunction(() => !document.querySelector('astro-island[ssr]'));
  const load = await tab.evaluate(
    () =>
      new Promise<number>((resolve) =>
        requestAnimationFrame(() => setTimeout(() => resolve(performance.now()))),
      ),
  );
  const tick = await timeToPaint(tab, 'click', () => tab.locator('.wf-task input').first().click());
  await tab.close();
  return { load, tick };
}

/** If time grows no faster than the list, each ratio is at most 10. */
const suite: Suite = async (scale) => {
  const counts = { small: ITEMS * scale, large: ITEMS * scale * 10 };
  const docs = { 'small.md': pageOf(counts.small), 'large.md': pageOf(counts.large) };
  const root = writeSite('checklist', { ...WITH_WAYFINDER, docs });
  coldBuild(root);
  const server = await serveFolder(join(root, 'dist'));
  const browser = await launchChromium();
  const ticks = { small: [] as Sample[], large: [] as Sample[] };
  const run = (name: keyof typeof ticks) => async () => {
    const { load, tick } = await visit(browser, `${server.url}/${name}/`);
    ticks[name].push({ value: tick });
    return { value: load };
  };
  const loads = await takeTurns({ small: run('small'), large: run('large') });
  await browser.close();
  server.close();

  const labels = (what: string) =>
    ({
      work: `A checklist of ${counts.large} items: ${what}`,
      baseline: `${counts.small} items`,
      unit: 'ms',
    }) as const;
  return [
    compare(labels('load to interactive'), loads.large, loads.small),
    compare(labels('tick to paint'), ticks.large, ticks.small),
  ];
};

export default suite;
