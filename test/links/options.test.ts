import * as fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { Report } from '../../src/core/diagnostic.ts';
import { fillUrl } from '../../src/features/links/rules.ts';
import { checkPageOptions } from '../../src/site/page-options.ts';
import { corpus } from '../support/corpus.ts';
import { createDocs, DOCS } from '../support/markdown.ts';
import { page } from '../support/page.ts';

const PAGES = {
  'doc/about.md': page('About us'),
  'user:admin.md': page('The admin'),
  'from.md': page('From', '## 7'),
};
const WIKI = { wikiLink: true, class: 'wikilink' };
const resolve = (options, target) => createDocs(PAGES, { options }).resolve(target);

test.each([
  [{}, 'doc/About', 'About'],
  [{}, 'doc/about.md', 'about'],
  [{ rules: [WIKI] }, 'doc/about', 'doc/about'],
  [{ usePageTitle: true }, 'doc/about', 'About us'],
  [{ prefixAlias: { '~': '/doc/' } }, '~/about', 'about'],
  [{ prefixAlias: { d: '/x/', 'docs:': '/doc/' } }, 'docs:about', 'about'],
  [{ usePageTitlePrefixes: ['-@'] }, '@doc/about', 'About us'],
  [
    { usePageTitlePrefixes: ['docs:'], prefixAlias: { 'docs:': '/doc/' } },
    'docs:about',
    'About us',
  ],
  [{ usePageTitlePrefixes: ['-@'] }, 'doc/about', 'about'],
  [{ rules: [WIKI], stripNamespacePrefixes: ['-+'] }, '+doc/about', 'about'],
  [{ rules: [WIKI], stripNamespacePrefixes: ['user:'] }, 'user:admin', 'admin'],
  [{ supportExts: ['.html'] }, 'doc/about.html', 'about'],
])('under %j, [[%s]] is found and labelled %s', (options, target, label) => {
  expect(resolve(options, target)).toMatchObject({
    label,
    problems: undefined,
    href: expect.any(String),
  });
});

describe('rules', () => {
  const issues = {
    pattern: '^#(\\d+)$',
    url: 'https://example.com/issues/{1}',
    label: 'Issue {1}',
    class: 'issue',
  };
  const catchAll = { pattern: '^.*$', url: '/missing/?path={0}', class: 'broken-link' };

  test('the first that matches wins, and a failed look-up goes on', () => {
    const options = { rules: [WIKI, issues, catchAll] };
    expect(resolve(options, '#7').href).toBe('#7');
    expect(resolve(options, '#42')).toEqual({
      href: 'https://example.com/issues/42',
      label: 'Issue 42',
      className: 'issue',
    });
    expect(resolve(options, 'a/b & c')).toMatchObject({
      href: '/missing/?path=a/b%20%26%20c',
      problems: [{ code: 'missing-page' }],
    });
  });

  test('a prefix gives its rest, Go’s flags work, and a URL from the root gets the base', () => {
    const rules = [
      { prefix: 'tag:', url: '/tags/{1}/' },
      { pattern: '(?i)^(?P<key>proj)-\\d+$', url: 'app://{1}' },
    ];
    const site = createDocs(PAGES, { options: { rules }, routing: { base: '/docs' } });
    expect(site.resolve('tag:C#?').href).toBe('/docs/tags/C%23%3F/');
    expect(site.resolve('PROJ-1').href).toBe('app://PROJ');
  });

  test('output: markdown gives no class', () => {
    expect(resolve({ output: 'markdown' }, 'about').className).toBeUndefined();
  });

  test('no text can make a link run code or leave its host', async () => {
    const parts = fc.constantFrom(
      'javascript:',
      'JaVa',
      'script:',
      'data:',
      '\t',
      ' ',
      '/',
      '\\',
      '@',
      '#',
      '?',
      '%0a',
      'x.test',
      '\ud800',
    );
    const templates = [
      '{0}',
      '{0}{0}',
      'java{0}',
      'javascript:{0}',
      '/{0}',
      'https://a.test/{0}',
      'https://{0}.a.test/',
    ];
    await fc.assert(
      fc.property(
        fc.string({ unit: parts, maxLength: 5 }),
        fc.constantFrom(...templates),
        (text, template) => {
          const url = URL.parse(fillUrl(template, [text]) ?? '', 'https://a.test/');
          expect(url?.protocol ?? '').not.toMatch(/script|data/i);
          if (url && /^[/h]/.test(template)) expect(url.hostname).toMatch(/a\.test$/);
        },
      ),
      { numRuns: 2000 },
    );
  });
});

test('a page’s options beat the site’s, and maps merge', () => {
  const own = 'smartlink:\n  usePageTitle: false\n  prefixAlias:\n    "d:": /doc/\n';
  const site = createDocs(
    { ...PAGES, 'own.md': page('Own', '', own) },
    { options: { usePageTitle: true, prefixAlias: { '~': '/doc/' } } },
  );
  expect(['~about', 'd:about'].map((target) => site.resolve(target, 'own.md').label)).toEqual([
    'about',
    'about',
  ]);
  expect(site.resolve('~about').label).toBe('About us');
});

test('a page’s bad options are errors at their line', () => {
  const report = new Report();
  const { site } = createDocs({
    'own.md': page('Own', '', 'smartlink:\n  usePagetitle: true\n  rules: [{ pattern: "(" }]\n'),
  });
  checkPageOptions(site, `${DOCS}/own.md`, report);
  expect(report.diagnostics.map(({ line, hint }) => [line, hint])).toEqual([
    [3, expect.stringMatching(/^rules\[0\].pattern: Invalid regular expression/)],
    [3, expect.stringContaining('Did you mean "usePageTitle"?')],
  ]);
});

test.runIf(corpus).each(['satteri', 'unified'])(
  'SmartLink’s own cases hold on %s',
  async (processor) => {
    const read = (name) =>
      JSON.parse(readFileSync(join(corpus, 'smartlink', `${name}.json`), 'utf8'));
    const pages = Object.fromEntries(
      read('pages').map(({ path, title }) => [path.replace('_index', 'index'), page(title)]),
    );
    const site = createDocs(pages, { options: read('config') });
    const cases = read('cases').filter(({ note }) => !note);
    for (const { input, literal, href, label, class: className } of cases) {
      site.write({ 'case.md': page('Case', input) });
      const { html } = await site.finish(await site.compile('case.md', processor));
      const link = `<a href="${href?.replace('test@domain', 'testdomain')}" class="${className}">${label}</a>`;
      expect(html).toBe(`<p>${literal ?? link}</p>`);
    }
    expect(cases).toHaveLength(37);
  },
);
