import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { createDocs, DOCS } from '../support/markdown.ts';
import { page } from '../support/page.ts';
import { brief } from '../support/problems.ts';

const PAGES = {
  'a.md': page('A', '[[from#^abc123]] [quote](/from/#%5Equote)'),
  'my_snake_case.md': page('Snake'),
  'img/Cat photo.png': '',
};
const link = (label, href = '/a/') => `<a href="${href}" class="wikilink">${label}</a>`;

describe.each(['satteri', 'unified'])('on %s', (processor) => {
  async function render(body, settings = {}, frontmatter = '') {
    const site = createDocs({ ...PAGES, 'from.md': page('From', body, frontmatter) }, settings);
    return site.finish(await site.compile('from.md', processor));
  }

  test.each([
    ['é😀 [[ a ]].', `é😀 ${link('a')}.`],
    ['[[a|*b* and `c|d]]`]]', link('<em>b</em> and <code>c|d]]</code>')],
    ['[[a|]]', link('a')],
    ['[[a|www.e.test]]', link('www.e.test')],
    ['[[a|*mail me@e.test* or [b](/b/) now]]', link('<em>mail me@e.test</em> or b now')],
    ['**[[a]]**', `<strong>${link('a')}</strong>`],
    ['[[[a]]]', `[${link('a')}]`],
    ['[[my_snake_case]]', link('my_snake_case', '/my_snake_case/')],
    ['![[a]]', link('a')],
    ['[[a]](beta)', `${link('a')}(beta)`],
    ['[[nope|*b*]]', '<span class="broken-link"><em>b</em></span>'],
    ['![[nope.png|300]]', '<span class="broken-link">nope.png</span>'],
    ['`[[a]]` [\\[a]] \\[[a]]', '<code>[[a]]</code> [[a]] [[a]]'],
    ['[[]] [[ ]] [[|a]] [[a', '[[]] [[ ]] [[|a]] [[a'],
    ['[[a\nb]]', '[[a\nb]]'],
    [
      'See [[1]](https://example.com/a_(b)), (so).',
      'See <a href="https://example.com/a_(b)">[1]</a>, (so).',
    ],
    ['[[1]](#one)[[2]](/two "Two")', '<a href="#one">[1]</a><a href="/two" title="Two">[2]</a>'],
    ['$M = [[1, 2]]$ and $$\n[[3], [4]]\n$$', '$M = [[1, 2]]$ and $$\n[[3], [4]]\n$$'],
    [
      '$5 [[a]] $6, `$b` [[a]] `c$`',
      `$5 ${link('a')} $6, <code>$b</code> ${link('a')} <code>c$</code>`,
    ],
    ['Text ^abc123', '<span id="^abc123"></span>Text'],
    ['[[a]] ^abc123', `<span id="^abc123"></span>${link('a')}`],
    ['Needs astro ^7', 'Needs astro ^7'],
    ['Escaped \\^abc123', 'Escaped ^abc123'],
  ])('%j', async (body, html) => {
    expect((await render(body)).html).toBe(`<p>${html}</p>`);
  });

  test('an id on its own line names the block above', async () => {
    const { html } = await render('> Quote\n\n^quote');
    expect(html).toMatch(/^<div id="\^quote"><\/div>\s*<blockquote>[^^]*<\/blockquote>$/);
  });

  test('an escaped pipe works in a table, and code blocks and comments are left alone', async () => {
    const { html } = await render(
      '| x |\n|---|\n| [[a\\|b]] |\n\n```\n[[a]]\n```\n\n<!-- [[a]] -->',
    );
    expect(html).toContain(`<td>${link('b')}</td>`);
    expect(html.match(/\[\[a\]\]/g)).toHaveLength(2);
  });

  test('an image goes to Astro’s pipeline with its size', async () => {
    const { html } = await render('![[cat photo.png|A cat|300x200]]');
    const properties = /__ASTRO_IMAGE_="(.*?)"/i.exec(html)[1].replace(/&(quot|#x22);/g, '"');
    expect(JSON.parse(properties)).toMatchObject({ src: './img/Cat photo.png', alt: 'A cat' });
    expect(properties).toMatch(/"width":"?300"?/);
  });

  test('problems have their true place, and strict makes them errors', async () => {
    const body = 'Text\n\n- é😀 [[nope]] [[a#nope]]';
    expect((await render(body)).problems.map(brief)).toEqual([
      '7:7 warning missing-page',
      '7:16 warning missing-heading',
    ]);
    expect((await render(body, {}, 'smartlink: { strict: true }\n')).problems.map(brief)).toEqual([
      '8:7 error missing-page',
      '8:16 error missing-heading',
    ]);
  });

  test('disable and normalizeEscapedWikilink leave text as written', async () => {
    expect((await render('[[a|b]] ^abc', {}, 'smartlink: { disable: true }\n')).html).toBe(
      '<p>[[a|b]] ^abc</p>',
    );
    expect((await render('[\\[a]]', { options: { normalizeEscapedWikilink: false } })).html).toBe(
      '<p>[\\[a]]</p>',
    );
  });

  test('cached HTML follows pages that come, go and are retitled', async () => {
    const from = page('From', '[[a]] [[b|<span>*B*</span>]] [[c]]');
    const site = createDocs(
      { 'a.md': page('A'), 'c.md': page('C'), 'from.md': from },
      { options: { usePageTitle: true } },
    );
    const cached = await site.compile('from.md', processor);
    site.write({ 'a.md': page('<New> & A'), 'deep/b.md': page('B'), 'c.md': null });
    expect((await site.finish(cached)).html).toBe(
      `<p>${link('&lt;New&gt; &amp; A')} ${link('<span><em>B</em></span>', '/deep/b/')} <span class="broken-link">[[c]]</span></p>`,
    );
  });

  test('any run of marks gives the links that a scan of the file finds', async () => {
    const site = createDocs(PAGES);
    const parts = fc.constantFrom(
      '[[',
      ']]',
      'a',
      '|',
      '#',
      ' ',
      '\n',
      '!',
      '^ab',
      '"',
      '&',
      'é',
      '%',
      '(/x)',
    );
    await fc.assert(
      fc.asyncProperty(fc.string({ unit: parts, maxLength: 14 }), async (body) => {
        site.write({ 'from.md': page('From', `x ${body}`) });
        const cached = await site.compile('from.md', processor);
        expect((await site.finish(cached)).html).not.toContain('data-wf');
        expect(cached.split('wf~link').length - 1).toBe(
          site.pages.read(`${DOCS}/from.md`).facts.wikilinks.length,
        );
      }),
    );
  });

  // Quadratic time would take minutes here, and so pass the test's time limit.
  test.each(['[[', '[[a', '![[a|', '[[a]]', '[[1]](/a)', '[[`', '$$[[a]] ', ' ^ab'])(
    'a long run of %j is read',
    async (unit) => {
      const count = processor === 'satteri' ? 10_000 : 2000;
      expect((await render(unit.repeat(count))).html.length).toBeGreaterThan(count);
    },
  );
});

test('math is left alone where the site has it', async () => {
  const site = createDocs(
    { 'from.md': page('From', '$[[a]]$\n\n$$\n[[a]]\n$$') },
    { features: { math: true } },
  );
  expect(await site.compile('from.md')).not.toContain('broken-link');
});

test.each([
  ['subscript', 'H ~[[a]]~', 'sub'],
  ['superscript', 'x ^[[a]]^', 'sup'],
  ['definitionList', '[[a]]\n: The first', 'dt'],
])('a wikilink works in Sätteri’s %s syntax, and counts as a link', async (name, body, tag) => {
  const features = { [name]: true };
  const site = createDocs({ ...PAGES, 'from.md': page('From', body) }, { features });
  const { html } = await site.finish(await site.compile('from.md'));
  expect(html).toContain(`<${tag}>${link('a')}</${tag}>`);
  expect(site.pages.read(`${DOCS}/from.md`).facts.wikilinks).toHaveLength(1);
});
