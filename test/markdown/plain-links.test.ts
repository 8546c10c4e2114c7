import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { createUnmarker } from '../../src/features/links/plain-links.ts';
import { createDocs, DOCS } from '../support/markdown.ts';

const unmarkPlainLinks = createUnmarker();

const page = (title, body = '') => `---\ntitle: ${title}\n---\n\n${body}\n`;

const TARGETS = {
  'a.md': page('A', '## Part'),
  'deep/b.md': page('B'),
  'Café menu.md': page('Menu'),
};

describe.each(['satteri', 'unified'])('with %s', (processor) => {
  async function compile(body, others = {}) {
    const site = createDocs({ ...TARGETS, ...others, 'from.md': page('From', body) });
    const marked = await site.compile('from.md', processor);
    return { site, marked, stored: unmarkPlainLinks(marked) };
  }

  test('a link that shows its target is stored without a mark', async () => {
    const { stored } = await compile(
      '[[a]] [[Café menu]] [[a#Part]] [[a|one]] [[deep/b]] [[gone]]',
    );
    expect(stored.match(/wf~[\w-]+~[^"]*/g).map((mark) => mark.split(':')[2])).toEqual([
      'a',
      'deep/b',
      'gone',
      undefined,
    ]);
  });

  test('it is stored as a working link that is no longer than an ordinary one', async () => {
    const { stored } = await compile('[[a]]');
    const link = /<a .*<\/a>/.exec(stored)[0];
    expect(link).toMatch(/^<a href=\/a\/ [^>]*>a<\/a>$/);
    expect(JSON.stringify(link).length).toBeLessThanOrEqual(
      JSON.stringify('<a href="/a/">a</a>').length,
    );
  });

  test('it follows its target, and is reported at each place once the target is gone', async () => {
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

  test('so is one that the author wrote in the stored form', async () => {
    const { site, stored } = await compile('[[a]]\n\n<div><a href=/a/ wf~>a</a></div>');
    site.write({ 'a.md': null });
    const { html } = await site.finish(stored);
    expect(html).toContain('[[a]]</span>');
    // unified parses HTML and writes it anew.
    const own = processor === 'unified' ? '<a href="/a/" wf~="">' : '<a href=/a/ wf~>';
    expect(html).toContain(`<div>${own}a</a></div>`);
  });

  test.each([
    ['href="/a/"', 'href="/base/a/"'],
    ['>a<', '>b<'],
    ['<a ', '<a rel="next" '],
  ])('a link keeps its mark when another plugin turns %s into %s', async (from, to) => {
    const changed = (await compile('[[a]]')).marked.replace(from, to);
    expect(unmarkPlainLinks(changed)).toBe(changed);
  });

  test('a page gives the same HTML and problems as with its marks, whatever changes', async () => {
    const links = ['[[a]]', '[[A]]', '[[b]]', '[[Café menu]]', '[[a#Part]]', '[[a|a]]', '![[a]]'];
    const parts = fc.constantFrom(...links, '[a](/a/)', '*', ' ', '\n\n', '\n\n# ', '`', '&', '"');
    const changes = fc.subarray([
      { 'a.md': null },
      { 'a.md': page('A') },
      { 'other/b.md': page('B') },
      { 'Café menu.md': `---\ntitle: Menu\nslug: menu\n---\n` },
    ]);
    const inOrder = ({ html, problems }) => [html, new Set(problems)];
    await fc.assert(
      fc.asyncProperty(fc.string({ unit: parts, maxLength: 8 }), changes, async (body, edits) => {
        const { site, marked, stored } = await compile(body);
        await site.finish(stored);
        site.write(Object.assign({}, ...edits));
        expect(inOrder(await site.finish(stored))).toEqual(inOrder(await site.finish(marked)));
      }),
    );
  });
});
