import { describe, expect, test } from 'vitest';
import { createDocs } from '../support/markdown.ts';
import { page } from '../support/page.ts';

const PAGES = {
  'index.md': page('Home'),
  'Getting Started.md': page('First steps', '', 'aliases: [Intro, 2024]\n'),
  'guides/index.mdx': page('Guides'),
  'guides/setup.md': page(
    'Set-up',
    '## Q&A: what now?\n\n## Step\n\n## A/B\n\n### Step\n\nText ^my-block\n\n## It\'s `code` -- really\n\n<a id="raw"></a>',
  ),
  'api/setup.md': page('API set-up'),
  'api/v1/auth.md': page('Auth', '', 'slug: login\n'),
  'c.md': page('C'),
  'cpp.md': page('C++'),
  'csharp.md': page('C#'),
  'pipelines.md': page('CI/CD'),
  [`${'Café'.normalize('NFD')}.md`]: page('Coffee'),
  '設定.md': page('Settings'),
  "What's new?.md": page('News'),
  'secret.md': page('Secret', '', 'draft: true\n'),
  '_partial.md': 'No page.',
};
const codes = ({ problems = [] }) => problems.map(({ code }) => code);

test.each([
  ['index', '/'],
  ['/', '/'],
  ['getting-started', '/getting-started/'],
  ['GETTING  started.md', '/getting-started/'],
  ['first steps', '/getting-started/'],
  ['intro', '/getting-started/'],
  ['2024', '/getting-started/'],
  ['guides', '/guides/'],
  ['guides/', '/guides/'],
  ['guides/_index.md', '/guides/'],
  ['guides/setup', '/guides/setup/'],
  ['/api/setup', '/api/setup/'],
  ['v1/auth', '/login/'],
  ['login', '/login/'],
  ['C', '/c/'],
  ['C++', '/cpp/'],
  ['C#', '/csharp/'],
  ['CI/CD', '/pipelines/'],
  ['CAFÉ', '/caf%C3%A9/'],
  ['設定', '/%E8%A8%AD%E5%AE%9A/'],
  ['What’s new', '/whats-new/'],
  ['guides/setup#Q&A: what now?', '/guides/setup/#qa-what-now'],
  ['guides/setup#Q A what now', '/guides/setup/#qa-what-now'],
  ['guides/setup#qa-what-now', '/guides/setup/#qa-what-now'],
  ['guides/setup#Step', '/guides/setup/#step'],
  ['guides/setup#A B#Step', '/guides/setup/#step-1'],
  ["guides/setup#It's code -- really", '/guides/setup/#its-code--really'],
  ['guides/setup#^my-block', '/guides/setup/#%5Emy-block'],
  ['guides/setup#raw', '/guides/setup/#raw'],
  ['guides/setup#Set-up', '/guides/setup/#_top'],
])('[[%s]] leads to %s', (target, href) => {
  const resolved = createDocs(PAGES).resolve(target);
  expect([resolved.href, codes(resolved)]).toEqual([href, []]);
});

test('the nearest namesake wins, and a tie names them', () => {
  const { resolve } = createDocs(PAGES);
  expect(resolve('setup', 'api/v1/auth.md')).toMatchObject({
    href: '/api/setup/',
    problems: undefined,
  });
  expect(resolve('setup', 'guides/index.mdx').href).toBe('/guides/setup/');
  expect(resolve('setup').problems[0].message).toMatch(/api\/setup.md or .*guides\/setup.md/);
});

test('a relative or rooted target is looked for in one place only', () => {
  const { resolve } = createDocs(PAGES);
  expect(resolve('../setup', 'api/v1/auth.md').href).toBe('/api/setup/');
  expect(resolve('./setup', 'api/v1/auth.md').href).toBeUndefined();
  expect(resolve('/setup', 'api/setup.md').href).toBeUndefined();
  expect(resolve('#Step', 'guides/setup.md').href).toBe('#step');
});

test('a missing page or heading names the nearest match', () => {
  const { resolve } = createDocs(PAGES);
  expect(resolve('pipelnes')).toMatchObject({
    className: 'broken-link',
    problems: [{ hint: 'Did you mean "pipelines"?' }],
  });
  expect(resolve('guides/setup#Stap')).toMatchObject({
    href: '/guides/setup/',
    problems: [{ code: 'missing-heading', hint: 'Did you mean "Step"?' }],
  });
});

test('a draft is a target only in development, and a partial never', () => {
  expect(codes(createDocs(PAGES).resolve('secret'))).toEqual(['missing-page']);
  expect(createDocs(PAGES, { includesDrafts: true }).resolve('secret').href).toBe('/secret/');
  expect(codes(createDocs(PAGES).resolve('_partial'))).toEqual(['missing-page']);
});

test.each([
  [{ base: '/docs' }, '/docs/', '/docs/guides/'],
  [{ base: '/guides/' }, '/guides/', '/guides/guides/'],
  [{ trailingSlash: 'never' }, '/', '/guides'],
  [{ trailingSlash: 'never', base: '/docs' }, '/docs', '/docs/guides'],
  [{ format: 'file', base: '/docs' }, '/docs/index.html', '/docs/guides.html'],
])('URLs follow %o', (routing, home, guides) => {
  const { resolve } = createDocs(PAGES, { routing });
  expect([resolve('Home').href, resolve('guides').href]).toEqual([home, guides]);
});

describe('with several locales', () => {
  const inLocales = (defaultLocale) => {
    const main = defaultLocale && `${defaultLocale}/`;
    const pages = {
      [`${main}both.md`]: page('Both'),
      [`${main}only.md`]: page('Only'),
      'fr/both.md': page('Les deux'),
      'fr/seul.md': page('Seul'),
    };
    return createDocs(pages, { routing: { locales: ['en', 'fr'], defaultLocale } });
  };

  test.each(['', 'en'])('the reader’s comes first, then the fallback (default %j)', (main) => {
    const { resolve } = inLocales(main);
    const prefix = main && `/${main}`;
    const from = `${main && `${main}/`}only.md`;
    expect(resolve('both', 'fr/seul.md')).toMatchObject({ href: '/fr/both/', problems: undefined });
    expect(resolve('only', 'fr/seul.md').href).toBe('/fr/only/');
    expect(resolve('both', from).href).toBe(`${prefix}/both/`);
    expect(resolve('Both', from, 'fr').href).toBe('/fr/both/');
    expect(resolve('seul', from).href).toBeUndefined();
    expect(resolve('fr/seul', from).href).toBe('/fr/seul/');
  });
});
