import * as fc from 'fast-check';
import { fromMarkdown } from 'mdast-util-from-markdown';
import { expect, test } from 'vitest';
import { fencedBlock } from '../../src/core/markdown-text.ts';
import { defineChecklist } from '../../src/features/checklist/index.ts';
import { stepText } from '../../src/cli/walk/print.ts';
import { plainText } from '../../src/core/inline.ts';
import { defineHierarchy } from '../../src/features/hierarchy/index.ts';
import { hierarchyToText } from '../../src/features/hierarchy/to-text.ts';
import { defineTree } from '../../src/features/tree/index.ts';
import { newPage } from '../../src/features/tree/new-page.ts';
import { definitions, hostileText } from '../support/arbitraries.ts';
import { openPage } from '../support/browser.ts';
import { createSite, page } from '../support/site.ts';

// Shrinking would take a build for each step, so one build takes all the samples.
const SAMPLES = 12;
const quiet = { onWarning() {} };
// No text file holds a zero byte.
const text = hostileText.map((each) => `a${each.replaceAll('\0', '')}z`);
const samples = await fc.sample(
  fc.tuple(definitions, fc.array(text, { minLength: 4, maxLength: 4 })),
  { numRuns: SAMPLES, seed: 1 },
);

const cases = samples.map(([definition, [title, ...names]], n) => {
  const tree = defineTree(definition, quiet);
  const hierarchy = defineHierarchy(
    { items: names.map((name) => ({ name, description: name, link: name })) },
    quiet,
  );
  const checklist = defineChecklist({ items: names }, quiet);
  const fences = [
    ['decision-tree', tree],
    ['decision-tree view=svg', tree],
    ['hierarchy filter', hierarchy],
    ['hierarchy view=svg', hierarchy],
    ['checklist', checklist],
  ];
  const body = `[[page-${(n + 1) % SAMPLES}]]\n\n${fences.map(([info, { source }]) => fencedBlock(info, source)).join('\n\n')}`;
  return { name: `page-${n}`, title, tree, hierarchy, checklist, fences, body };
});

const ELEMENTS =
  /^(a|b|bdi|i|code|em|strong|p|div|span|ul|ol|li|pre|script|button|form|label|select|option|output|progress|input|details|summary|nav|h2|svg|g|path|rect|text|tspan|title|desc)$/;
const squeeze = (words) => words.replace(/\s+/g, ' ');

test('hostile text is still text in HTML, JSON, SVG, twins, the catalogue, a terminal and a new page', async () => {
  const docs = cases.map(({ name, title, body }, n) => [
    `${name}.${n % 2 ? 'mdx' : 'md'}`,
    page(title, body),
  ]);
  const site = createSite('hostile-text', {
    docs: Object.fromEntries(docs),
    options: '{ links: { usePageTitle: true } }',
  });
  await site.build();
  const url = await site.serve();
  const { items } = JSON.parse(site.read('wayfinder/index.json'));
  const tab = await openPage(`${url}/page-0/`);

  for (const [n, { name, title, tree, hierarchy, checklist, fences }] of cases.entries()) {
    await tab.goto(`${url}/${name}/`);
    const found = await tab.evaluate(() => {
      const all = (selector) => [...document.querySelectorAll(selector)];
      const texts = (selector) => all(selector).map((element) => element.textContent);
      return {
        elements: all('[data-wayfinder] *').map((element) => element.localName),
        handlers: all('main *').flatMap((element) =>
          element.getAttributeNames().filter((each) => each.startsWith('on')),
        ),
        schemes: all('[data-wayfinder] a[href]').map(
          (link) => URL.parse(link.getAttribute('href'), location)?.protocol,
        ),
        scripts: texts('[data-wayfinder] script'),
        sources: texts('[data-wayfinder] pre'),
        words: texts(
          '[data-part="question"] > :first-child, a.wikilink, [data-wayfinder="backlinks"] a',
        ),
      };
    });
    expect(found.elements.filter((each) => !ELEMENTS.test(each))).toEqual([]);
    expect([found.handlers, found.schemes.filter((each) => /script|data/.test(each))]).toEqual([
      [],
      [],
    ]);
    expect(found.scripts.map((json) => JSON.parse(json))).toMatchObject([
      tree,
      tree,
      hierarchy,
      hierarchy,
      { items: checklist.items },
    ]);
    expect(found.sources).toEqual(fences.map(([, { source }]) => source.trimEnd()));
    const [next, previous] = [cases[(n + 1) % SAMPLES], cases.at(n - 1)];
    const question = plainText(tree.nodes[0].question).replaceAll('\0', '');
    expect(found.words.map(squeeze)).toEqual([next.title, question, previous.title].map(squeeze));

    const [heading, , ...blocks] = fromMarkdown(site.read(`${name}/index.html.md`)).children;
    expect(heading.children).toMatchObject([{ type: 'text', value: squeeze(title) }]);
    expect(blocks.map(({ value }) => value)).toEqual(found.sources);
    const listed = items.find(({ pageUrl, type }) => pageUrl === `/${name}/` && type === tree.type);
    expect(JSON.parse(site.read(listed.modelUrl))).toEqual(tree);

    expect(
      tree.nodes.map((step) => stepText(tree, step)).join('') + hierarchyToText(hierarchy),
    ).not.toMatch(/(?!\n)[\p{Cc}\u202e]/u);
    for (const result of tree.nodes.filter(({ tips }) => tips)) {
      const comments = newPage(result, title)
        .split('\n---\n')[1]
        .replace(/^## .*/gm, '');
      expect(comments.replace(/<!--[^]*?-->/g, '').trim()).toBe('');
    }
  }
});
