import { expect, test, vi } from 'vitest';
import { Report } from '../../src/core/diagnostic.ts';
import { createDocs, DOCS } from '../support/markdown.ts';
import { page } from '../support/page.ts';
import { CACHE_YAML, fence } from '../support/trees.ts';

/** Each node is `Heading pin? > Target …`, and each answer is named after its place. */
function tree(nodes, attributes = '{id="t"}') {
  const sections = nodes.map((node) => {
    const [[heading, pin], targets = []] = node.split(' > ').map((half) => half.split(' '));
    const answers = targets.map((target, n) => `- [${heading} ${n}](#${target.toLowerCase()})`);
    return [`## ${heading}`, pin ? `::node{id="${pin}"}` : '', answers.join('\n')].join('\n\n');
  });
  return `::::decision-tree${attributes}\n\n${sections.join('\n\n')}\n\n::::\n`;
}

const siteWith = (english, german) =>
  createDocs(
    { 'a.md': page('A', english), 'de/a.md': page('A', german) },
    { routing: { locales: ['de'], languages: { '': 'en', de: 'de' } } },
  ).site;

async function warnings(english, german) {
  const [site, report] = [siteWith(english, german), new Report()];
  for (const file of ['a.md', 'de/a.md'])
    for (const hooks of site.hooks) await hooks.check?.(`${DOCS}/${file}`, report);
  return report.diagnostics.map(({ file, line, message }) => `${file}:${line} ${message}`);
}

const PLAIN = ['On > Cable Fine', 'Cable > Fine Plug', 'Fine', 'Plug'];
const PINNED = ['On on > Cable Fine', 'Cable c > Fine Plug', 'Fine ok', 'Plug p'];

test.each([
  [PLAIN, ['An > Kabel Gut', 'Kabel > Gut Stecker', 'Gut', 'Stecker']],
  [PINNED, ['An on > Gut Kabel', 'Stecker p', 'Kabel c > Stecker Gut', 'Gut ok']],
])('%j and %j agree', async (english, german) => {
  expect(await warnings(tree(english), tree(german))).toEqual([]);
});

test.each([
  [PLAIN, ['An > Kabel Gut', 'Kabel > Gut', 'Gut'], '"Kabel" has 1 answer, but "Cable" has 2'],
  [
    PLAIN,
    ['An > Kabel Gut', 'Kabel > Stecker Gut', 'Gut', 'Stecker'],
    'the answer "Kabel 0" to "Kabel" leads to "Stecker", but there it leads to "Fine"',
  ],
  [
    PINNED,
    ['An on > Kabel Gut', 'Kabel c > Gut Stecker', 'Gut ok', 'Stecker'],
    '"Stecker" has the id "stecker", but "Plug" in its place has "p"',
  ],
])('%j and %j differ', async (english, german, difference) => {
  expect(await warnings(tree(english), tree(german))).toEqual([
    `${DOCS}/de/a.md:5 This tree branches differently from the one in ${DOCS}/a.md: ${difference}.`,
  ]);
});

test('trees in YAML, and trees with no id, are compared too', async () => {
  const changed = CACHE_YAML.replace('id: private', 'id: forever').replace(
    /id: forever(?=\n.*year)/,
    'id: private',
  );
  expect(
    await warnings(fence('decision-tree', CACHE_YAML), fence('decision-tree', changed)),
  ).toHaveLength(1);
  expect(await warnings(tree(PLAIN, ''), tree(['An > Gut', 'Gut'], ''))).toHaveLength(1);
});

test('a build logs the warning', async () => {
  const site = siteWith(tree(PLAIN), tree(['An > Gut', 'Gut']));
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  for (const route of site.pages.routes())
    for (const hooks of site.hooks) await hooks.addToPage?.(route);
  site.problems.finish();
  expect(warn.mock.calls).toEqual([[expect.stringContaining('[translation-differs]')]]);
  warn.mockRestore();
});

test('imported trees are compared too', async () => {
  const shows = (path) => page('A', `import tree from '${path}';\n\n<DecisionTree tree={tree} />`);
  const { site } = createDocs(
    {
      'a.mdx': shows('./a.tree.mmd'),
      'a.tree.mmd': 'graph TD\nA{On?} -->|Yes| B\nA -->|No| C\nA -->|Maybe| D',
      'de/a.mdx': shows('./a.tree.mmd'),
      'de/a.tree.mmd': 'graph TD\nA{An?} -->|Ja| B\nA -->|Nein| C',
    },
    { routing: { locales: ['de'], languages: { '': 'en', de: 'de' } } },
  );
  const report = new Report();
  for (const hooks of site.hooks) await hooks.check?.(`${DOCS}/de/a.mdx`, report);
  expect(report.diagnostics).toMatchObject([
    { file: `${DOCS}/de/a.tree.mmd`, message: expect.stringContaining(`in ${DOCS}/a.tree.mmd:`) },
  ]);
});
