import { beforeAll, expect, test } from 'vitest';
import { axeViolations, hydrated, openPage, scrollsSideways } from '../support/browser.ts';
import { INSTALL_YAML, PICKER_YAML, selectorFence, twoWayYaml } from '../support/selectors.ts';
import { addedScriptBytes } from '../support/serve.ts';
import { createSite, page } from '../support/site.ts';

const CODE_YAML = `id: code
questions:
  os: { text: System, answers: [linux, macos] }
  token: { text: Token, input: text }
results:
  - body: |
      [Download](/files/{{os}}.zip) for *{{os}}* from https://example.com/{{token}} or [[plain]].

      \`\`\`json title="{{os}}.json"
      { "path": "C:\\{{os}}", {{os}}: 1.{{token}}, "ci": "\${{ secrets.TOKEN }}" }
      \`\`\`
`;

const GROWING_YAML = `id: grow
questions:
  size: { text: Size, answers: { short: a, long: { insert: ${'long '.repeat(40)} } } }
  day: { text: Day, answers: [Mon, Tue, Wed, Thu, Fri, Sat, Sun] }
  sure: { text: Confirm, multiple: true, answers: [I have a backup of every file, I know that it cannot be undone] }
results:
  - body: |
      ~~~sh
      brew {{size}}
      ~~~

      ~~~sh wrap=false
      pour {{size}}
      ~~~
`;

const site = createSite('selector', {
  base: '/docs',
  starlight: `locales: { root: { label: 'English', lang: 'en' }, ar: { label: 'Arabic', dir: 'rtl' } },`,
  docs: {
    'plain.md': page('Plain', '```sh\nls\n```'),
    'form.md': page('Form', selectorFence(INSTALL_YAML)),
    'wizard.mdx': page('Wizard', selectorFence('', 'src="./install.selector.yaml" view="wizard"')),
    'code.md': page('Code', selectorFence(CODE_YAML)),
    'picker.md': page('Picker', selectorFence(PICKER_YAML) + selectorFence(GROWING_YAML)),
    'many.md': page('Many', selectorFence(twoWayYaml(20))),
    'install.selector.yaml': INSTALL_YAML,
    'typed.mdx': page(
      'Typed',
      `import { Selector } from 'starlight-wayfinder/components';
import { defineSelector } from 'starlight-wayfinder/selector';
import install from './install.selector.yaml';

export const add = defineSelector({
  id: 'add',
  questions: { manager: { text: 'See [[plain]]', answers: ['npm', 'pnpm'] } },
  results: [{ body: 'Run **{{manager}}**, as [this page](./plain.md) says.' }],
});

<Selector client:load selector={install} />

<Selector client:load selector={add} />

<Selector selector={add} />`,
    ),
  },
});

let url, log;
beforeAll(async () => {
  log = await site.build();
  url = await site.serve();
});

const LINUX = { userAgent: 'Mozilla/5.0 (X11; Linux x86_64)' };
const CLIPBOARD = { ...LINUX, permissions: ['clipboard-read', 'clipboard-write'] };
const results = (root) => root.locator('[data-part="results"]');
const command = (root) => results(root).locator('pre').innerText();
const copy = async (tab) => {
  await tab.locator('.expressive-code .copy button').click();
  return tab.evaluate(() => navigator.clipboard.readText());
};

test('the keyboard fills in a highlighted command, which is announced, copied and reloaded', async () => {
  const tab = await openPage(`${url}/form/`, CLIPBOARD);
  await tab.getByRole('radio', { name: 'Linux' }).focus();
  for (const key of ['ArrowLeft', 'Tab', 'ArrowRight', 'Tab', 'Space', 'Tab', 'Space', 'Tab'])
    await tab.keyboard.press(key);
  expect(await tab.locator('.wf-selector > [aria-live]').textContent()).toContain('plots,audio');
  await tab.keyboard.type('shop');
  const filled = 'kettle new shop --compute cu12 --with=plots,audio';
  expect([await command(tab), await copy(tab)]).toEqual([filled, filled]);
  expect(await results(tab).innerText()).toContain('driver first');
  expect(tab.url()).not.toContain('shop');

  await tab.reload().then(() => hydrated(tab));
  expect(await command(tab)).toBe(filled.replace('shop', 'my-app'));
});

