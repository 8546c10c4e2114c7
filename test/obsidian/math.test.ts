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
    [String.raw`\DeclareMathOperator{\tr}{tr} \tr A`, 'trA'],
    [String.raw`\DeclareMathOperator*\am{arg\,max}\am_x`, 'argmaxx'],
    [String.raw`\displaylines{a=1 \\ b=2}`, 'a=1b=2'],
    [String.raw`\begin{eqnarray} a &=& b \end{eqnarray}`, 'a=b'],
    [String.raw`\begin{flalign*} a &= b \end{flalign*}`, 'a=b'],
    [String.raw`\eqalign{a &= b \cr c &= d}`, 'a=bc=d'],
    [String.raw`\pmatrix{a & b \\ c & d} \cases{e & f}`, '(abcd){ef'],
    [String.raw`e^\sqrt{x} + y_\max + z^\hat a`, 'ex+ymax+zaˆ'],
    [String.raw`\mbox{if} \bbox[red]{a} \class{b}{c}`, 'ifac'],
    [String.raw`a \centernot\implies b \not\iff c \centernot\in d`, 'a⇏b⇎c∉d'],
  ])('from the MathJax form %s', async (tex, expected) => {
    const [formula] = formulasIn(await pageHtml(`$$${tex}$$`));
    expect(formula?.replace(/[\s\u2061\u200b]/g, '').normalize()).toBe(expected.normalize());
  });

  test.each([
    [{ R: String.raw`\mathbb{R}`, '\\twice': '#1#1' }],
    [
      String.raw`% Sets
      \require{physics}
      \newcommand{\R}{\mathbb{R}}
      \newcommand{\twice}[1]{#1#1}`,
    ],
  ])('with the macros %j on every page', async (macros) => {
    const other = { '0.md': String.raw`$\def\R{q}\R$` };
    const html = await pageHtml(String.raw`$\R \twice{x}$`, other, { macros });
    expect(formulasIn(html)).toEqual(['ℝxx']);
  });

  test.each([
    [{ macros: '\\newcommand{' }, '-macros cannot be read'],
    [{ macros: { R: 'r' }, math: 'source' }, 'Give the macros to that plugin'],
  ])('but %j is refused', async (options, message) => {
    await expect(pageText('a', {}, options)).rejects.toThrow(message);
  });

  test('in the title of a callout, which loses a leading ##', async () => {
    const html = await pageHtml('> [!tip] ## Half is $\\frac12$\n> Body.');
    expect(html).toMatch(/aria-label="Half is \\frac12".*>Half is <span.*<mfrac>/s);
    expect(await pageText('> [!tip] ## Plain\n> Body.')).toContain(':::tip[Plain]');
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
