import { hash } from 'node:crypto';
import { beforeAll, describe, expect, test } from 'vitest';
import { plainText } from '../../src/core/inline.ts';
import { parseTree } from '../../src/features/tree/index.ts';
import { markOf } from '../../src/markdown/fence-marks.ts';
import { axeViolations, hydrated, openPage, scrollsSideways } from '../support/browser.ts';
import { corpus, corpusFiles } from '../support/corpus.ts';
import { addedScriptBytes } from '../support/serve.ts';
import { createSite, page, PROCESSORS } from '../support/site.ts';
import { CACHE_YAML, chainYaml, fence, indent, treeWithId } from '../support/trees.ts';
import { MORE_WIZARD_PAGES, WIZARD_PAGES } from '../support/wizard-pages.ts';
import { testContent } from './wizard/content.ts';
import { testReading } from './wizard/reading.ts';
import { testWrappers } from './wizard/wrappers.ts';

const tree = (id) => fence('decision-tree', treeWithId(id));
const NESTED = `${tree('top')}
- In a list:

${indent(tree('listed'), '  ')}
:::note
${tree('aside')}:::

${fence('decision-tree {SRC="./cache.tree.yaml"}')}
${fence('decision-tree')}`;

const realTrees = corpusFiles('redis/decision-tree');
const realFence = (text) => /^```decision-tree.*\n([^]*?)^```/m.exec(text);

const FENCE_MARK = markOf({
  kind: 'decision-tree',
  at: { line: 1, column: 1 },
  attributes: '',
  attributesColumn: 1,
  text: treeWithId('forged'),
});
const MARKUP = `<wf-patch data-wf="${FENCE_MARK}">Mine</wf-patch>`;
const QUOTES_MARKS = page(
  'Forged',
  `\`${MARKUP}\` and ${MARKUP}, beside [[forged]].\n\n${MARKUP}\n\n${fence('html', MARKUP)}`,
  `description: '${MARKUP}'\n`,
);

const docs = {
  ...WIZARD_PAGES,
  'plain.md': page('Plain', 'No island.'),
  'one.md': page('One', tree('cache')),
  'map.md': page('Map', fence('decision-tree view="map" indentWidth="24"', CACHE_YAML)),
  'chain.md': page('Chain', fence('decision-tree', chainYaml(60))),
  'cache.tree.yaml': CACHE_YAML,
  'md.md': page('Markdown', NESTED),
  'mdx.mdx': page(
    'MDX',
    `import { Tabs, TabItem } from '@astrojs/starlight/components';\n\n${NESTED}
<Tabs>\n<TabItem label="A">\n${tree('tabbed')}</TabItem>\n</Tabs>`,
  ),
  'typed.mdx': page(
    'Typed',
    `import { DecisionTree } from 'starlight-wayfinder/components';
import { defineTree, domainQuadrant } from 'starlight-wayfinder/tree';
import imported from './cache.tree.yaml';
export const node = { kind: 'question', id: 'area', question: 'Which *area*?', options: [domainQuadrant({ key: 'auth', label: 'Auth' })] };

<DecisionTree client:load tree={imported} labels={{ back: 'Undo' }} />
<DecisionTree client:load tree={defineTree({ id: 'defined', scope: 'docs', root: node })} url={false} />
<DecisionTree client:load tree={node} />`,
  ),
  'forged.md': QUOTES_MARKS,
  'forged-mdx.mdx': QUOTES_MARKS,
  ...Object.fromEntries(
    realTrees.map(({ name, text }) => [`real/${name}`, page(name, realFence(text)?.[0] ?? '')]),
  ),
};

const wizards = (tab) => tab.locator('[data-wayfinder="decision-tree"]');
const answer = (wizard, name) =>
  wizard.locator('[data-part="question"]').getByRole('button', { name }).click();
const resultOf = (wizard) => wizard.locator('[data-part="result"]').innerText();
const questionOf = (wizard) => wizard.locator('[data-part="question"]').innerText();

