import { beforeAll, describe, expect, test } from 'vitest';
import { parseChecklist } from '../../src/features/checklist/index.ts';
import { parseHierarchy } from '../../src/features/hierarchy/index.ts';
import { axeViolations, hydrated, openPage, scrollsSideways } from '../support/browser.ts';
import { corpus } from '../support/corpus.ts';
import { FILES_YAML, RELEASE_TASKS } from '../support/kit.ts';
import { KIT_DOCS, realFences } from '../support/kit-pages.ts';
import { addedScriptBytes, scriptsOf } from '../support/serve.ts';
import { createSite, PROCESSORS } from '../support/site.ts';

const kind = (tab, name) => tab.locator(`[data-wayfinder="${name}"]`);
const select = (list, name) => list.getByRole('combobox', { name });
const states = (list) =>
  list.locator('form select').evaluateAll((all) => all.map(({ value }) => value).join(''));
const hrefs = (root) =>
  root.locator('a').evaluateAll((all) => all.map((link) => link.getAttribute('href')));
const reload = (tab) => tab.reload().then(() => hydrated(tab));

describe.each(Object.keys(PROCESSORS))('on %s', (processor) => {
  let site, url, log;
  beforeAll(async () => {
    site = createSite(`kit-${processor}`, {
      processor,
      docs: KIT_DOCS,
      base: '/docs',
      starlight: `pagefind: ${processor === 'satteri'}, locales: { root: { label: 'English', lang: 'en' }, ar: { label: 'Arabic', dir: 'rtl' } },`,
    });
    log = await site.build();
    url = await site.serve();
  });

  test.each(['md', 'mdx'])('three of each kind on a .%s page work, and reload', async (name) => {
    const tab = await openPage(`${url}/${name}/`);
    const [first, second, simple] = await kind(tab, 'checklist').all();
    await select(first, 'Tag it').selectOption('A');
    await select(second, 'Thank the café').selectOption('X');
    await simple.getByRole('checkbox', { name: 'Tag it' }).check();
    const [plain, filtered, drawn] = await kind(tab, 'hierarchy').all();
    await filtered.getByRole('searchbox').fill('dates');
    expect(await filtered.innerText()).not.toContain('Makefile');
    expect(await plain.innerText()).toContain('Makefile');
    expect(await drawn.locator('svg').textContent()).toContain('Makefile');
    const [wizard, ...drawings] = await kind(tab, 'decision-tree').all();
    await wizard.getByRole('button', { name: 'Unsure' }).click();
    expect(await drawings[1].locator('svg').textContent()).toContain('Cache it for a year');

    await reload(tab);
    expect([await states(first), await states(second)]).toEqual(['GRRA', 'GRXR']);
    expect(await simple.locator('output').allInnerTexts()).toEqual(['2/4', '2/4']);
    expect(await wizard.locator('[data-part="result"]').innerText()).toContain('briefly');
    expect(log).toMatch(new RegExp(`${name}\\.${name}:\\d+:11: warning: .*missing-colon`));
  });

  test('typed data and imports work as props, and a link to a file becomes its URL', async () => {
    const tab = await openPage(`${url}/typed/`);
    const [fence, defined, imported] = await kind(tab, 'hierarchy').all();
    const list = kind(tab, 'checklist');
    for (const root of [fence, defined, list]) expect(await hrefs(root)).toEqual(['/docs/plain/']);
    await imported.getByRole('searchbox', { name: 'Find' }).fill('make');
    expect(await imported.locator('mark').allInnerTexts()).toEqual(['Makefile']);
    await select(list, 'Read on').selectOption('G');
    expect(await list.locator('output').first().innerText()).toBe('1/1');
    expect(await list.locator('pre').textContent()).toBe('- [ ] [Read on](./plain.md)\n');
    expect(await kind(tab, 'decision-tree').locator('svg').isVisible()).toBe(true);
  });

  test.each(['fence', 'md', 'mdx'])('a runbook has sections and details: %s', async (form) => {
    const tab = await openPage(`${url}/runbook-${form}/`);
    const list = kind(tab, 'checklist');
    const texts = (selector) => list.locator(selector).allInnerTexts();
    const words = (await texts('.wf-body, .wf-task label, .wf-section > :first-child')).join(' ');
    expect(words.replace(/\s+/g, ' ').replace('Terminal window ', '')).toBe(
      'Allow an hour. Before Work on a copy. 1. Install the café Run this: npm ci 2. Read the log errors first then warnings After the release 3. Announce it a. By mail b. By chat Wait for replies. Repeat from step 1 if it fails.',
    );
    expect(await texts('.expressive-code code')).toEqual(['npm ci']);
    expect(await list.locator('.sl-badge').count()).toBe(form === 'mdx' ? 1 : 0);
    expect(await list.locator('h2#before').count()).toBe(form === 'fence' ? 0 : 1);

    await list.getByText('Install the café', { exact: true }).click();
    expect(await list.locator('[data-part="count"]').allTextContents()).toEqual([
      'Done 2/5',
      'Done 0/3',
    ]);
    await tab.goto(`${url}/runbook-fence/`).then(() => hydrated(tab));
    expect(await states(tab)).toBe('GGRRR');
  });

  test('a container keeps plain bullets beside tasks, and reports a broken link once', async () => {
    const list = kind(await openPage(`${url}/runbook-mixed/`), 'checklist');
    expect(await list.locator('[data-part="title"]').innerText()).toBe('Ship it');
    expect(await list.locator('.wf-body li em').allInnerTexts()).toEqual(['plain']);
    expect(await list.locator('.wf-body aside').innerText()).toContain('An aside');
    expect(await hrefs(list)).toEqual(['/docs/plain/']);
    expect(log.match(/runbook-mixed\.md:\d+:\d+: .*nowhere/g)).toHaveLength(1);
  });

  test('details can hold an island with a form of its own', async () => {
    const tab = await openPage(`${url}/runbook-nested/`);
    for (const name of ['Inner', 'Last']) await tab.getByRole('checkbox', { name }).check();
    await reload(tab);
    expect(await tab.locator('output[name="done"]').allInnerTexts()).toEqual(['1/1', '1/2']);
  });

  test('details in typed data are rendered, once, and their HTML stays text', async () => {
    const list = kind(await openPage(`${url}/runbook-typed/`), 'checklist');
    expect(await hrefs(list)).toEqual(['/docs/plain/']);
    expect(await list.locator('.expressive-code code').innerText()).toBe('npm ci');
    expect(await list.locator('.wf-body p').innerText()).toContain('<b onclick=');
    for (const name of ['typed', 'fence', 'md'])
      expect(site.read(`runbook-${name}/index.html`).split('ec-line')).toHaveLength(2);
  });

  test.runIf(corpus)('every real fence is shown whole', async () => {
    const tab = await openPage(`${url}/real/`);
    const hierarchies = await kind(tab, 'hierarchy').all();
    for (const [index, text] of realFences('hierarchy').entries()) {
      const names = [...text.matchAll(/^ *"(.*)":$/gm)].map(([, name]) => name);
      expect(await hierarchies[index].locator('.wf-name').allInnerTexts()).toEqual(names);
    }
    const lists = await kind(tab, 'checklist').all();
    for (const [index, text] of realFences('checklist').entries()) {
      const count = text.match(/^- /gm).length;
      const { items } = JSON.parse(await lists[index].locator('script').textContent());
      const shown = await lists[index].getByRole('combobox').count();
      expect([items.length, shown]).toEqual([count, text.includes('nointeractive') ? 0 : count]);
    }
  });

  if (processor !== 'satteri') return;

  test('tabs stay in step, and ticks follow their items when the list is edited', async () => {
    const tab = await openPage(`${url}/list/`);
    const other = await tab.context().newPage();
    await other.goto(`${url}/list/`).then(() => hydrated(other));
    await select(tab, 'Tag it').selectOption('A');
    await expect.poll(() => states(other)).toBe('GRRA');
    await select(other, 'Write the notes').selectOption('X');
    await expect.poll(() => states(tab)).toBe('GXRA');

    await tab.route('**/list/', (route) =>
      route.fulfill({ contentType: 'text/html', body: site.read('list-edited/index.html') }),
    );
    await reload(tab);
    expect(await states(tab)).toBe('ARX');
  });

  test('what the reader does before the script comes is kept, and nothing shifts', async () => {
    const tab = await openPage(`${url}/md/`);
    const boxes = () =>
      tab.locator('[data-wayfinder]').evaluateAll((all) => all.map((each) => each.offsetHeight));
    const after = await boxes();
    const held = Promise.withResolvers();
    await tab.route(/(Checklist|Hierarchy)\..*js/, (route) =>
      held.promise.then(() => route.continue()),
    );
    await tab.reload({ waitUntil: 'domcontentloaded' });
    expect(await boxes()).toEqual(after);
    await select(tab, 'Tag it').first().selectOption('G');
    await tab.getByRole('checkbox', { name: 'Thank the café' }).first().check();
    await tab.getByRole('searchbox').fill('dates');
    held.resolve();
    await hydrated(tab);
    expect(await tab.locator('output').first().innerText()).toBe('3/4');
    expect(await tab.locator('mark').allInnerTexts()).toEqual(['dates.ts']);
  });

  test('works by keyboard alone', async () => {
    const tab = await openPage(`${url}/filter/`);
    const press = async (...keys) => {
      for (const key of keys) await tab.keyboard.press(key);
    };
    await tab.getByRole('searchbox').focus();
    await press('x', 'Escape', 'Tab', 'Tab', 'Enter', 'Tab', 'Enter', 'Tab', 'Tab', 'Space');
    expect(await tab.locator('.wf-name:visible').allInnerTexts()).toEqual(
      'project src index.ts utils Makefile ...'.split(' '),
    );
    await tab.goto(`${url}/list/`).then(() => hydrated(tab));
    await select(tab, 'Tag it').focus();
    await press('i', 'Tab', 'Enter');
    expect(await states(tab)).toBe('GRRR');
    await press('Enter');
    expect(await states(tab)).toBe('GRRA');
  });

  test.each([
    ['light', 'md'],
    ['dark', 'ar/md'],
  ])('passes axe and fits 360 px: %s, %s', async (colorScheme, path) => {
    const viewport = { width: 360, height: 700 };
    const tab = await openPage(`${url}/${path}/`, { colorScheme, viewport });
    await select(tab, 'Tag it').first().selectOption('A');
    await select(tab, 'Write the notes').first().selectOption('X');
    await tab.getByRole('searchbox').fill('index');
    for (const summary of await tab.locator('.wf-text-version > summary').all())
      await summary.click();
    expect(await axeViolations(tab)).toEqual([]);
    expect(await scrollsSideways(tab)).toBe(false);
    const words = await tab.locator('form option, .wf-toolbar button').allTextContents();
    expect(words.every((word) => /\p{sc=Arabic}/u.test(word))).toBe(path === 'ar/md');
  });

  test('on a phone, a runbook passes axe, and its text gets most of each row', async () => {
    const tab = await openPage(`${url}/runbook-md/`, { viewport: { width: 360, height: 700 } });
    expect([await axeViolations(tab), await scrollsSideways(tab)]).toEqual([[], false]);
    const row = tab.locator('.wf-task').first();
    const widthOf = async (element) => (await element.boundingBox()).width;
    expect((await widthOf(row.locator('select'))) / (await widthOf(row))).toBeLessThan(0.12);
  });

  test('no text of a drawing leaves its box, and its colours follow the theme', async () => {
    const tab = await openPage(`${url}/drawings/`);
    const { lines, outside } = await tab.evaluate(() => {
      const within = (a, b) =>
        a.left >= b.left && a.right <= b.right && a.top >= b.top && a.bottom <= b.bottom;
      const texts = [...document.querySelectorAll('.wf-svg text')];
      const strays = texts.filter((text) => {
        const boxes = [...text.ownerSVGElement.querySelectorAll('rect')];
        return !(boxes[0] ? boxes : [text.ownerSVGElement]).some((box) =>
          within(text.getBoundingClientRect(), box.getBoundingClientRect()),
        );
      });
      return { lines: texts.length, outside: strays.map((text) => text.textContent) };
    });
    expect([lines > 40, outside]).toEqual([true, []]);
    const ink = () =>
      tab
        .locator('tspan')
        .first()
        .evaluate((each) => getComputedStyle(each).fill);
    const light = await ink();
    await tab.evaluate(() => (document.documentElement.dataset.theme = 'dark'));
    expect([light, await ink()]).toEqual(['rgb(23, 24, 28)', 'rgb(255, 255, 255)']);
  });

  test('without a script all can be read, by people and by programs, and it prints', async () => {
    const tab = await openPage(`${url}/md/`, { javaScriptEnabled: false });
    const [list, hierarchy] = ['checklist', 'hierarchy'].map((name) => kind(tab, name).first());
    const metadata = async (root) => JSON.parse(await root.locator('script').textContent());
    expect(await list.innerText()).toContain('Thank the café');
    expect(await tab.locator('[data-wayfinder] :is(button, [type=search]):visible').count()).toBe(
      0,
    );
    expect(await metadata(list)).toEqual(parseChecklist(RELEASE_TASKS, { id: 'md' }));
    expect((await metadata(hierarchy)).items).toEqual(parseHierarchy(FILES_YAML).items);
    const sources = tab.locator(
      'pre.hierarchy-source[data-hierarchy-type="filesystem"], pre.checklist-source[data-checklist-id="md"]',
    );
    expect(await sources.allTextContents()).toEqual([RELEASE_TASKS.trim(), FILES_YAML]);

    expect(await hierarchy.getByText('dates.ts', { exact: true }).isVisible()).toBe(false);
    await tab.emulateMedia({ media: 'print' });
    expect(await hierarchy.innerText()).toContain('dates.ts');
  });

  test('each island adds at most 15 kB and none of the wizard, and the rest no script', async () => {
    const plain = await openPage(`${url}/plain/`);
    for (const name of ['list', 'filter']) {
      const tab = await openPage(`${url}/${name}/`);
      const bytes = await addedScriptBytes(tab, plain);
      expect(bytes).toBeGreaterThan(5000);
      expect(bytes).toBeLessThanOrEqual(15_000);
      const paths = [...(await scriptsOf(tab)).keys()];
      const code = paths.map((path) => site.read(path.replace('/docs/', ''))).join();
      expect(code).not.toMatch(/wf-wizard|viewBox|Segmenter/);
    }
    expect(site.read('drawings/index.html')).not.toMatch(/<astro-island|_\$HY/);
  });

  test('search holds the words once, and the source not at all', async () => {
    const tab = await openPage(`${url}/plain/`);
    const pages =
      await tab.evaluate(`import('${url}/pagefind/pagefind.js').then(async (pagefind) => {
      const { results } = await pagefind.search('café');
      return Promise.all(results.map((result) => result.data()));
    })`);
    const content = (name) => pages.find((each) => each.url.endsWith(`/${name}/`)).content;
    expect(content('list').split('Thank the café')).toHaveLength(2);
    for (const name of ['filter', 'drawings'])
      expect(content(name).split('dates.ts')).toHaveLength(2);
    expect(content('list') + content('filter')).not.toMatch(/_meta|\[ \]|Expand all|In progress/);
  });
});
