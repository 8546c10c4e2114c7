import { resolve } from 'node:path';
import { describe, expect, test } from 'vitest';
import check from '../../src/cli/check.ts';
import { readSite } from '../../src/cli/input/workspace.ts';
import { Report } from '../../src/core/diagnostic.ts';
import { DOC_TREE, DOMAINS, run, workIn } from '../support/cli.ts';
import { page } from '../support/page.ts';
import { CACHE_YAML, fence } from '../support/trees.ts';

const CONFIG = `import starlight from '@astrojs/starlight';
import wayfinder from 'starlight-wayfinder';
const links = { strict: true, rules: [{ prefix: 'T-', url: 'https://example.com/{1}' }, { wikiLink: true }] };
export default { srcDir: './site', integrations: [starlight({ plugins: [wayfinder({ links })] })] };`;

const BROKEN = {
  'astro.config.mjs': CONFIG,
  'site/content/docs/a.md': page(
    'A',
    `[[T-1]] [[b]] [[bee]]\n\n${fence('decision-tree', CACHE_YAML.replace('negative', 'bad'))}`,
  ),
  'site/content/docs/b.mdx': page(
    'B',
    `${fence('checklist', 'no task\n')}\n${fence('decision-tree id=given src=./no-id.tree.yaml')}`,
  ),
  'site/content/docs/no-id.tree.yaml': CACHE_YAML.replace('id: cache\n', ''),
  'site/content/docs/draft.md': page('Draft', '[[nope]]', 'draft: true\n'),
  'site/content/docs/yaml.md': '---\ntitle: "open\n---\n',
  'site/content/docs/utf16.md': Buffer.from(`\ufeff${page('Wide')}`, 'utf16le'),
  'site/data/alone.tree.yaml': CACHE_YAML.replace('scope: caching\n', ''),
  'site/data/domains.ts': DOMAINS,
  'site/data/tree.ts': `${DOC_TREE}defineTree({\n  id: 'one',\n  root: { kind: 'result', id: 'r' } });\ndefineTree({ id: 'two' });`,
  'site/data/unrelated.ts': 'throw new Error("Not ours to run.");',
};

test('reports every problem of a site at once, under its own config', async () => {
  workIn(BROKEN);
  const { status, out } = await run(check, '--format', 'json');
  expect(status).toBe(1);
  expect(
    JSON.parse(out).problems.map(
      ({ file, line, column, severity }) => `${file}:${line}:${column} ${severity}`,
    ),
  ).toEqual([
    'site/content/docs/a.md:5:15 error',
    'site/content/docs/a.md:25:22 error',
    'site/content/docs/b.mdx:6:1 error',
    'site/content/docs/utf16.md:1:1 error',
    expect.stringMatching(/^site\/content\/docs\/yaml.md:\d:\d+ error$/),
    'site/data/alone.tree.yaml:1:1 warning',
    'site/data/tree.ts:7:9 error',
    'site/data/tree.ts:8:12 error',
  ]);
});

test('shows a code frame, with no colour off a terminal', async () => {
  workIn({ 'x.tree.yaml': CACHE_YAML.replace('rootQuestion: shared', 'rootQuestion: shard') });
  expect((await run(check, 'x.tree.yaml')).out)
    .toBe(`x.tree.yaml:3:15: error: "rootQuestion" names "shard", but there is no such question. [dangling-reference]
  1 | id: cache
  2 | scope: caching
  3 | rootQuestion: shard
    |               ^
  Did you mean "shared"? Use one of "shared", "changes".

Checked 1 file: 1 error, 0 warnings.
`);
});

test('warnings fail only under --strict, and GitHub’s format is escaped', async () => {
  workIn({ 'src/content/docs/a,b.md': page('A', '[[100%]]') });
  expect((await run(check)).status).toBe(0);
  const { status, out } = await run(check, '--strict', '--format=github');
  expect(status).toBe(1);
  expect(out).toMatch(
    /^::warning file=src\/content\/docs\/a%2Cb.md,line=5,col=1,title=missing-page::No page is named "100%25".%0A/,
  );
});

