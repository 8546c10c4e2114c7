import * as fc from 'fast-check';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { wrapCompiler } from '../../src/astro/markdown.ts';
import { removeMarks } from '../../src/core/marks.ts';
import { addToProcessor } from '../../src/markdown/processors.ts';
import { markdownPasses } from '../../src/site/markdown-passes.ts';
import { createDocs, createProcessor, DOCS } from '../support/markdown.ts';
import { page } from '../support/page.ts';

const TARGETS = {
  'a.md': page('A', '## Part'),
  'x.md': page('X'),
  'deep/b_c.md': page('B'),
  'Café menu.md': page('Menu'),
};

const OTHER_PLUGIN = { name: 'other' };

/** Compiles `from.md` as a build does, and tells what Markdown the processor was given each time. */
async function compile(docs, body, { plugin, features, name = 'satteri', hasFile = true } = {}) {
  const processor = createProcessor(name, features);
  addToProcessor(processor, markdownPasses(docs.site));
  if (plugin) processor.options.hastPlugins.push(plugin);
  const parsed = [];
  const create = processor.createRenderer.bind(processor);
  processor.createRenderer = async (shared) => {
    const { render } = await create(shared);
    return { render: (text, options) => (parsed.push(text.trim()), render(text, options)) };
  };
  wrapCompiler({ markdown: { processor } }, docs.site);
  const renderer = await processor.createRenderer({ syntaxHighlight: false });
  const fileURL = !hasFile ? undefined : pathToFileURL(join(docs.root, DOCS, 'from.md'));
  const { code, metadata } = await renderer.render(body.trim(), { frontmatter: {}, fileURL });
  return { code, headings: metadata.headings, parsed };
}

const siteWith = (body, given) => createDocs({ ...TARGETS, 'from.md': page('From', body) }, given);

test('wikilinks are parsed as ordinary ones, and stored as they would be without that', async () => {
  const body = '[[a|One]], *[[Café menu]]* and [[a]].\n\n## On [[b_c]]';
  const docs = siteWith(body);
  const quick = await compile(docs, body);
  expect(quick.parsed).toEqual([
    '[One](/a/ "wf~link~5:1:a:Loknwr"), *[Café menu](/caf%C3%A9-menu/ "wf~")* and [a](/a/ "wf~").\n\n## On [b_c](/deep/b_c/ "wf~")',
  ]);
  const slow = await compile(docs, body, { plugin: OTHER_PLUGIN });
  expect(slow).toEqual({ ...quick, parsed: [body] });
  expect(quick.code.match(/wf~[\w-]+/g)).toEqual(['wf~link', 'wf~plain-links']);
});

test('another plugin sees each link with its class and no title', async () => {
  const seen = [];
  const visit = ({ properties }) => void seen.push([properties.className, properties.title]);
  const plugin = () => ({ name: 'other', element: { filter: ['a'], visit } });
  await compile(siteWith('[[a]]'), '[[a]]', { plugin });
  expect(seen).toEqual([[['wikilink'], undefined]]);
});

test.each([
  ['the processor is unified', '[[a]]', { name: 'unified' }],
  ['a line would become the header of a table', '[[a|b]]\n|-|'],
  ['a label has quotes, which may pair with others', '"a [[a|b"]]'],
  ['it holds a container', '::::checklist\n- [ ] [[a]]\n::::'],
  ['it has a link of the same class', '[[a]] <a href="/x/" class="wikilink">x</a>'],
  ['it has a link of the same title', '[[a]] [x](/x/ "wf~")'],
])('a page is parsed as it was written if %s', async (_, body, options) => {
  expect((await compile(siteWith(body), body, options)).parsed).toEqual([body]);
});

test('so is Markdown that differs from its file, as a content loader may make it', async () => {
  expect((await compile(siteWith('[[a]]'), '`[[a]]`')).parsed).toEqual(['`[[a]]`']);
});

test('Markdown with no file keeps the class of its links, since a loader may put it in any field', async () => {
  const { code } = await compile(siteWith(''), '[[a]]', { hasFile: false });
  expect(code).toContain('<a href="/a/" class="wikilink"');
});

test('a page is compiled again as it was written if one of the links is not shown', async () => {
  const body = '[[a]]\n\n[^unused]: [[x]]';
  const { code, parsed } = await compile(siteWith(body), body);
  expect(parsed).toEqual([expect.stringContaining('"wf~"'), body]);
  expect(removeMarks(code)).toContain('<a href="/a/" class="wikilink">a</a>');
});

test('the problems of the other links and of fences keep their positions', async () => {
  const body = '[[a]] [[gone]] [[a]]\n\n[[x]]\n\n```checklist\n- [ ] [[lost]]\n```';
  const docs = siteWith(body);
  const { code, parsed } = await compile(docs, body);
  expect(parsed[0]).toContain('[[a]] [[gone]] [a](/a/ "wf~")\n\n[x](');
  expect(code).toBe((await compile(docs, body, { plugin: OTHER_PLUGIN })).code);
  expect((await docs.finish(code, 'from.md')).problems).toMatchObject([{ line: 5, column: 7 }]);
});

test('any page gives the same HTML, headings and problems with the shortcut as without', async () => {
  const links = fc.constantFrom(
    ...[' [[a]] ', '[[a]]', '[[x]]', '[[b_c]]', '[[Café menu]]', '[[deep/b_c]]', '[[a#Gone|it]]'],
    ...['[[a|one, two]]', ' [[a|*b* c **d**]] ', '[[x|`e` f]]', '[[x|www.e.test]]', '[[a|*b]]'],
  );
  const others = fc.constantFrom(
    ...['[[gone]]', '[[a|', '[[a#Part]]', '[[', ']]', '](/a/)', '[^1]', '[r]', ' ^block', '<b '],
    ...['\n\n', '\n- ', '\n# ', '\n> ', '\n    ', '\n[^1]: ', '\n[r]: /r', '\n: ', '\n|-|\n'],
    ...['\n-|-\n', '\n> |-|', '[[a|a]]', '[[ a | b ]]', '[[a\\|b]]', '[[#Part]]', '**'],
    ...['\n:::note[', '\n::leaf[', '\n:::\n', ':name', '{.c}', 'https://e.test/', 'www.e.test'],
    ...' \n*_~^$`"\'!\\[]()|:.<>',
  );
  const syntax = ['math', 'attributes', 'superscript', 'subscript', 'definitionList', 'rawHtml'];
  await fc.assert(
    fc.asyncProperty(
      fc.string({ unit: fc.oneof(links, others, others), minLength: 3, maxLength: 14 }),
      fc.subarray(syntax),
      fc.subarray([{ 'a.md': null }, { 'deep/b_c.md': null, 'b_c.md': page('B') }]),
      async (body, names, edits) => {
        const features = Object.fromEntries(names.map((name) => [name, true]));
        const docs = siteWith(body, { features });
        const quick = await compile(docs, body, { features });
        const slow = await compile(docs, body, { features, plugin: OTHER_PLUGIN });
        docs.write(Object.assign({}, ...edits));
        const finish = async ({ code, headings }) => {
          const { html, problems } = await docs.finish(code, 'from.md');
          // The log shows a problem once, however often it is found.
          return [html, headings, new Set(problems.map((each) => JSON.stringify(each)))];
        };
        expect(await finish(quick)).toEqual(await finish(slow));
      },
    ),
  );
});