test('answers that are given before the script has loaded are kept, beside those of the URL', async () => {
  const tab = await openPage(`${url}/plain/`, LINUX);
  const { promise: released, resolve: release } = Promise.withResolvers();
  await tab.route('**/Selector*.js', (route) => released.then(() => route.continue()));
  await tab.goto(`${url}/form/?install.extras=audio`, { waitUntil: 'commit' });
  await tab.getByRole('radio', { name: 'CUDA 12' }).check();
  await tab.getByRole('textbox').fill('early');
  release();
  await hydrated(tab);
  expect(await command(tab)).toBe('kettle new early --compute cu12 --with=audio');
  expect(await tab.evaluate(() => document.activeElement.value)).toBe('early');
});

test('placeholders work anywhere in code, in titles and in links, and typed values stay text', async () => {
  const tab = await openPage(`${url}/code/`, CLIPBOARD);
  await tab.getByRole('radio', { name: 'macos' }).check();
  const typed = '<img src=x> $& {{os}}';
  await tab.getByRole('textbox', { name: 'Token' }).fill(typed);
  const filled = `{ "path": "C:\\macos", macos: 1.${typed}, "ci": "\${{ secrets.TOKEN }}" }`;
  expect([await command(tab), await copy(tab)]).toEqual([filled, filled]);
  expect(await results(tab).locator('figcaption').innerText()).toBe('macos.json');
  expect(await results(tab).locator('em').innerText()).toBe('macos');
  const links = results(tab).locator('[href]:not(link), img');
  expect(await links.evaluateAll((all) => all.map((each) => each.getAttribute('href')))).toEqual([
    '/docs/files/macos.zip',
    '/docs/plain/',
  ]);
});

test('a question stands beside its answers on a wide screen, and above them on a phone', async () => {
  const tab = await openPage(`${url}/form/`, LINUX);
  const field = tab.locator('[data-part="question"]').first();
  const boxesAt = async (width) => {
    await tab.setViewportSize({ width, height: 800 });
    return Promise.all(['legend', 'label'].map((tag) => field.locator(tag).first().boundingBox()));
  };
  const [question, answer] = await boxesAt(1280);
  expect(answer.y).toBe(question.y);
  expect(answer.x).toBeGreaterThan(question.x + question.width);
  // WebKit keeps a legend above the rest of a fieldset that is a grid or a flex container.
  expect(await field.evaluate((element) => getComputedStyle(element).display)).toBe('block');
  const [above, below] = await boxesAt(360);
  expect(below.y).toBeGreaterThan(above.y + above.height);
});

test('an answer breaks a word only if the word is wider than a row', async () => {
  const tab = await openPage(`${url}/form/`, LINUX);
  const label = tab.locator('[data-part="answer"] > span').first();
  const measure = (text) =>
    label.evaluate((span, word) => {
      span.textContent = word;
      const range = new Range();
      range.selectNodeContents(span);
      const right = (element) => element.getBoundingClientRect().right;
      const fits = right(span.parentElement) <= right(span.closest('.wf-choices'));
      return { breaks: range.getClientRects().length > 1, fits };
    }, text);
  for (const width of [360, 450, 1280]) {
    await tab.setViewportSize({ width, height: 800 });
    expect(await measure('Elasticsearch')).toEqual({ breaks: false, fits: true });
    expect(await measure('w'.repeat(200))).toEqual({ breaks: true, fits: true });
  }
});

test('a command wraps as it grows, and one that must not wrap becomes focusable', async () => {
  const tab = await openPage(`${url}/picker/`);
  await tab.getByRole('radio', { name: 'long' }).check();
  const blocks = () =>
    tab
      .locator('.expressive-code pre')
      .evaluateAll((all) =>
        all.map((pre) => [pre.scrollWidth > pre.clientWidth, pre.getAttribute('tabindex')]),
      );
  await expect.poll(blocks).toEqual([
    [false, null],
    [true, '0'],
  ]);
  expect(await axeViolations(tab)).toEqual([]);
});

test('a leftover answer is as wide as the others, and on a phone a sentence has a row to itself', async () => {
  const tab = await openPage(`${url}/picker/`, { viewport: { width: 360, height: 700 } });
  const distinct = (id, side) =>
    tab
      .locator(`[data-question="${id}"] label`)
      .evaluateAll(
        (all, key) =>
          new Set(all.map((each) => Math.round(each.getBoundingClientRect()[key]))).size,
        side,
      );
  expect([await distinct('day', 'width'), await distinct('sure', 'left')]).toEqual([1, 1]);
});

