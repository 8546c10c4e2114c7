import { globSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { privatePages, publicDocs, secretOf, UNSEEN } from '../support/canaries.ts';
import { createSite, startNode, startServer } from '../support/site.ts';

const pages = await privatePages();
const routes = pages.map(({ route }) => route);
const OWN = routes.push('staff/own') - 1;

const site = createSite('privacy', {
  imports: `import node from '@astrojs/node'; const onDemand = Boolean(process.env.ON_DEMAND);`,
  options: `{ private: ['staff/**'], tags: true, links: { usePageTitle: true, previews: true, graph: true } }`,
  // The sidebar is the site's to configure, and by default it shows every title.
  starlight: `prerender: !onDemand, sidebar: [], locales: { root: { label: 'English', lang: 'en' }, fr: { label: 'French' } },`,
  astro: `...(onDemand && { adapter: node({ mode: 'standalone' }) }),`,
  docs: publicDocs(pages.map(({ route }) => route)),
  files: Object.assign({}, ...pages.map(({ files }) => files), {
    'src/Gate.astro': '{import.meta.env.INTERNAL && <slot />}',
    'src/middleware.js': `export const onRequest = ({ url, isPrerendered }, next) =>
      !isPrerendered && /\\/(staff|p\\d)/.test(url.pathname) ? new Response('Log in', { status: 401 }) : next();`,
    'src/pages/staff/own.astro': `---
import { Checklist } from 'starlight-wayfinder/components';
import { defineChecklist } from 'starlight-wayfinder/checklist';
---
<h1>${secretOf(OWN)}</h1><Checklist client:load checklist={defineChecklist({ items: ['${secretOf(OWN)}'] })} />`,
  }),
});

const CANARY = new RegExp(`SECRET\\d+X[a-z]*|${UNSEEN}`, 'gi');

/** The canaries in a file's name or content, apart from those in a private page's own HTML. */
function leaksIn(path, content) {
  const owner = routes.findIndex((route) =>
    [route, `fr/${route}`].includes(path.replace('/index.html', '')),
  );
  // Astro itself leaves a page's HTML comments in that page.
  const text = /(\.html|\/)$/.test(path) ? content.replaceAll(`<!-- ${UNSEEN} -->`, '') : content;
  const found = new Set(`${path} ${text}`.match(CANARY));
  return [...found]
    .filter((word) => !word.toUpperCase().startsWith(secretOf(owner)))
    .map((word) => `${path}: ${word}`);
}

function filesIn(folder) {
  const cwd = join(site.root, folder);
  return globSync('**', { cwd })
    .filter((path) => statSync(join(cwd, path)).isFile())
    .map((path) => [path, readFileSync(join(cwd, path), 'latin1')]);
}

test('a static build holds a private page’s words in that page alone', async () => {
  await site.build();
  expect(filesIn('dist').flatMap((file) => leaksIn(...file))).toEqual([]);

  // The private pages have all of their features, and the public ones all of their files.
  for (const [n, route] of routes.entries())
    expect(site.read(`${route}/index.html`)).toContain(secretOf(n));
  expect(site.read(`${routes[0]}/index.html`)).toMatch(/src="data:image\/svg[^]*Linked from/);
  expect(site.read('open/index.html')).toContain('Linked from');
  expect(site.read('flag.md')).toBe('# Flag\n\nPublic words, and [Open](/open/).\n');
  expect(site.read('open/index.html')).toContain('data-wayfinder="graph"');
  expect(site.read('tags/shared/index.html')).toContain('Home');
  expect(
    filesIn('dist').some(([path, text]) => /preview/.test(path) && text.includes('Later text')),
  ).toBe(true);
  expect(site.read('steps.md')).toMatch(
    /::::checklist\{id="steps"\}\s+Details\.\s+- \[ \] One\s+- \[ \] Two\s+::::/,
  );
  expect(site.read('guide.md')).toContain(
    '## Go\n\nSee [Open](/open/).\n\n::result{sentiment="positive"}',
  );
  expect(site.read('wayfinder/index.json')).toMatch(/"guide"[^]*"steps"/);
  expect(site.read('llms.txt')).toContain('/flag.md');
  expect(site.read('llms.txt')).not.toMatch(/staff|\/p\d/);
});

test('a server that asks for a login serves none of them', async () => {
  await site.build({ ON_DEMAND: '1' });
  expect(filesIn('dist/client').flatMap((file) => leaksIn(...file))).toEqual([]);

  const server = await startServer(
    startNode(site.root, ['dist/server/entry.mjs'], { HOST: '127.0.0.1', PORT: '0' }),
  );
  const all = [
    ...routes,
    'index',
    'open',
    'flag',
    'gated',
    'steps',
    'guide',
    'draft',
    'tags',
    'tags/shared',
  ];
  for (const route of all.flatMap((each) => [each, `fr/${each}`])) {
    for (const ending of ['/', '.md', '/index.html.md']) {
      const path = (route + ending).replace(/(^|\/)index\//, '$1');
      // This page is prerendered, so the site's host has to protect it.
      if (path !== 'staff/own/')
        expect(leaksIn(`/${path}`, await server.text(`/${path}`))).toEqual([]);
    }
  }
  expect(await server.text(`/${routes[0]}/`)).toBe('Log in');
  expect(await server.text('/open/')).toContain('Linked from');
  expect(await server.text('/flag.md')).toBe('# Flag\n\nPublic words, and [Open](/open/).\n');
});
