import { markdownToHtml } from 'satteri';
import { describe, expect, test } from 'vitest';
import { bodyOf, convert, pageHtml, pageText } from './support.ts';

/** The text of each formula, as the browser gets it. */
const formulasIn = (html) =>
  Array.from(html.matchAll(/<math.*?<\/math>/g), ([math]) => math.replace(/<[^>]*>/g, ''));

describe('math is typeset', () => {
  test.each([
    ['$a_1 * b_1$, $\\{x\\}$ and $t:n$', ['a1∗b1', '{x}', 't:n']],
    ['$$\nx\n=\ny\n$$', ['x=y']],
    ['Text\n$$\na\n- b\n$$\nmore', ['a−b']],
    ['So $$\na\n- b\n$$\n\n$$\nc\n$$', ['a−b', 'c']],
    ['> [!note]\n> $$\n> a\n> > b\n> $$', ['a&gt;b']],
    ['| a |\n| - |\n| $\\|x\\|$ |', ['‖x‖']],
    ['$a==b==c$ and $$[[1, 2]] %% hidden %%$$', ['a==b==c', '[[1,2]]']],
    ['$\\text{*a*\\_b}$', ['*a*_b']],
    ['$\\newcommand{\\R}{q}\\R$ then $\\R$', ['q', 'q']],
    ['<div>$a_1$</div>', ['a1']],
    ['[[a|$x$]]', ['x']],
  ])('%j', async (text, expected) => {
    const html = await pageHtml(text);
    expect(formulasIn(html)).toEqual(expected);
    expect(html).not.toMatch(/<h\d|<li|<em|<mark/);
  });

  test.each([
    'It was $599 but is now $799.',
    'From 5$ to 10$, or $ 5 and $ 6.',
    '- Cafe $$\n- Bistro $$',
    '| a | b |\n| - | - |\n| $5 | 6$ |\n| $$ | $$ |',
    '\\$a\\$ and `$b$`',
  ])('but %j has none', async (text) => expect(await pageText(text)).toBe(text));

  test.each(['\\begin{matrix} a \\\\ b \\end{matrix}', 'a \\\\ b'])(
    '%s has two rows',
    async (tex) => {
      expect((await pageHtml(`$$${tex}$$`)).match(/<mtr/g)).toHaveLength(2);
    },
  );

  test('with classes and attributes in place of styles', async () => {
    const html = await pageHtml('$$\\boxed{a}\\!\\color{red}b \\tag{1}$$');
    expect(html).not.toContain(' style=');
    expect(html).toMatch(/wf-math-border.*wf-math-back-thin.*mathcolor="#ff0000"/);
  });

  test.each([
    '\\text{<img src=x onerror=alert(1)>}',
    '\\href{javascript:alert(1)}{a}',
    '\\color{"><img src=x>}a',
    '\\bad </code><img src=x>',
    '\\label{"><img src=x>}',
  ])('and %s stays text', async (tex) => {
    expect(await pageHtml(`$$${tex}$$`)).not.toMatch(/<img|<a /);
  });
});

test.each([['a \\frac{b'], ['\\def\\a{\\a}\\a'], ['{'.repeat(9000)], ['x'.repeat(20_001)]])(
  'bad formula %# is a warning, and shows its source',
  async (tex) => {
    const { files, problems } = await convert({ 'a.md': `.\n- $$${tex}$$` }, { starlight: true });
    expect(problems).toEqual(['2:3 warning invalid-math']);
    expect(markdownToHtml(bodyOf(files['a.md'])).html).toContain(`>$$${tex}$$</code>`);
  },
);

test.each([
  ['$a_1$ for $5 or $6', '$a_1$ for \\$5 or \\$6'],
  ['$$x^2$$', '$$\nx^2\n$$'],
  ['a $$x$$ b', 'a \n$$\nx\n$$\nb'],
  ['$$\\begin{a}\nb\n\n\\end{a}$$', '$$\n\\begin{a}\nb\n\\end{a}\n$$'],
  ['- $$x$$ b', '- $$\n  x\n  $$\n  b'],
  ['> [!note]\n> $$x$$\n> b', ':::note\n$$\nx\n$$\n\nb\n\n:::'],
  ['| a |\n| - |\n| $\\|x$ |', '| a |\n| - |\n| $\\Vert{}x$ |'],
])("the site's own math plugin is given %j well formed", async (text, expected) => {
  expect(await pageText(text, {}, { math: 'source' })).toBe(expected);
});
