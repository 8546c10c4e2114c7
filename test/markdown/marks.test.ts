import { describe, expect, test } from 'vitest';
import { findMarks } from '../../src/core/marks.ts';
import { createDocs, createProcessor, DOCS } from '../support/markdown.ts';
import { page } from '../support/page.ts';

const TARGETS = { 'a.md': page('A', '## Part'), 'deep/b.md': page('B') };

describe.each(['satteri', 'unified'])('with %s', (processor) => {
  async function compile(body) {
    const site = createDocs({ ...TARGETS, 'from.md': page('From', body) });
    return { site, stored: await site.compile('from.md', processor) };
  }

  test('a link follows its target, and is reported at each place once the target is gone', async () => {
    const { site, stored } = await compile('[[b]] and [[a]]\n\n> [[a]] [[a|one]]');
    site.write({ 'deep/b.md': null, 'new/b.md': page('B'), 'a.md': null });
    const { html, problems } = await site.finish(stored);
    expect(html).toContain(
      '<a href="/new/b/" class="wikilink">b</a> and <span class="broken-link">[[a]]</span>',
    );
    expect(problems.map(({ file, line, column }) => `${file}:${line}:${column}`).sort()).toEqual(
      ['5:11', '7:3', '7:9'].map((place) => `${DOCS}/from.md:${place}`),
    );
  });

  test.each([
    ['[[a]]', { 'a.md': null }, 'missing-page'],
    ['[[a#Part]]', { 'a.md': page('A') }, 'missing-heading'],
    ['[[b]]', { 'other/b.md': page('B') }, 'ambiguous-link'],
  ])('%s is checked again after %j, though it was right before', async (body, edit, code) => {
    const { site, stored } = await compile(body);
    expect((await site.finish(stored)).problems).toEqual([]);
    site.write(edit);
    expect((await site.finish(stored)).problems).toMatchObject([{ code }]);
    expect((await site.finish(stored)).problems).toMatchObject([{ code }]);
  });

  test('a link that the author wrote as HTML is left alone', async () => {
    const own = '<a href="/a/" class="wikilink">a</a>';
    const { site, stored } = await compile(`[[a]] ${own}`);
    site.write({ 'a.md': null });
    expect((await site.finish(stored)).html).toContain(`[[a]]</span> ${own}`);
  });

  test.each([
    ['prose', (_, mark) => `${mark} and data-wf="${mark}"`],
    ['prose with entities', (html) => html.replaceAll('<', '&lt;').replaceAll('~', '&#126;')],
    ['inline code', (html) => `\`${html}\``],
    ['a code block', (html) => `\`\`\`html\n${html}\n\`\`\``],
    ['a link’s title', (html) => `[x](/x/ '${html} data-wf-authored')`],
    ['inline HTML', (html) => `See ${html}.`],
    ['a block of HTML', (html) => `<div>${html}</div>`],
    ['HTML in another spelling', (html) => html.replaceAll('"', "'").replace('a-wf', 'A-WF')],
    ['HTML that looks escaped', (html) => html.replace(/wf-patch|data-wf/g, '$&-authored')],
    ['a comment', (html) => `<!-- ${html} -->`],
  ])('marks that an author quotes in %s stay as they were written', async (_, quote) => {
    const plain = await createProcessor(processor).createRenderer({ syntaxHighlight: false });
    for (const body of ['[[gone|x]]', '```checklist\n```']) {
      const { stored: real } = await compile(body);
      const quoted = quote(real.trim().replace(/<\/?p>/g, ''), findMarks(real)[0].text);
      const { site, stored } = await compile(quoted);
      expect(findMarks(stored)).toEqual([]);
      const html = (await plain.render(quoted)).code.trim();
      expect(await site.finish(stored)).toEqual({ html, problems: [] });
    }
  });
});
