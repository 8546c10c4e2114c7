import { join } from 'node:path';
import type { Browser, Page } from 'playwright-core';
import { toGraph } from '../../src/cli/export/graph.ts';
import { toMermaid } from '../../src/cli/export/mermaid.ts';
import { launchChromium } from '../../test/support/chromium.ts';
import { addedScriptBytes, serveFolder } from '../../test/support/serve.ts';
import { compare, median, ROUNDS, takeTurns, type Row, type Suite } from '../support/measure.ts';
import { timeToPaint } from '../support/paint.ts';
import { coldBuild, WITH_WAYFINDER, writeSite } from '../support/site.ts';
import { pageWith, treeOf } from '../support/trees.ts';

const SMALL = 11;
const HYDRATED = 'astro-island:not([ssr])';
const PLAIN = { 'plain.md': '---\ntitle: Plain\n---\n' };

async function serve(root: string) {
  coldBuild(root);
  return serveFolder(join(root, 'dist'));
}

/** Opens a page with an empty cache, and gives the time at which `ready` first matched. */
async function open(browser: Browser, url: string, ready = 'main') {
  const tab = await browser.newPage();
  await tab.addInitScript((selector) => {
    const observer = new MutationObserver(() => {
      if (!document.querySelector(selector)) return;
      performance.mark('ready');
      observer.disconnect();
    });
    observer.observe(document, { subtree: true, childList: true, attributes: true });
  }, ready);
  await tab.goto(url);
  const mark = await tab.waitForFunction(() => performance.getEntriesByName('ready')[0]?.startTime);
  return { tab, value: (await mark.jsonValue()) ?? NaN };
}

async function timeAnswers(tab: Page): Promise<number[]> {
  const times = [];
  for (const buttons = tab.locator('[data-part="question"] button'); (await buttons.count()) > 0;) {
    times.push(await timeToPaint(tab, 'click', () => buttons.first().click()));
  }
  return times;
}

const suite: Suite = async (scale) => {
  const [tree, large] = [treeOf(SMALL * scale), 100 * scale];
  const fence = (questions: number) => pageWith('decision-tree', treeOf(questions).source);
  const docs = {
    ...PLAIN,
    'tree.md': fence(SMALL * scale),
    'small.md': fence(SMALL),
    'large.md': fence(large),
  };
  const sites = {
    ours: await serve(writeSite('wizard-ours', { ...WITH_WAYFINDER, docs })),
    mermaid: await serve(
      writeSite('wizard-mermaid', {
        imports: `import mermaid from 'astro-mermaid';`,
        integrations: 'mermaid()',
        docs: { ...PLAIN, 'tree.md': pageWith('mermaid', toMermaid(toGraph(tree))) },
      }),
    ),
    empty: await serve(
      writeSite('wizard-empty', {
        imports: `import solid from '@astrojs/solid-js';`,
        integrations: 'solid()',
        docs: {
          ...PLAIN,
          'Empty.jsx': 'export default () => <div />;',
          'tree.mdx': `---\ntitle: Tree\n---\nimport Empty from './Empty.jsx';\n\n<Empty client:load />\n`,
        },
      }),
    ),
  };
  const browser = await launchChromium();
  const ready = { ours: HYDRATED, mermaid: '.mermaid svg .node', empty: HYDRATED };
  const openTree = (name: keyof typeof sites) =>
    open(browser, `${sites[name].url}/tree/`, ready[name]);
  const forEachSite = <T>(make: (name: keyof typeof sites) => T) => ({
    ours: make('ours'),
    mermaid: make('mermaid'),
    empty: make('empty'),
  });

  const weight = await takeTurns(
    forEachSite((name) => async () => {
      const [{ tab }, plain] = [
        await openTree(name),
        await open(browser, `${sites[name].url}/plain/`),
      ];
      const value = (await addedScriptBytes(tab, plain.tab)) / 1000;
      await Promise.all([tab.close(), plain.tab.close()]);
      return { value };
    }),
    1,
  );
  const usable = await takeTurns(
    forEachSite((name) => async () => {
      const { tab, value } = await openTree(name);
      await tab.close();
      return { value };
    }),
    ROUNDS * 3,
  );
  const answering = (name: string) => async () => {
    const { tab } = await open(browser, `${sites.ours.url}/${name}/`, HYDRATED);
    const value = median(await timeAnswers(tab));
    await tab.close();
    return { value };
  };
  const answers = await takeTurns({ large: answering('large'), small: answering('small') });
  await browser.close();
  for (const site of Object.values(sites)) site.close();

  const work = `A tree of ${SMALL * scale} questions`;
  const rows = (what: string, unit: Row['unit'], { ours, mermaid, empty }: typeof usable) => [
    compare({ work: `${work}: ${what}`, baseline: 'astro-mermaid', unit }, ours, mermaid),
    compare({ work: `${work}: ${what}`, baseline: 'An empty Solid island', unit }, ours, empty),
  ];
  return [
    ...rows('gzipped script', 'kB', weight),
    ...rows('time until usable', 'ms', usable),
    compare(
      {
        work: `A tree of ${large} questions: median answer to paint`,
        baseline: `${SMALL} questions`,
        unit: 'ms',
      },
      answers.large,
      answers.small,
    ),
  ];
};

export default suite;
