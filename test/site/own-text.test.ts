import { describe, expect, test } from 'vitest';
import { backlinksOf } from '../../src/features/links/backlinks.ts';
import { previewsOf } from '../../src/features/previews/previews.ts';
import { TagIndex } from '../../src/features/tags/tag-index.ts';
import { copyAt } from '../agents/support.ts';
import { convert } from '../obsidian/support.ts';
import { createDocs } from '../support/markdown.ts';
import { page } from '../support/page.ts';

/** What is quoted from a site with these pages, which are named by their routes. */
function quotesOf(pages, given = {}) {
  const docs = createDocs(pages, { options: { previews: true }, ...given });
  const { site } = docs;
  return {
    site,
    previews: (route) => previewsOf(site, site.pages.pageAt(route)),
    backlinks: async (route) =>
      (await backlinksOf(site, route)).map(({ title, excerpt }) => [title, excerpt?.join('')]),
    async copy(route, name) {
      const { html } = await docs.finish(await docs.compile(name));
      return copyAt(docs, route, { [route]: `<main>${html}</main>` });
    },
  };
}

async function quotesOfVault(notes) {
  const { files } = await convert(notes, { starlight: true, properties: true });
  return quotesOf(
    Object.fromEntries(Object.entries(files).map(([name, text]) => [`notes/${name}`, text])),
  );
}

describe('what we generated', () => {
  const POT = 'A pot holds the leaves while they steep.';
  const NOTES = {
    'All.base': 'views: []',
    'Pot.md': `---\naliases: [Teapot]\n---\n${POT}`,
    'Host.md': '![[Pot]]',
    'Shelf.md': '---\ntags: [tea]\n---\n![[All.base]]',
    'Cup.md': '---\nnear: "[[Pot]]"\n---\n> [!success]\n> Aside.\n\nFill it from the [[Pot]].',
    'Lid.md': '---\nnear: "[[Pot]]"\n---\nText.',
  };

  test('is in no preview and on no tag card', async () => {
    const { previews, site } = await quotesOfVault(NOTES);
    const texts = ['pot', 'host', 'shelf', 'cup'].map((name) => previews(`notes/${name}`).page[1]);
    expect(texts).toEqual([POT, POT, '', 'Fill it from the Pot.']);
    expect((await new TagIndex(site, 'tags').pageOf('tea', '')).pages).toMatchObject([
      { title: 'Shelf', summary: '' },
    ]);
  });

  test('counts as a backlink, but only a sentence of the author’s is quoted', async () => {
    expect(await (await quotesOfVault(NOTES)).backlinks('notes/pot')).toEqual([
      ['Cup', 'Fill it from the Pot.'],
      ['Host', undefined],
      ['Lid', undefined],
    ]);
  });

  test('is in no Markdown copy', async () => {
    const { copy } = await quotesOfVault(NOTES);
    expect(await copy('notes/host', 'notes/Host.md')).toBe(`# Host\n\n${POT}\n`);
    expect(await copy('notes/shelf', 'notes/Shelf.md')).not.toContain('Obsidian');
  });

  test('leaves the values of properties in a copy, because the author wrote them', async () => {
    const { copy } = await quotesOfVault({
      'a.md': '---\ndone: true\nsent: false\nsize: 2\n---\nText.',
    });
    expect(await copy('notes/a', 'notes/a.md')).toContain(
      '| done | true |\n| sent | false |\n| size | 2 |\n\nText.',
    );
  });
});

test('hidden HTML is not quoted, as it is not copied', async () => {
  const body =
    '<div hidden><div>\n\nSecret.\n\n</div>\n\nSecret [[b]].\n\n</div>\n\n<input hidden>\n\nSee<br>[[c]]<span style="display: none"> *secret* [[b|secret]]</span>.';
  const { previews, backlinks } = quotesOf({
    'a.md': page('A', body),
    'b.md': page('B'),
    'c.md': page('C'),
  });
  expect(previews('a').page[1]).toBe('See c.');
  expect([await backlinks('b'), await backlinks('c')]).toEqual([
    [['A', undefined]],
    [['A', 'See c.']],
  ]);
});