test('the twins of a built site are not taken for its pages', async () => {
  workIn({ 'src/content/docs/a.md': page('A'), 'dist/a/index.html.md': '[[nope]]' });
  expect((await run(check, '.')).out).toBe('Checked 1 file: 0 errors, 0 warnings.\n');
});

test('a named path limits what is checked, but not what links can reach', async () => {
  workIn({
    'src/content/docs/in/a.md': page('A', '[[b]]'),
    'src/content/docs/b.md': page('B', '[[nope]]'),
  });
  expect((await run(check, 'src/content/docs/in')).out).toBe(
    'Checked 1 file: 0 errors, 0 warnings.\n',
  );
});

describe('it agrees with the build', () => {
  const config = (options = '', astro = '') => `import starlight from '@astrojs/starlight';
    import wayfinder from 'starlight-wayfinder';
    export default { ${astro} integrations: [starlight({ plugins: [wayfinder(${options})] })] };`;
  const problems = async () =>
    JSON.parse((await run(check, '--format', 'json')).out).problems.map(
      ({ file, line, column, code }) => `${file}:${line}:${column} ${code}`,
    );

  test('on Markdoc pages and their headings', async () => {
    workIn({
      'src/content/docs/index.md': page('Home', '[[doc#Part]] [[doc#Gone]]'),
      'src/content/docs/doc.mdoc': page('Doc', '## Part\n\n[[not read]]'),
    });
    expect(await problems()).toEqual(['src/content/docs/index.md:5:14 missing-heading']);
  });

  test('on the ids of generateId and on other collections, set up in any file', async () => {
    workIn({
      'astro.config.mjs': config(`{ collections: { blog: '/posts/[id]/' } }`),
      'src/content.config.ts': `export { collections } from './collections';`,
      'src/collections.ts': `import { docsLoader } from '@astrojs/starlight/loaders';
        import { glob } from 'astro/loaders';
        export const collections = {
          docs: { loader: docsLoader({ generateId: ({ data }) => data.code }) },
          blog: { loader: glob({ base: './posts', pattern: '*.md' }) },
        };`,
      'src/content/docs/a.md': page('A', '[[/kb-2]] [[First]] [[/kb-3]]', 'code: kb-1\n'),
      'src/content/docs/b.md': page('B', '', 'code: kb-2\n'),
      'posts/first.md': page('First', '[[A]] [[nothing]]'),
    });
    expect(await problems()).toEqual([
      'posts/first.md:5:7 missing-page',
      'src/content/docs/a.md:6:21 missing-page',
    ]);
  });

  test('on the notes of a vault that has not been converted yet', async () => {
    workIn({
      'astro.config.mjs': config(`{ obsidian: { vault: './vault', output: 'notes' } }`),
      'vault/Green tea.md': '## Brewing\n',
      'src/content/docs/index.md': page('Home', '[[Green tea#Brewing]] [[Coffee]]'),
    });
    expect(await problems()).toEqual(['src/content/docs/index.md:5:23 missing-page']);
  });

  test('on where drawings are cached', async () => {
    workIn({ 'astro.config.mjs': config('', `cacheDir: './cache',`) });
    const { site } = await readSite(process.cwd(), new Report());
    expect(site.settings.cacheDir).toBe(resolve('cache/wayfinder'));
  });
});

test.each([
  [['--stritc'], 'Did you mean "--strict"?'],
  [['--format', 'xml'], 'Use one of "pretty", "json", "github".'],
  [['nope'], 'There is no file or folder "nope".'],
  [['notes.txt'], 'not a page or a data file'],
])('%j is a wrong call', async (args, message) => {
  workIn({ 'notes.txt': '' });
  expect(await run(check, ...args)).toMatchObject({
    status: 2,
    out: '',
    err: expect.stringContaining(message),
  });
});
