import { beforeAll, expect, test } from 'vitest';
import { axeViolations, hydrated, openPage } from '../support/browser.ts';
import { PAGE_SELECTOR, QUESTIONS } from '../support/following-page.ts';
import { addedScriptBytes } from '../support/serve.ts';
import { createSite, page } from '../support/site.ts';

// The manual's tutorial covers Starlight and Sätteri. This site has neither, and has the ClientRouter.

const BODY = `${PAGE_SELECTOR}

Install {{my-app}} with \`{{gpu.wheel}}\`. {{range .items}}

1. First
2. :::when{os="windows"}
   ## Driver
   :::
3. Last

\`\`\`sh
{{my-app}} start
\`\`\`

[Post](/posts/first/) [Page](/page/) [To the driver](/page/#driver)`;

const BLOCKS = `~~~~selector applyTo="page" view="wizard"
${QUESTIONS}results:
  - body: |
      ~~~sh
      ${'kettle '.repeat(40)}{{my-app}}
      ~~~
~~~~

<p id="name">{{my-app}}</p>

::::decision-tree{id="help"}

## Does {{my-app}} start on {{os}}?

- [No, \`{{my-app}}\` fails](#is-there-a-log)

## Is there a log?

- [Not on *{{os}}*](#report)

## Report

[Tell us](https://example.com/?body={{answers}})

::::

~~~checklist id="tasks"
- [ ] Run \`{{my-app}}\` on {{os}}
~~~`;

const LAYOUT = 'layout: ../Layout.astro\n';
const REMEMBERED = QUESTIONS.replace('default: demo', 'default: demo, remember: true');
const fromPosts = (text) => text.replace('./setup', '../../pages/_setup');
const fromPages = (text) => text.replace('./setup', './_setup');

const site = createSite('following-page', {
  files: {
    'package.json': JSON.stringify({
      type: 'module',
      dependencies: { astro: '*', 'starlight-wayfinder': '*' },
    }),
    'astro.config.mjs': `import { unified } from '@astrojs/markdown-remark';
      import mdx from '@astrojs/mdx';
      import directives from 'remark-directive';
      import wayfinder from 'starlight-wayfinder/astro';
      export default {
        prefetch: false,
        devToolbar: { enabled: false },
        vite: { server: { fs: { allow: ['../..'] } } },
        markdown: { processor: unified({ remarkPlugins: [directives] }) },
        integrations: [mdx(), wayfinder()],
      };`,
    'src/content.config.ts': `import { glob } from 'astro/loaders';
      import { defineCollection } from 'astro:content';
      export const collections = { posts: defineCollection({ loader: glob({ base: './src/content/posts', pattern: '*.md' }) }) };`,
    'src/Layout.astro': `---
import { ClientRouter } from 'astro:transitions';
---
<!doctype html><html lang="en"><head><meta charset="utf-8" /><title>Site</title><ClientRouter /></head><body><main><slot /></main></body></html>`,
    'src/pages/posts/[slug].astro': `---
import { getCollection, render } from 'astro:content';
import Layout from '../../Layout.astro';
export const getStaticPaths = async () => (await getCollection('posts')).map((post) => ({ params: { slug: post.id }, props: { post } }));
const { Content } = await render(Astro.props.post);
---
<Layout><Content /></Layout>`,
    'src/pages/_setup.selector.yaml': REMEMBERED,
    'src/content/posts/first.md': page('First', fromPosts(BODY)),
    'src/pages/page.mdx': page('Page', fromPages(BODY), LAYOUT),
    'src/pages/many.md': page(
      'Many',
      fromPages(`${PAGE_SELECTOR}\n\n${'Run {{my-app}}.\n\n'.repeat(500)}`),
      LAYOUT,
    ),
    'src/pages/blocks.md': page('Blocks', BLOCKS, LAYOUT),
    'src/pages/plain.md': page('Plain', 'Text.', LAYOUT),
  },
});

let url;
beforeAll(async () => {
  expect(await site.build()).not.toMatch(/:\d+:\d+: warning/);
  url = await site.serve();
});

const textOf = (tab) => tab.locator('main').innerText();

