import { expect, test } from 'vitest';
import { openPage } from '../support/browser.ts';
import { createSite, page } from '../support/site.ts';
import { CACHE_YAML, fence, indent } from '../support/trees.ts';

const asking = (question) => CACHE_YAML.replace('Is the page the **same** for all?', question);
const dataFile = (
  question,
  kind = 'result',
) => `import { defineTree } from 'starlight-wayfinder/tree';
const end = {
  kind: '${kind}',
  id: 'end',
  heading: 'End',
  sentimnt: 'positive',
} as const;
export default defineTree({
  id: 'data',
  root: { kind: 'question', id: 'q', question: '${question}', options: [{ label: 'Go', next: end }] },
});`;
const TYPED_PAGE = page(
  'Typed',
  `import { DecisionTree } from 'starlight-wayfinder/components';
import data from '../../tree';
import imported from './imported.tree.yaml';

<DecisionTree client:load tree={data} />
<DecisionTree client:load tree={imported} />`,
);

test('under astro dev, an open page follows each kind of edit', async () => {
  const inline = (question) =>
    page(
      'Fences',
      fence('decision-tree', asking(question)) + fence('decision-tree src="a.tree.yaml"'),
    );
  const site = createSite('editing-dev', {
    files: { 'src/tree.ts': dataFile('Data 1') },
    docs: {
      'fences.md': inline('Inline 1'),
      'a.tree.yaml': asking('File 1'),
      'imported.tree.yaml': asking('Import 1'),
      'typed.mdx': TYPED_PAGE,
    },
  });
  const dev = await site.dev();
  const tab = await openPage(`${dev.url}/fences/`);
  const shows = (text) =>
    expect.poll(() => tab.locator('main').innerText().catch(String)).toContain(text);

  await tab.getByRole('button', { name: 'Yes' }).first().click();
  await shows('How often');
  await tab.getByRole('button', { name: 'Start over' }).click();
  site.writeDocs({ 'fences.md': inline('Inline 2') });
  await shows('Inline 2');
  site.writeDocs({
    'a.tree.yaml': CACHE_YAML.replace('nextQuestion: changes', 'nextQuestion: chnges'),
  });
  await shows('src/content/docs/a.tree.yaml:11:23: error');
  expect(dev.output()).toContain('Did you mean "changes"?');
  site.writeDocs({ 'a.tree.yaml': asking('File 2') });
  await shows('File 2');

  await tab.goto(`${dev.url}/typed/`, { waitUntil: 'networkidle' });
  expect(dev.output()).toContain('src/tree.ts:6:3: warning');
  site.write({ 'src/tree.ts': dataFile('Data 2') });
  await shows('Data 2');
  await tab.waitForLoadState('networkidle');
  site.writeDocs({ 'imported.tree.yaml': asking('Import 2') });
  await shows('Import 2');

  await tab.goto('about:blank');
  site.write({ 'src/tree.ts': dataFile('Data 3', 'reslut') });
  const log = () => dev.text('/typed/').then(dev.output);
  await expect.poll(log).toContain('src/tree.ts:2:13: error: root.options[0].next:');
});

test('a build fails once with every error, and a warm build reads a src file anew', async () => {
  const broken = CACHE_YAML.replace('label: Keep it private', 'label: Note: private').replace(
    'sentiment: positive',
    'sentiment: good',
  );
  const body = `Text.\n\n1. Item\n\n${indent(fence('decision-tree view=mpa', broken), '   ')}`;
  const site = createSite('editing-build', {
    docs: {
      'a.md': page('A', body, 'description: Two more lines\n\n'),
      'b.mdx': page('B', body).replaceAll('\n', '\r\n'),
      'c.md': page('C', fence('decision-tree src="./c.tree.yaml"')),
    },
  });
  const { status, output } = await site.astro('build');
  expect(status).toBe(1);
  expect([...new Set(output.match(/[\w.]+:\d+:\d+(?=: error)/g))]).toEqual([
    'a.md:11:26',
    'a.md:28:21',
    'a.md:45:25',
    'b.mdx:9:26',
    'b.mdx:26:21',
    'b.mdx:43:25',
    'c.md:5:22',
  ]);
  expect(output).toContain('needs quotes');

  site.writeDocs({
    'a.md': null,
    'b.mdx': null,
    'c.tree.yaml': asking('Mended?').replace('scope: caching\n', ''),
  });
  expect(await site.build()).toContain('c.tree.yaml:1:1: warning');
  expect(site.read('c/index.html')).toContain('Mended?');
});