describe.each(Object.keys(PROCESSORS))('on %s', (processor) => {
  let site, url, log;
  beforeAll(async () => {
    site = createSite(`wizard-${processor}`, {
      processor,
      docs: { ...docs, ...(processor === 'satteri' && MORE_WIZARD_PAGES) },
      base: '/docs',
      astro: processor === 'unified' ? 'security: { csp: true },' : '',
      starlight: `pagefind: ${processor === 'satteri'}, locales: { root: { label: 'English', lang: 'en' }, ar: { label: 'Arabic', dir: 'rtl' }, at: { label: 'Austrian', lang: 'de-AT' } },`,
      files: {
        'src/content/i18n/de-AT.json': '{ "wayfinder.decisionTree.startOver": "Von vorn" }',
      },
    });
    log = await site.build();
    url = await site.serve();
  });

  test.each([
    ['md', 4],
    ['mdx', 5],
  ])('every fence of a .%s page is a wizard of its own', async (name, count) => {
    const tab = await openPage(`${url}/${name}/`);
    const all = await wizards(tab).all();
    expect(all).toHaveLength(count);
    for (const wizard of all) {
      await answer(wizard, 'Yes');
      await answer(wizard, 'Never');
      expect(await resultOf(wizard)).toContain('Cache it for a year');
    }
    expect(await all[0].getByRole('link', { name: 'the guide' }).getAttribute('href')).toBe(
      '/docs/plain/',
    );
    expect(await tab.locator('li [data-wayfinder], aside [data-wayfinder]').count()).toBe(2);
  });

  test('an empty fence is a warning at its true line', () => {
    const line = docs['md.md'].split('\n').lastIndexOf('```decision-tree') + 1;
    expect(log).toContain(`src/content/docs/md.md:${line}:1: warning`);
    expect(log).toContain(`src/content/docs/mdx.mdx:${line + 2}:1: warning`);
  });

  test('typed data, a YAML import and a bare node all work as props', async () => {
    const tab = await openPage(`${url}/typed/`);
    const [imported, defined, bare] = await wizards(tab).all();
    await answer(imported, 'Unsure');
    await imported.getByRole('button', { name: 'Undo' }).click();
    for (const wizard of [defined, bare]) {
      expect(await wizard.locator('[data-part="question"] em').innerText()).toBe('area');
      await answer(wizard, 'Auth');
      await answer(wizard, 'Look something up');
      expect(await resultOf(wizard)).toContain('project/auth/reference/');
    }
    expect(new URL(tab.url()).search).toBe('?area.area=auth&area.auth-intent=reference');
    expect(await imported.locator('pre.decision-tree-source').textContent()).toBe(CACHE_YAML);
  });

  test.each(['forged', 'forged-mdx'])('the text of the page %s is not read as a mark', (name) => {
    const html = site.read(`${name}/index.html`);
    expect(html).not.toContain('data-wayfinder="decision-tree"');
    expect(html).not.toMatch(/wf~link|-authored/);
    expect(html).toContain(`and ${MARKUP}, beside <a href="/docs/forged/" class="wikilink">`);
    expect(html.split(MARKUP)).toHaveLength(3);
    expect(log).not.toContain(`${name}.md`);
  });

  const built = () => ({ site, url, log });
  testContent(built);
  testWrappers(built, processor === 'satteri');

  test.runIf(processor === 'unified')('under security.csp, nothing of ours is refused', () => {
    const refusedScripts = (html) =>
      [...html.matchAll(/<script(?![^>]*json)[^>]*>([^]*?)<\/script>/g)]
        .map(([, code]) => code)
        .filter((code) => code && !html.includes(hash('sha256', code, 'base64')));
    // Starlight has a few of its own, on every page.
    const onAnyPage = refusedScripts(site.read('plain/index.html'));
    for (const name of ['one', 'bare-load'])
      expect(refusedScripts(site.read(`${name}/index.html`))).toEqual(onAnyPage);
    for (const name of ['one', 'map'])
      expect(
        /class="wf-tree[^]*decision-tree-source/.exec(site.read(`${name}/index.html`))[0],
      ).not.toContain(' style=');
  });

  test('a wizard adds at most 15 kB of script, and a map or a plain page none', async () => {
    const plain = await openPage(`${url}/plain/`);
    for (const name of ['one', 'typed']) {
      const bytes = await addedScriptBytes(await openPage(`${url}/${name}/`), plain);
      expect(bytes).toBeGreaterThan(5000);
      expect(bytes).toBeLessThanOrEqual(15_000);
    }
    expect(await addedScriptBytes(await openPage(`${url}/map/`), plain)).toBe(0);
    expect(site.read('map/index.html') + site.read('plain/index.html')).not.toMatch(
      /<astro-island|_\$HY/,
    );
  });

  if (processor !== 'satteri') return;

  testReading(built);

  test('the answers survive a reload, and the browser’s Back undoes one', async () => {
    const tab = await openPage(`${url}/one/?keep=1`);
    await answer(tab, 'Yes');
    await answer(tab, 'Daily');
    expect(new URL(tab.url()).search).toBe('?keep=1&cache.shared=yes&cache.changes=daily');
    await tab.reload();
    await hydrated(tab);
    expect(await resultOf(tab)).toContain('Cache it briefly');
    await tab.goBack();
    await expect.poll(() => questionOf(tab)).toContain('How often');
  });

  test('works by keyboard alone, with focus on each new question', async () => {
    const tab = await openPage(`${url}/one/`, {
      permissions: ['clipboard-read', 'clipboard-write'],
    });
    const focused = () => tab.evaluate(() => document.activeElement.textContent.trim());
    const press = async (...keys) => {
      for (const key of keys) await tab.keyboard.press(key);
    };
    await tab.getByRole('button', { name: 'Yes' }).focus();
    await press('Enter');
    expect(await focused()).toBe('How often does it change?');
    await press('Tab', 'Space');
    expect(await focused()).toBe('Cache it for a year');
    await press('Tab', 'Tab', 'Enter');
    await expect.poll(focused).toBe('Copied');
    expect(await tab.evaluate(() => navigator.clipboard.readText())).toBe('public/_headers');
  });

  test.each(['light', 'dark'])('passes axe and fits 360 px in %s', async (colorScheme) => {
    const tab = await openPage(
      `${url}/md/?top.shared=yes&top.changes=never&listed.shared=no&aside.shared=unsure`,
      {
        colorScheme,
        viewport: { width: 360, height: 700 },
      },
    );
    for (const wizard of await wizards(tab).all())
      await wizard.getByRole('button', { name: 'Show the map' }).click();
    expect(await wizards(tab).first().locator('[data-part="map"] [aria-current]').count()).toBe(2);
    expect(await axeViolations(tab)).toEqual([]);
    expect(await scrollsSideways(tab)).toBe(false);
  });

  test('speaks the page’s language, with the site’s own strings first', async () => {
    const austrian = await openPage(`${url}/at/one/?cache.shared=yes`);
    expect(await austrian.locator('.wf-actions button').allInnerTexts()).toEqual([
      'Zurück',
      'Von vorn',
      'Übersicht anzeigen',
    ]);
    const arabic = await openPage(`${url}/ar/typed/?cache.shared=no`, {
      viewport: { width: 360, height: 700 },
    });
    expect(await resultOf(arabic)).toMatch(/\p{Script=Arabic}/u);
    expect(await scrollsSideways(arabic)).toBe(false);
  });

  test('without JavaScript the map is shown, and hydration shifts nothing', async () => {
    const tab = await openPage(`${url}/one/`, { javaScriptEnabled: false });
    expect(await tab.locator('[data-part="map"]').isVisible()).toBe(true);
    expect(await tab.locator('[data-part="question"]').isVisible()).toBe(false);

    const live = await openPage(`${url}/one/`);
    const after = await wizards(live).boundingBox();
    await live.route('**/DecisionTree*.js', (route) =>
      route.fulfill({ contentType: 'text/javascript', body: 'await new Promise(() => {})' }),
    );
    await live.reload();
    expect(await live.locator('astro-island[ssr]').count()).toBe(1);
    expect(await wizards(live).boundingBox()).toEqual(after);
  });

  test('search holds the tree’s words once, and its source not at all', async () => {
    const tab = await openPage(`${url}/plain/`);
    const content =
      await tab.evaluate(`import('${url}/pagefind/pagefind.js').then(async (pagefind) => {
      const { results } = await pagefind.search('lifetime');
      const pages = await Promise.all(results.map((result) => result.data()));
      return pages.find((each) => each.url.endsWith('/one/')).content;
    })`);
    for (const words of ['A shared cache holds one copy', 'Cache it briefly']) {
      expect(content.split(words)).toHaveLength(2);
    }
    expect(content).not.toContain('rootQuestion');
  });

  test('programs find the model in the static HTML, and 2^60 paths stay small', async () => {
    const tab = await openPage(`${url}/one/`, { javaScriptEnabled: false });
    const json = await tab.locator('script[data-wayfinder-metadata="decision-tree"]').textContent();
    expect(JSON.parse(json)).toEqual(parseTree(CACHE_YAML));
    expect(site.read('chain/index.html').length).toBeLessThan(150_000);
  });

  test.runIf(corpus)('every path of the real trees reaches its outcome', async () => {
    let paths = 0;
    for (const { name, text } of realTrees) {
      const yaml = realFence(text)?.[1];
      if (!yaml?.trim()) continue;
      const { nodes } = parseTree(yaml, { onWarning() {} });
      const routes = (index) =>
        nodes[index].options?.flatMap(({ next }, option) =>
          routes(next).map(({ clicks, end }) => ({ clicks: [option, ...clicks], end })),
        ) ?? [{ clicks: [], end: nodes[index] }];
      const tab = await openPage(`${url}/real/${name.replace('.md', '')}/`);
      for (const { clicks, end } of routes(0)) {
        const heading = await tab.evaluate((options) => {
          document.querySelector('.wf-reset')?.click();
          for (const option of options)
            document.querySelectorAll('[data-part="question"] button')[option].click();
          return document.querySelector('[data-part="result"] .wf-heading').textContent;
        }, clicks);
        expect(heading).toBe(plainText(end.heading));
        paths++;
      }
    }
    expect(paths).toBeGreaterThan(20);
  });
});