test('typed text stays text, and the answers hold as the ClientRouter moves between .md and .mdx', async () => {
  const hostile = '<img src=x onerror=alert(1)>"$&{{os}}';
  const tab = await openPage(`${url}/posts/first/`);
  await tab.getByRole('radio', { name: 'cuda' }).check();
  await tab.getByRole('textbox').fill(hostile);
  expect(await textOf(tab)).toContain(`Install ${hostile} with cu118. {{range .items}}`);
  expect(await tab.locator('main img').count()).toBe(0);
  expect(await tab.locator('ol').ariaSnapshot()).toBe(
    '- list:\n  - listitem: First\n  - listitem: Last',
  );
  expect(await axeViolations(tab)).toEqual([]);

  await tab.getByRole('link', { name: 'To the driver' }).click();
  await tab.getByRole('heading', { name: 'Driver' }).waitFor();
  await hydrated(tab);
  expect(await tab.getByRole('radio', { name: 'Windows' }).isChecked()).toBe(true);
  expect(await textOf(tab)).toContain(`Install ${hostile} with cpu. {{range .items}}`);

  await tab.getByRole('link', { name: 'Post' }).click();
  await tab.waitForURL('**/posts/first/');
  await hydrated(tab);
  await tab.getByRole('textbox').fill('again');
  expect(await textOf(tab)).toContain('again start');
  // Only a page that was never reloaded still has axe.
  expect(await tab.evaluate(() => 'axe' in window)).toBe(true);
});

test('on a long page, a keystroke changes what is in sight at once, and the rest after a pause', async () => {
  const tab = await openPage(`${url}/many/`);
  await tab.clock.install();
  await tab.clock.pauseAt(Date.now() + 60_000);
  await tab.getByRole('textbox').fill('mine');
  const ends = async () =>
    (await tab.locator('[data-typed]').allTextContents()).filter((_, n) => n % 499 === 0);
  expect(await ends()).toEqual(['mine', 'demo']);
  await tab.clock.runFor(1000);
  expect(await ends()).toEqual(['mine', 'mine']);
});

test('a wizard and a checklist show and copy the values, but shared answers hold nothing typed', async () => {
  const permissions = ['clipboard-read', 'clipboard-write'];
  const tab = await openPage(`${url}/blocks/?setup.os=macos&setup.gpu=none`, { permissions });
  const click = (name) => tab.getByRole('button', { name }).click();
  async function copied(name) {
    const button = await tab.getByRole('button', { name }).elementHandle();
    await button.click();
    await tab.waitForFunction(({ dataset }) => dataset.state === 'copied', button);
    return tab.evaluate(() => navigator.clipboard.readText());
  }
  await tab.getByRole('textbox').fill('secret');
  await tab.keyboard.press('Enter');
  const isWrapped = (block) => block.clientWidth > 0 && block.scrollWidth <= block.clientWidth;
  expect(await tab.locator('.wf-results .astro-code').evaluate(isWrapped)).toBe(true);

  await click('No, secret fails');
  await click('Not on macos');
  await tab.getByRole('button', { name: 'Does secret start on macos? No, secret fails' }).waitFor();
  const answers = await copied('Copy my answers');
  expect(answers).toContain('1. Does … start on macos? **No, … fails**');
  expect(answers).not.toMatch(/secret|\{\{/);
  const link = new URL(await tab.getByRole('link', { name: 'Tell us' }).getAttribute('href'));
  expect(link.searchParams.get('body')).toBe(answers);
  expect(await copied('Copy as Markdown')).toBe('- [ ] Run `secret` on macos\n');

  await tab.locator('#name [data-typed]').click();
  await tab.locator('[data-question="my-app"] input:focus').waitFor();
  // Without JavaScript, the list of questions also has the inserts that only the page uses.
  expect(site.read('blocks/index.html')).toMatch(/<code dir="ltr">cu118</);
});

test('the page adds at most 17 kB of script', async () => {
  const [tab, plain] = [await openPage(`${url}/page/`), await openPage(`${url}/plain/`)];
  expect(await addedScriptBytes(tab, plain)).toBeLessThanOrEqual(17_000);
});

test('a warm build and astro dev follow a change to the questions’ file', async () => {
  const ask = (name) =>
    site.write({
      'src/pages/_setup.selector.yaml': `${REMEMBERED.replace('demo', name).replace('linux: Linux, macos: macOS, windows: Windows', 'windows: Windows, macos: macOS')}`,
    });
  ask('warm');
  await site.build();
  for (const path of ['posts/first/index.html', 'page/index.html']) {
    expect(site.read(path)).toMatch(/Install <span[^>]*>warm</);
    expect(site.read(path)).not.toContain('until-found');
  }
  site.write({ 'src/pages/_setup.selector.yaml': REMEMBERED });

  const server = await site.dev();
  const tab = await openPage(`${server.url}/page/`);
  await expect
    .poll(async () => {
      // Vite may reload the page once it has found the dependencies.
      await tab.getByRole('radio', { name: 'Windows' }).check();
      return textOf(tab);
    })
    .toContain('Driver');
  ask('edited');
  await expect.poll(() => textOf(tab).catch(String)).toContain('Install edited');
  expect(await server.text('/posts/first/')).toMatch(/Install <span[^>]*>edited</);
  await server.stop();
});