test('the wizard asks one question at a time, and the browser’s Back undoes a choice', async () => {
  const tab = await openPage(`${url}/wizard/`, LINUX);
  const question = () => tab.locator('[data-part="question"]:visible legend').innerText();
  await tab.getByRole('button', { name: 'Continue' }).click();
  for (const key of ['Tab', 'ArrowDown', 'Enter']) await tab.keyboard.press(key);
  expect([await question(), await results(tab).isVisible()]).toEqual(['Extras', false]);
  await tab.goBack();
  await expect.poll(question).toBe('Compute');
  await tab.goForward();
  await expect.poll(question).toBe('Extras');
  for (const key of ['Continue', 'Continue']) await tab.getByRole('button', { name: key }).click();
  expect(await command(tab)).toBe('kettle new my-app --compute cu12 --with=');
  const trail = tab.locator('[data-part="breadcrumb"]');
  expect(await trail.evaluate((list) => getComputedStyle(list).listStyleType)).toBe('none');
  expect(await axeViolations(tab)).toEqual([]);
});

test('imports and typed data work as props, and without a directive every result is shown', async () => {
  const tab = await openPage(`${url}/typed/`, LINUX);
  const [imported, defined, still] = await tab.locator('[data-wayfinder="selector"]').all();
  await imported.getByRole('radio', { name: 'CUDA 12' }).check();
  expect(await command(imported)).toContain('cu12');
  await defined.getByRole('radio', { name: 'pnpm' }).check();
  expect(await results(defined).innerText()).toBe('Run pnpm, as this page says.');
  for (const link of await defined.getByRole('link').all())
    expect(await link.getAttribute('href')).toBe('/docs/plain/');
  expect(await defined.getByRole('link').count()).toBe(2);
  expect(await results(still).innerText()).toBe('Run {{manager}}, as this page says.');
  expect(site.read('typed/index.html').match(/ec-line/g)).toHaveLength(1);
});

test('without JavaScript, every result is shown with its condition in words', async () => {
  const tab = await openPage(`${url}/wizard/`, { javaScriptEnabled: false });
  const text = await tab.locator('[data-wayfinder="selector"]').innerText();
  expect(text).toContain('CUDA 12 cu12 Requires Linux or Windows (Your system).');
  expect(text).toContain('kettle new {{name}} --compute {{gpu}} --with={{extras}}');
  expect(text).toMatch(/For Windows \(Your system\) and CUDA 12 \(Compute\):\s+Install the/);
  expect(await tab.locator('main').getByRole('radio').count()).toBe(0);

  await tab.goto(`${url}/picker/`);
  const picker = await tab.locator('[data-wayfinder="selector"]').first().innerText();
  for (const words of [
    'Release {{release}}',
    'CUDA gpu.wheel: cu118 gpu.conda: cuda={{release}}',
    'Tools {{tools}} An answer is required.',
    'None of these Cannot be combined with other answers.',
    'For Lid and Spout (Tools), or Old (Release) and CPU (GPU):',
  ])
    expect(picker).toContain(words);
  expect(picker).not.toContain('Waiting');
});

test.each([
  ['form', 'dark', 'requires'],
  ['ar/form', 'light', 'يتطلب'],
])('/%s/ passes axe in the %s theme at 360 px', async (path, colorScheme, word) => {
  const tab = await openPage(`${url}/${path}/?install.os=macos&install.gpu=cuda`, {
    colorScheme,
    viewport: { width: 360, height: 700 },
  });
  await tab.getByRole('textbox', { name: 'Project name' }).fill('Not valid');
  expect(await tab.locator('[data-part="reason"]:visible').innerText()).toContain(word);
  expect([await axeViolations(tab), await scrollsSideways(tab)]).toEqual([[], false]);
});

test('a page gains at most 17 kB of script, and grows with its results only', async () => {
  const bytes = await addedScriptBytes(
    await openPage(`${url}/form/`),
    await openPage(`${url}/plain/`),
  );
  expect(bytes).toBeLessThanOrEqual(17_000);
  expect(site.read('many/index.html').length).toBeLessThan(120_000);
  expect(log).not.toMatch(/:\d+:\d+: (warning|error)/);
});

test('the model is in the catalogue', () => {
  const { items } = JSON.parse(site.read('wayfinder/index.json'));
  const { modelUrl } = items.find(({ pageUrl }) => pageUrl.endsWith('/docs/form/'));
  expect(JSON.parse(site.read(modelUrl.replace('/docs', '')))).toMatchObject({
    type: 'selector',
    id: 'install',
  });
});
