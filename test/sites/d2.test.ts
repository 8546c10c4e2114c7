import { cpSync, globSync, readFileSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import sharp from 'sharp';
import { beforeAll, describe, expect, test } from 'vitest';
import { ICON, labelsOf } from '../d2/support.ts';
import { axeViolations, openPage, scrollsSideways } from '../support/browser.ts';
import { scriptsOf, serveFolder } from '../support/serve.ts';
import { createSite, page, startNode, startServer } from '../support/site.ts';
import { fence } from '../support/trees.ts';

const d2 = (attributes, source) => fence(`d2 ${attributes}`, `${source}\n`);
const IMPORT = `import D2 from 'starlight-wayfinder/components/D2.astro';\n\n`;
const FLOW = {
  'art/flow.d2': 'direction: right\nstart -> end: takes a long way round\n...@part',
  'art/part.d2': 'end: First {icon: ./icon.svg}',
  'art/icon.svg': ICON,
};
const RICH = 'a -> b\na.link: /plain/\nb: |md\n  # Note\n  <b onclick="x()">Bold</b>\n|';

const filesOf = (html) => [...html.matchAll(/<img src="([^"]+)"/g)].map(([, url]) => url);
const cacheOf = (site) => globSync(join(site.root, 'node_modules/.astro/wayfinder/d2/*'));

/** The colour near a picture's top left corner, as a reader sees it. */
async function backgroundOf(picture) {
  await picture.scrollIntoViewIfNeeded();
  const corner = sharp(await picture.screenshot()).extract({
    left: 8,
    top: 8,
    width: 1,
    height: 1,
  });
  return (await corner.raw().toBuffer()).toString('hex', 0, 3);
}

describe('a static site under a base', () => {
  const site = createSite('d2', {
    base: '/docs',
    starlight: `locales: { root: { label: 'English', lang: 'en' }, ar: { label: 'Arabic', dir: 'rtl' } },`,
    astro: `...(process.env.CSP && {
      security: { csp: { directives: ["default-src 'self'", "img-src 'self' data:"] } },
      experimental: { parallelPrerender: true },
    }),`,
    files: {
      'src/pages/[name]/computed.astro': `---\n${IMPORT}export const getStaticPaths = () => [{ params: { name: 'flow' } }];\n---\n<D2 src={'/src/content/docs/art/' + Astro.params.name + '.d2'} inline />`,
      'src/pages/custom.astro': `---\n${IMPORT}---\n<D2 src="../content/docs/art/flow.d2" pad={1} />`,
    },
    docs: {
      ...FLOW,
      'plain.md': page('Plain', 'Text and a [[draft]].'),
      'draft.md': page('Draft', d2('', 'unreleased'), 'draft: true\n'),
      'three.md': page(
        'Three',
        d2('inline title="Rich"', RICH) +
          d2('inline theme=200 darkTheme=0', RICH) +
          fence('d2 src="art/flow.d2" title="The <flow>" caption="A [link](/plain/)"'),
      ),
      'art/_partial.mdx': `${IMPORT}<D2 src="./flow.d2" inline width="50%" />`,
      'parts.mdx': page(
        'Parts',
        `import Partial from './art/_partial.mdx';\n${IMPORT}<D2 src="./art/flow.d2" width="400px">A *caption*</D2>\n\n<Partial />\n\n<Partial />\n\n${d2('', 'mdx')}`,
      ),
    },
  });
  let url, log;
  beforeAll(async () => {
    log = await site.build();
    url = await site.serve();
  });

  test('two inline diagrams and a file follow the theme switch, not the system', async () => {
    const tab = await openPage(`${url}/three/`, { colorScheme: 'dark' });
    const pictures = await tab.locator('[data-part=picture]').all();
    for (const [theme, expected] of [
      ['light', ['ffffff', '1e1e2e', 'ffffff']],
      ['dark', ['1e1e2e', 'ffffff', '1e1e2e']],
    ]) {
      await tab.emulateMedia({ colorScheme: theme === 'dark' ? 'light' : 'dark' });
      await tab.locator('header starlight-theme-select select').selectOption(theme);
      for (const [index, picture] of pictures.entries()) {
        await expect.poll(() => backgroundOf(picture)).toBe(expected[index]);
      }
      expect(await axeViolations(tab)).toEqual([]);
    }
    expect(pictures).toHaveLength(3);
  });

  test('links work under the base, the file opens, and no script is added', async () => {
    const tab = await openPage(`${url}/three/`);
    const scripts = await scriptsOf(tab);
    expect(await tab.getByRole('link', { name: 'link', exact: true }).getAttribute('href')).toBe(
      '/docs/plain/',
    );
    await tab.getByRole('link', { name: 'The <flow>' }).click();
    await tab.waitForURL(/\/docs\/_astro\/d2\.\w+\.svg$/);
    expect(await tab.locator('text').allTextContents()).toContain('First');
    await tab.goBack();
    await tab.getByRole('group', { name: 'Rich' }).locator('a rect').click();
    await tab.waitForURL(`${url}/plain/`);
    expect(await scriptsOf(tab)).toEqual(scripts);
  });

  test('a figure has its width, caption and source, and its size before its file loads', async () => {
    const tab = await openPage(`${url}/parts/`);
    const boxes = () =>
      tab.$$eval('[data-part=picture]', (all) =>
        all.map((each) => [each.offsetWidth, each.offsetHeight]),
      );
    await tab.waitForLoadState('networkidle');
    const loaded = await boxes();
    const { width } = await tab.locator('figure').first().boundingBox();
    expect(loaded.slice(0, 2).map(([each]) => each)).toEqual([400, Math.round(width / 2)]);
    expect(await tab.locator('figcaption').innerHTML()).toBe('A <em>caption</em>');
    expect(await tab.locator('.d2-source').first().textContent()).toBe(FLOW['art/flow.d2']);
    const ids = await tab.$$eval('figure [id]', (all) => all.map(({ id }) => id));
    expect(ids).toEqual([...new Set(ids)]);

    await tab.route('**/d2.*.svg', () => {});
    await tab.reload({ waitUntil: 'domcontentloaded' });
    await expect.poll(boxes).toEqual(loaded);
    await tab.setViewportSize({ width: 360, height: 700 });
    expect(await scrollsSideways(tab)).toBe(false);
  });

  test('strings are translated, what is unsafe is told, and only used files are published', () => {
    expect(site.read('ar/parts/index.html')).toContain('alt="مخطط"');
    expect(log).toContain('three.md:10:6: warning: "onclick"');
    const used = ['three', 'parts', 'custom'].flatMap((name) =>
      filesOf(site.read(`${name}/index.html`)),
    );
    const published = globSync('_astro/d2.*', { cwd: join(site.root, 'dist') });
    expect(new Set(published.map((path) => `/docs/${path.replace('\\', '/')}`))).toEqual(
      new Set(used),
    );
  });

  test('a warm build redraws for an edited import, and only that', async () => {
    const created = () => cacheOf(site).map((file) => `${file} ${statSync(file).size}`);
    const before = created();
    site.writeDocs({ 'art/part.d2': 'end: Second' });
    expect(await site.build()).toContain('three.md:10:6: warning');
    const [file] = filesOf(site.read('three/index.html'));
    expect(labelsOf(site.read(file.replace('/docs', '')))).toContain('Second');
    expect(created().filter((entry) => before.includes(entry))).toHaveLength(3);
  });

  describe('built for staging, in worker threads, with a Content Security Policy', () => {
    let urlWithoutPolicy;
    beforeAll(async () => {
      // The staging build replaces `dist`, so the build without a policy is served from a copy.
      const copy = join(site.root, 'dist-without-policy');
      cpSync(join(site.root, 'dist'), copy, { recursive: true });
      const server = await serveFolder(copy, '/docs');
      urlWithoutPolicy = server.url;
      await site.build({ CSP: '1' }, '--mode', 'staging');
      return server.close;
    });

    /** How every part of the diagrams on a page looks, in both themes. */
    async function looksOf(tab, pageUrl) {
      await tab.goto(pageUrl, { waitUntil: 'networkidle' });
      return tab.evaluate(() =>
        ['light', 'dark'].flatMap((theme) => {
          document.documentElement.dataset.theme = theme;
          return [...document.querySelectorAll('[data-part=picture] :not(style)')].map((part) => {
            const { fill, stroke, strokeWidth, color, fontSize } = getComputedStyle(part);
            const { width } = part.getBoundingClientRect();
            return [part.localName, fill, stroke, strokeWidth, color, fontSize, width].join(' ');
          });
        }),
      );
    }

    test('diagrams look as they do without the policy, and never violate it', async () => {
      const tab = await openPage(`${url}/plain/`);
      await tab.addInitScript(() => {
        window.violations = [];
        addEventListener('securitypolicyviolation', ({ target, effectiveDirective }) => {
          // Starlight has inline styles and scripts of its own.
          if (target.closest?.('figure') || !/^(style|script)/.test(effectiveDirective))
            window.violations.push(effectiveDirective);
        });
      });
      for (const path of ['three', 'parts']) {
        const looks = await looksOf(tab, `${urlWithoutPolicy}/${path}/`);
        expect(site.read(`${path}/index.html`)).toContain('content-security-policy');
        expect(await looksOf(tab, `${url}/${path}/`)).toEqual(looks);
        expect(await tab.evaluate(() => window.violations)).toEqual([]);
      }
    });

    test('a diagram with computed props is drawn', () => {
      // The test of a warm build edits this import, but may not have run.
      const imported = readFileSync(join(site.root, 'src/content/docs/art/part.d2'), 'utf8');
      const [, label] = /end: (\w+)/.exec(imported);
      expect(labelsOf(site.read('flow/computed/index.html'))).toContain(label);
    });

    test('a draft has its diagram, and links lead to it', () => {
      expect(filesOf(site.read('draft/index.html'))).toHaveLength(2);
      expect(site.read('plain/index.html')).toContain('href="/docs/draft/" class="wikilink"');
    });
  });
});

test('pages rendered on demand have their diagrams, with no project at hand', async () => {
  const site = createSite('d2-on-demand', {
    processor: 'unified',
    imports: `import node from '@astrojs/node';`,
    astro: `adapter: node({ mode: 'standalone' }), output: 'server',`,
    starlight: 'prerender: false,',
    options: '{ d2: { inline: true }, private: [] }',
    docs: {
      ...FLOW,
      'a.md': page('A', d2('', 'markdown')),
      'b.mdx': page(
        'B',
        `${IMPORT}<D2 src="./art/flow.d2" inline={false} pad={4} />\n\n${d2('', 'mdx')}`,
      ),
    },
  });
  await site.build();
  for (const folder of ['src', 'node_modules'])
    rmSync(join(site.root, folder), { recursive: true });
  const variables = { HOST: '127.0.0.1', PORT: '0' };
  const server = await startServer(startNode(site.root, ['dist/server/entry.mjs'], variables));
  expect(labelsOf(await server.text('/a/'))).toEqual(['markdown']);
  const html = await server.text('/b/');
  expect(labelsOf(html)).toEqual(['mdx']);
  expect(labelsOf(await server.text(filesOf(html)[0]))).toContain('First');
});

test('under astro dev, a burst of saves is one redraw, and errors show at their places', async () => {
  const site = createSite('d2-dev', {
    base: '/docs',
    docs: {
      ...FLOW,
      'a.mdx': page('A', `${IMPORT}<D2 src="./art/flow.d2" inline />\n\n${d2('', 'other')}`),
      'bad.mdx': page(
        'Bad',
        `${IMPORT}Text.\n\n<D2 src="./gone.d2" />\n\n${d2('', 'a.shape: blob')}`,
      ),
    },
  });
  const dev = await site.dev();
  // The first request compiles the site and starts the engine, which a browser may not wait for.
  const [file] = filesOf(await dev.text('/a/'));
  const tab = await openPage(`${dev.url}/a/`);
  const shows = (text) =>
    expect.poll(() => tab.locator('main').textContent().catch(String)).toContain(text);
  expect(labelsOf(await dev.text(file.replace('/docs', '')))).toEqual(['other']);

  await tab.waitForLoadState('networkidle');
  for (const count of [1, 2, 3, 4]) site.writeDocs({ 'art/flow.d2': `save ${count}\n...@part` });
  await shows('save 4');
  expect(cacheOf(site)).toHaveLength(3);
  await tab.waitForLoadState('networkidle');
  site.writeDocs({ 'art/part.d2': '\nend.shape: nope' });
  await shows('src/content/docs/art/part.d2:2:12: error: unknown shape "nope"');
  await tab.waitForLoadState('networkidle');
  site.writeDocs({ 'art/part.d2': 'end: Fixed' });
  await shows('Fixed');

  expect((await dev.text('/bad/')).match(/bad\.mdx:\d+:\d+(?=: error)/g)).toEqual([
    'bad.mdx:9:1',
    'bad.mdx:12:10',
  ]);
});
