import * as fc from 'fast-check';
import { fromMarkdown } from 'mdast-util-from-markdown';
import { describe, expect, test } from 'vitest';
import { escapeMarkdown, fencedBlock } from '../../src/core/markdown-text.ts';
import { hostileText } from '../support/arbitraries.ts';
import { createDocs, DOCS } from '../support/markdown.ts';
import { page } from '../support/page.ts';
import { copyAt, readPages } from './support.ts';

const ON_DEMAND = {
  pluginOptions: { private: [] },
  settings: { hasOnDemandPages: true, isOnDemand: () => true },
};

const docsWith = (name, body, given = {}, files = {}) =>
  createDocs(
    {
      [name]: page('A *title*', body),
      'other.md': page('Other'),
      'files.yaml': 'src:\r\n  "```":\r\n',
      ...files,
    },
    { routing: { base: '/docs' }, ...given },
  );

async function bodyOf(docs, html) {
  const copy = await copyAt(docs, 'a', html && { a: html });
  expect(copy).toMatch(/^# A \\\*title\\\*\n/);
  return copy.slice(copy.indexOf('\n')).trim();
}

describe('plain Markdown', () => {
  const copyOf = (body, files) => bodyOf(docsWith('a.md', body, {}, files));

  test('wikilinks are resolved, and comments go, but not from code', async () => {
    const code = '`[[other]] <!-- kept -->`\n\n```checklist {id="a"}\n- [ ] As  written\n```';
    expect(
      await copyOf(
        `<!--\nSecret\n-->\n\n[[other|*It*]] [[other]] [[nope]]<!-- secret -->\n\n${code}\n\n<!-- unclosed`,
      ),
    ).toBe(`[*It*](/docs/other/) [other](/docs/other/) [[nope]]\n\n${code}`);
  });

  test('definitions that nothing uses are comments too', async () => {
    const kept = '[Text][a][^1]\n\n[a]: /a/\n\n[^1]: Note';
    expect(
      await copyOf(`[//]: # (Secret)\n\n${kept}\n\n[a]: <> "Secret"\n\n[^2]: Secret [[other]]`),
    ).toBe(kept);
  });

  test('wikilinks are found in tables, footnotes and after any characters', async () => {
    const body = (a, b) => `é😀 ${a}[^1]\n\n[^1]: ${a}\n\n-\t${a}\n\n| a |\n|-|\n| ${b} |`;
    expect(await copyOf(body('[[other]]', '[[other\\|b]]'))).toBe(
      body('[other](/docs/other/)', '[b](/docs/other/)'),
    );
  });

  test('relative links start from the root, so they work from both URLs of a copy', async () => {
    expect(await copyOf('[*A*](../other/#x "T") [B](#b) [C][c]\n\n[c]: c.pdf')).toBe(
      '[*A*](/docs/other/#x "T") [B](#b) [C][c]\n\n[c]: /docs/a/c.pdf',
    );
  });

  test('a src file is inlined, inside a list too', async () => {
    expect(
      await copyOf('- Item\n\n  ```hierarchy {type="filesystem" src="./files.yaml"}\n  ```'),
    ).toBe('- Item\n\n  ````hierarchy {type="filesystem"}\n  src:\n    "```":\n  ````');
  });

  test('a folder’s listing is inlined without the attributes that made it', async () => {
    const files = { 'app/main.ts': '', 'app/secret.log': '' };
    const copy = await copyOf(
      '```hierarchy id=app dir=./app ignore="secret.*" depth=2\n```',
      files,
    );
    expect(copy).toMatch(/^```hierarchy \{id="app" type="filesystem"\}\n[^]*main\.ts\n```$/);
    expect(copy).not.toContain('secret');
  });

  test('the description and the hero come first', async () => {
    const frontmatter = `description: 1. Why\nhero:\n  title: Hello\n  tagline: A <em>b</em><!-- c -->\n  actions: [{ text: Go, link: go/ }]\n`;
    expect(await copyAt(createDocs({ 'index.md': page('Home', 'Text', frontmatter) }), '')).toBe(
      '# Home\n\n> 1\\. Why\n\n**Hello**\n\nA *b*\n\n- [Go](/go/)\n\nText\n',
    );
  });
});

describe('a rendered page', () => {
  const copyOf = (html, name = 'a.mdx', source = 'Source') =>
    bodyOf(
      docsWith(name, source),
      `<nav>Menu</nav><main><h1>Title</h1><div class="sl-markdown-content">${html}</div><footer>Next</footer></main>`,
    );

  test.each([
    ['a.mdx', 'Text'],
    ['a.mdoc', 'Text'],
    ['a.md', '<p hidden>Text</p>'],
    ['a.md', ':::internal\nText\n:::'],
    ['a.md', '![Text](./a.png)'],
  ])('is used for %s with %j', async (name, source) => {
    expect(await copyOf('<p>Rendered</p>', name, source)).toBe('Rendered');
  });

  test('loses all that a reader cannot see', async () => {
    const hidden = [
      '<!-- X -->',
      '<span hidden>X</span>',
      '<span style="color: red; display: none">X</span>',
      '<span aria-hidden="true">X</span>',
      '<span class="sr-only">X</span>',
      '<template>X</template>',
      '<script>X</script>',
      '<astro-island props="X"></astro-island>',
    ];
    const backlinks = '<nav data-wayfinder="backlinks" data-pagefind-ignore="all">X</nav>';
    expect(await copyOf(`<p>a${hidden.join('')}b</p>${backlinks}`)).toBe('ab');
  });

  test('keeps the meaning of a superscript, and of math that has no source', async () => {
    const math = '<math> <mfrac> <mn>1</mn> <mn>2</mn> </mfrac> </math>';
    expect(await copyOf(`<p>${math} of 10<sup>6</sup></p>`)).toBe('1/2 of 10⁶');
  });

  test('makes a label of the title of an aside or a card', async () => {
    const aside =
      '<aside class="starlight-aside"><p class="starlight-aside__title" aria-hidden="true"> <svg></svg> Tip </p><p>A</p></aside>';
    const card = '<p class="title"> <svg></svg> <span>Card</span> </p>';
    expect(await copyOf(aside + card)).toBe('> **Tip**\n>\n> A\n\n**Card**');
  });

  test('keeps math, a table’s caption and relative URLs working', async () => {
    const math = '<math><mi>x</mi><annotation>x_1</annotation></math>';
    const table = '<table><caption>Sizes</caption><tr><th>A</th></tr><tr><td>1|2</td></tr></table>';
    expect(await copyOf(`<p>Let ${math} be <img src="b.png" alt="B"></p>${table}`)).toBe(
      'Let $x_1$ be ![B](/docs/a/b.png)\n\nSizes\n\n| A |\n| - |\n| 1\\|2 |',
    );
  });
});

describe('a page rendered on demand', () => {
  const copyOf = (body, files) => bodyOf(docsWith('a.mdx', body, ON_DEMAND, files));
  const checklist = (id) => `\`\`\`checklist id="${id}"\n- [ ] ${id}\n\`\`\``;

  test('loses its code, and whatever a component may hide', async () => {
    const body = `import Gate from './Gate.astro';\nexport const secret = 1;\n\n{/* Secret */}\n\nText{flag && 'secret'}\n\n<Gate note="secret">\n\n${checklist('secret')}\n\n</Gate>\n\n<div hidden>Secret</div>\n\n${checklist('open')}`;
    const docs = docsWith('a.mdx', body, ON_DEMAND);
    expect(await bodyOf(docs)).toBe(`Text\n\n${checklist('open')}`);
    expect((await readPages(docs))[0].models.map(({ id }) => id)).toEqual(['open']);
  });

  test('keeps partials, tabs, asides, cards and images', async () => {
    const body = `import Part from './_part.md';\n\n<Tabs>\n  <TabItem label="One">\n    <Part />\n  </TabItem>\n  <TabItem label="Two">Second</TabItem>\n</Tabs>\n\n:::tip\n![Logo](./logo.svg)\n:::\n\n<LinkCard title="Next" href="../other/" />`;
    const copy = await copyOf(body, {
      '_part.md': 'See [[other]].<!-- secret -->',
      'logo.svg': '<svg/>',
    });
    expect(copy.replace(/\.\w{12}\./, '.')).toBe(
      '**One**\n\nSee [other](/docs/other/).\n\n**Two**\n\nSecond\n\n> **Tip**\n>\n> ![Logo](/_astro/logo.svg)\n\n[Next](/docs/other/)',
    );
  });

  test('moves indented content to the margin of its list or quote', async () => {
    const body = `<Steps>
  1. Choose <Badge text="*New*" />:

     <Tabs>
         <TabItem label="One">
             - Item
               - Nested[^kept]

             \`\`\`sh
             a
               b
             \`\`\`
         </TabItem>
     </Tabs>
</Steps>

> <Aside title="Mind">
>   Two
>   lines
> </Aside>

<Gate>Gated[^secret]</Gate>

[^kept]: Note

[^secret]: Secret`;
    expect(await copyOf(body)).toBe(`1. Choose \\*New\\*:

   **One**

   - Item
     - Nested[^kept]

   \`\`\`sh
   a
     b
   \`\`\`

> > **Mind**
> >
> > Two
> > lines

[^kept]: Note`);
  });

  test('has no text if only the site’s own plugins can parse it', async () => {
    expect(await copyOf('## A {#id}\n\n{/* secret\n\nsecret */}')).toBe('');
  });

  test('comes from the HTML that Astro stores, where there is some', async () => {
    const docs = docsWith(
      'a.md',
      `<p hidden>Secret</p>\n\n[[other]]\n\n${checklist('a')}`,
      ON_DEMAND,
    );
    const entry = (id, title, html) => ({
      collection: 'docs',
      id,
      file: `${DOCS}/${id}.md`,
      data: { title },
      html,
    });
    const html = await docs.compile('a.md');
    docs.pages.useCollectionEntries([entry('a', 'A *title*', html), entry('other', 'Other', '')]);
    expect(await bodyOf(docs)).toBe('[other](/docs/other/)\n\n```checklist {id="a"}\n- [ ] a\n```');
  });
});

test('any text stays text, in a line and in a fence', async () => {
  await fc.assert(
    fc.property(
      hostileText.filter((text) => !text.includes('\0')),
      (text) => {
        const [line, block] = fromMarkdown(
          `x ${escapeMarkdown(text)} x\n\n${fencedBlock('a', `${text}.`)}`,
        ).children;
        expect(line.children).toMatchObject([
          { type: 'text', value: `x ${text.replace(/\s+/g, ' ')} x` },
        ]);
        expect(block.value).toBe(`${text}.`);
      },
    ),
  );
});
