import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { createDocs, createProcessor } from '../support/markdown.ts';
import { page } from '../support/page.ts';
import { brief } from '../support/problems.ts';

const PAGES = { 'pricing.md': page('Pricing'), 'alpha.md': page('Alpha'), 'slug.md': page('Slug') };
const textOf = (html) =>
  html
    .replace(/<[^>]*>/g, '')
    .replace(/\s+/g, ' ')
    .trim();

describe.each(['satteri', 'unified'])('on %s', (processor) => {
  const plain = createProcessor(processor).createRenderer({ syntaxHighlight: false });
  const withoutPlugin = async (body) => (await (await plain).render(body.trim())).code.trim();

  async function render(body, site = createDocs(PAGES)) {
    site.write({ 'from.md': page('From', body) });
    return site.finish(await site.compile('from.md', processor));
  }

  test.each([
    'Matrix [[1, 2], [3, 4]] and [[1,2]].',
    'Test with [[ -f a ]] || [[ a | b ]].',
    'The POSIX class [[:alpha:]].',
    '[[RFC2119]][rfc]\n\n[rfc]: https://example.com/rfc',
    'See [the [[Set]] trap](https://example.com/).',
    'As shown [[1]].\n\n[1]: https://example.com/',
    'A note [[1]](notes) and another [[2]](./notes.html).',
    'Usage: cmd [[user@]host]',
    'Anchor with ^start',
    'Ends *here*\n^start',
    '> Quote\n\n^start',
    '- [ ] Pin it with ^1-2',
  ])('%j renders exactly as without the plugin, with no warning', async (body) => {
    const { html, problems } = await render(body);
    expect([html.replace(/\n+/g, '\n'), problems]).toEqual([await withoutPlugin(body), []]);
  });

  test.each(['[[Call]]', '[[nodiscard]]', '[[...slug]]', '![[gone]]', "[[it's *so*]]"])(
    'the unresolved %s keeps its text, and is reported',
    async (written) => {
      const { html, problems } = await render(written);
      const text = (await withoutPlugin(written)).slice(3, -4);
      expect(html).toBe(`<p><span class="broken-link">${text}</span></p>`);
      expect(problems.map(brief)).toEqual(['5:1 warning missing-page']);
    },
  );

  test.each([
    'Costs 5$, see [[Pricing]], or 10$.',
    '- [ ] "Read" [[Pricing]] -- now',
    '&#91;a&#93; \\[b\\] [[Pricing]]',
    '[see https://example.com] and [[Pricing]]',
    '## About [[Pricing]] ##',
    '[[Pricing]]\n\n[Pricing]: pricing.md',
    '> Line\n> [[Pricing]]',
    'Note[^1]\n\n[^1]: [[Pricing]]',
  ])('%j has its link', async (body) => {
    const { html } = await render(body);
    expect(html).toContain('<a href="/pricing/" class="wikilink">Pricing</a>');
    expect(html).not.toContain('[[');
  });

  test('a block id is text until a link points to it, also in cached HTML', async () => {
    const site = createDocs({ 'from.md': page('From', 'A fact. ^fact\n\n> Quote\n\n^quote') });
    const unlinked = await site.compile('from.md', processor);
    site.write({ 'other.md': page('Other', '[[from#^fact]] [[from#^quote]]') });
    const linked = await site.compile('from.md', processor);
    for (const cached of [unlinked, linked]) {
      expect((await site.finish(cached)).html).toMatch(
        /^<p><span id="\^fact"><\/span>A fact.<\/p>\s*<div id="\^quote"><\/div>[^^]*$/,
      );
    }
    site.write({ 'other.md': null });
    for (const cached of [unlinked, linked])
      expect(textOf((await site.finish(cached)).html)).toBe('A fact. ^fact Quote ^quote');
  });

  test('a link that resolves differently keeps the attributes that other plugins gave it', async () => {
    const site = createDocs({ 'a.md': page('A'), 'from.md': page('From', '[[a]]') });
    const cached = (await site.compile('from.md', processor)).replace(
      'class="wikilink"',
      'title="a > b" class="wikilink other"',
    );
    site.write({ 'a.md': null, 'deep/a.md': page('A') });
    expect((await site.finish(cached)).html).toBe(
      '<p><a href="/deep/a/" class="wikilink other" title="a &gt; b">a</a></p>',
    );
  });

  test('Markdown with none of our syntax has the same text as without the plugin', async () => {
    const site = createDocs({});
    // prettier-ignore
    const parts = fc.constantFrom(
      '[[', ']]', '[[', ']]', '[', ']', 'word', 'b', ' ', ' ', '\n', '\n\n', '!', '*', '**', '_', '`', '\\', '$', '"', "'", '--', '...',
      ' ^id', '^', '(x)', '(/x)', '[ref]', '\n\n[ref]: /x\n\n', '\n- ', '\n> ', '\n## ', '&amp;', '&#91;', '<b>', '</b>', 'https://x.test', 'a@x.test', ':', ',', '1', 'é😀', '~~',
    );
    await fc.assert(
      fc.asyncProperty(fc.string({ unit: parts, maxLength: 25, size: 'max' }), async (text) => {
        const body = `x ${text}`;
        // "[[#b]]" would be a link to a heading of the page itself.
        fc.pre(!body.includes('[[#'));
        expect(textOf((await render(body, site)).html)).toBe(textOf(await withoutPlugin(body)));
      }),
      { numRuns: Number(process.env.FUZZ_RUNS ?? 500) },
    );
  });
});
