import { expect, test } from 'vitest';
import { llmsFiles, MAX_LISTED_PAGES } from '../../src/features/agents/llms/files.ts';
import { agentOptionsSchema } from '../../src/features/agents/options.ts';
import { createDocs } from '../support/markdown.ts';
import { page } from '../support/page.ts';
import { readPages } from './support.ts';

async function filesOf(pages, { navigation = {}, routing = {}, options = {} } = {}) {
  const docs = createDocs(pages, {
    routing,
    settings: { navigation: { title: 'Site', ...navigation } },
  });
  return llmsFiles(docs.site, await readPages(docs), agentOptionsSchema.parse(options));
}
const outline = (text) =>
  [...text.matchAll(/^(?:## (.*)|- \[(.*?)\])/gm)].map(([, a, b]) => (a ? `${a}:` : b)).join(' ');

const PAGES = {
  'index.md': page('Home'),
  'guides/a.md': page('A'),
  'guides/b.md': page('B', '', 'sidebar: { order: 2 }\n'),
  'guides/deep/c.md': page('C', '', 'sidebar: { order: 1 }\n'),
  'guides/deep/d.md': page('D'),
  'guides/hidden.md': page('Hidden', '', 'sidebar: { hidden: true }\n'),
  'start.md': page('Start'),
};

test('it has a title, a summary, and links with descriptions', async () => {
  const pages = { 'a.md': page('A [b]', '', 'description: "One\\n## two"\n') };
  const given = {
    navigation: { description: 'About' },
    routing: { base: '/docs', origin: 'https://example.com' },
  };
  expect((await filesOf(pages, given)).get('llms.txt')).toBe(
    '# Site\n\n> About\n\n## Pages\n\n- [A \\[b\\]](https://example.com/docs/a.md): One ## two\n',
  );
  const withoutCopies = await filesOf(pages, { options: { markdown: false } });
  expect(withoutCopies.get('llms.txt')).toContain('](/a/)');
});

test('pages follow the sidebar, and those that it leaves out come last', async () => {
  const sidebar = [
    {
      label: 'First',
      items: ['start', { label: 'Out', link: 'https://example.com' }, { label: 'H', link: '/' }],
    },
    { label: 'Learn', items: [{ autogenerate: { directory: 'guides' } }] },
  ];
  expect(outline((await filesOf(PAGES, { navigation: { sidebar } })).get('llms.txt'))).toBe(
    'First: Start Home Learn: C D B A guides: Hidden',
  );
});

test('without a sidebar in the config, folders are the sections', async () => {
  expect(outline((await filesOf(PAGES)).get('llms.txt'))).toBe(
    'guides: C D B A Hidden Pages: Home Start',
  );
});

test('a large site has a file for each section', async () => {
  const many = Array.from({ length: MAX_LISTED_PAGES }, (_, n) => [`api/${n}.md`, page(`P${n}`)]);
  const files = await filesOf({ ...Object.fromEntries(many), 'start.md': page('Start') });
  expect(files.get('llms.txt')).toBe(
    '# Site\n\n## Sections\n\n- [api](/wayfinder/llms/api.txt): 200 pages\n- [Pages](/wayfinder/llms/pages.txt): 1 page\n',
  );
  expect(files.get('wayfinder/llms/api.txt').match(/^- /gm)).toHaveLength(MAX_LISTED_PAGES);
});

test('each further locale has a file of its own', async () => {
  const routing = { locales: ['fr'], languages: { '': 'en', fr: 'fr' } };
  const navigation = { title: { en: 'Site', fr: 'Le site' } };
  const files = await filesOf(
    { 'a.md': page('A'), 'fr/a.md': page('Un') },
    { routing, navigation },
  );
  expect(files.get('llms.txt')).toMatch(
    /\[A\]\(\/a\.md\)\n\n## Optional\n\n- \[fr\]\(\/fr\/llms\.txt\)/,
  );
  expect(files.get('fr/llms.txt')).toBe('# Le site\n\n## Pages\n\n- [Un](/fr/a.md)\n');
});