describe('math', () => {
  test.each([
    ['\\frac12', '1/2'],
    ['\\sqrt{x^2+1}', '√(x²+1)'],
    ['2\\frac{a+b}{c}d', '2 (a+b)/c d'],
    ['e^{i\\pi}=x_1', 'e^(iπ) = x₁'],
    ['\\sum_{i=1}^n i', '∑_(i = 1)^n i'],
    ['\\frac{a}{b}^2', '(a/b)²'],
    ['{a+b}^2', '(a+b)²'],
    ['(a+b)^2', '(a+b)²'],
    ['\\sin x', 'sin x'],
    ['\\binom{n}{k}', '$\\binom{n}{k}$'],
    ['\\sqrt[3]{|x|} < "y"', '$\\sqrt[3]{|x|} < "y"$'],
  ])('%s is quoted as %s', async (tex, text) => {
    const { previews } = await quotesOfVault({ 'a.md': `It is $${tex}$.` });
    expect(previews('notes/a').page[1]).toBe(`It is ${text}.`);
  });

  test('keeps its meaning in a backlink, and its TeX without comments in a copy', async () => {
    const { backlinks, copy } = await quotesOfVault({
      'a.md': 'Half of [[b]] is $\\frac12$.\n\n$$\n5\\% % secret\n+ x_1\n$$',
      'b.md': 'Text.',
    });
    expect(await backlinks('notes/b')).toEqual([['a', 'Half of b is 1/2.']]);
    expect(await copy('notes/a', 'notes/a.md')).toBe(
      '# a\n\nHalf of [b](/notes/b/) is $\\frac12$.\n\n$$5\\% + x_1$$\n',
    );
  });

  test('keeps its TeX in the copy of a callout’s title', async () => {
    const { copy } = await quotesOfVault({ 'a.md': '> [!tip] **Half** is $\\frac12$\n> Body.' });
    expect(await copy('notes/a', 'notes/a.md')).toBe(
      '# a\n\n> **Half is $\\frac12$**\n>\n> Body.\n',
    );
  });

  test.each(['a.md', 'a.mdx'])(
    'in %s, the site’s own math and superscripts keep their meaning',
    (name) => {
      const body = '$\\frac12$ of 10<sup>6</sup> H<sub>2</sub>O, 1<sup>st</sup>.';
      const { previews } = quotesOf({ [name]: page('A', body) }, { features: { math: true } });
      expect(previews('a').page[1]).toBe('$\\frac12$ of 10⁶ H₂O, 1st.');
    },
  );
});

describe('a link to a block previews that block', () => {
  const BODY =
    'Opening.\n\nThe lid gets hot. ^lid\n\n- One\n- Two ^item\n\nThen:\n\n| a | b |\n|-|-|\n| c | d |\n\n^table';
  const BLOCKS = [
    ['^lid', '', 'The lid gets hot.'],
    ['^table', '', 'a · b · c · d'],
    ['^item', '', 'Two'],
  ];

  test('in a vault, where a heading with math has an anchor too', async () => {
    const { previews } = await quotesOfVault({
      'a.md': `${BODY}\n\n## Energy $x^2$\n\nEnergy text.`,
    });
    expect(previews('notes/a').sections).toEqual([
      ['energy-x2', 'Energy x²', 'Energy text.'],
      ['^energy-x2', 'Energy x²', 'Energy text.'],
      ...BLOCKS,
    ]);
  });

  test('in a docs page, unless a component may hide it', () => {
    const body = `${BODY}\n\n<Gate>\n\nSecret. ^secret\n\n</Gate>`;
    expect(quotesOf({ 'a.mdx': page('A', body) }).previews('a').sections).toEqual(BLOCKS);
  });
});
