import { describe, expect, test } from 'vitest';
import { bodyOf, convert, makeImage, pageText } from './support.ts';

const starlight = true;
const boxed = (content, source = '[b](/notes/b/)') =>
  `<div class="wf-embed">\n<div class="wf-embed-source">\n\n${source}\n\n</div>\n\n${content}\n\n</div>`;
const codes = ({ diagnostics }) => [...new Set(diagnostics.map(({ code }) => code))];

const SOURCE = `---
tags: [x]
---
# Source
## One
first
### Below
[[#Two]]
## Two
second ^para

- top
\t- nested ^item
\t\t- child
\t- sibling

| a |
| - |

^table

> quoted ^quote
`;

describe('an embed of a note', () => {
  test.each([
    ['#One', '## One\nfirst\n### Below\n[Two](/notes/b/#two)'],
    ['#^para', 'second'],
    ['#^item', '- nested \n    - child'],
    ['#^table', '| a |\n| - |'],
    ['#^quote', '> quoted'],
  ])('takes in %s', async (part, content) => {
    const source =
      part === '#One' ? '[Source > One](/notes/b/#one)' : `[Source](/notes/b/${encodeURI(part)})`;
    expect(await pageText(`![[b${part}]]`, { 'b.md': SOURCE })).toBe(boxed(content, source));
  });

  test('leaves out its front matter and title', async () => {
    expect(await pageText('![[b]]', { 'b.md': '---\na: 1\n---\n# B\ntext' })).toBe(
      boxed('text', '[B](/notes/b/)'),
    );
  });

  test('stays inside its list item, and closes an open fence', async () => {
    expect(await pageText('- x ![[b]] y', { 'b.md': '```\ncode' })).toBe(
      `- x \n${`${boxed('```\ncode\n```')}\n\ny`.replace(/^/gm, '  ')}`,
    );
  });

  test('in a table is one line, or else a link', async () => {
    const table = '| ![[b]] | ![[c]] |\n| - | - |';
    expect(await pageText(table, { 'b.md': 'x | y\nz', 'c.md': 'x\n\ny' })).toBe(
      '| x \\| y z | [c](/notes/c/) |\n| - | - |',
    );
  });

  test('brings its own footnotes and link definitions', async () => {
    const b = '## S\nx[^1] [y]\n## T\n[^1]: theirs\n\n[y]: https://example.com';
    expect(await pageText('![[b#S]]\n\nz[^1]\n\n[^1]: ours', { 'b.md': b })).toMatch(
      /x\[\^embed-1-1\] \[y\]\(https:\/\/example\.com\).*\[\^1\]: ours\n\n\[\^embed-1-1\]: theirs$/s,
    );
  });

  test('becomes a link where it would contain itself', async () => {
    const result = await convert({ 'a.md': 'A\n\n![[b]]', 'b.md': '![[a]]' }, { starlight });
    expect(bodyOf(result.files['a.md'])).toBe(`A\n\n${boxed('[a](/notes/a/)')}`);
    expect(codes(result)).toEqual(['embed-cycle']);
  });

  test('is no cycle for a section of its own note, even twice', async () => {
    const result = await convert({ 'a.md': '![[#S]]\n\n![[#S]]\n## S\nsame' }, { starlight });
    expect([result.files['a.md'].match(/same/g).length, result.problems]).toEqual([3, []]);
  });

  test('is bounded when embeds multiply', async () => {
    const notes = Array.from({ length: 30 }, (_, n) => [`${n}.md`, `![[${n + 1}]]\n\n`.repeat(9)]);
    const result = await convert({ ...Object.fromEntries(notes), '30.md': 'end' }, { starlight });
    expect(codes(result)).toEqual(['embed-limit']);
    expect(result.files['0.md'].match(/"wf-embed"/g)).toHaveLength(1000);
  });
});

describe('an embed of an attachment', async () => {
  const png = await makeImage();
  const others = {
    'in/My Pic.PNG': png,
    'a.mp3': 'ID3',
    'a.mp4': '\0\0\0\0ftyp',
    'a.pdf': '%PDF-',
    'a.zip': '',
  };

  test.each([
    ['![[My Pic.png|A *cat*]]', '![A \\*cat\\*](./attachments/my-pic.png)'],
    ['![A cat](in/My%20Pic.PNG "T")', '![A cat](./attachments/my-pic.png "T")'],
    [
      '![[My Pic.png|240]]',
      '<img src="/notes/attachments/my-pic.png" alt="My Pic.PNG" width="240" ',
    ],
    ['![[My Pic.png|"A"|240x120]]', 'alt="&quot;A&quot;" width="240" height="120"'],
    [
      '![A|240](https://example.com/a.png)',
      '<img src="https://example.com/a.png" alt="A" width="240"',
    ],
    ['![[a.mp3]]', '<audio src="/notes/attachments/a.mp3" aria-label="a.mp3" controls'],
    [
      '![[a.mp4|320]]',
      '<video src="/notes/attachments/a.mp4" aria-label="a.mp4" width="320" controls',
    ],
    ['![[a.pdf#page=3]]', '<iframe src="/notes/attachments/a.pdf#page=3" title="a.pdf"'],
    ['![[a.zip]]', '[a.zip](/notes/attachments/a.zip)'],
    ['<img src="in/My Pic.PNG">', '<img src="/notes/attachments/my-pic.png">'],
  ])('%s', async (text, expected) => expect(await pageText(text, others)).toContain(expected));

  test('that is missing or damaged is its description and a warning', async () => {
    const text = '![[gone.png|One|20]] ![Two](gone.png) ![[cut.png]] ![Four][x]\n\n[x]: text.png';
    const result = await convert(
      { 'a.md': text, 'cut.png': png.subarray(0, 70), 'text.png': 'no' },
      { starlight },
    );
    expect(Object.keys(result.files)).toEqual(['a.md']);
    expect(bodyOf(result.files['a.md'])).toBe('One Two cut.png Four');
    expect(codes(result)).toEqual(['unresolved-link', 'damaged-attachment']);
  });

  test('that only Astro would see cannot fail its build', async () => {
    expect(await pageText('🙂é $a ![b](c.png)$ `![d](e.png)`', {}, { math: 'source' })).toBe(
      '🙂é $a !\\[b](c.png)$ `![d](e.png)`',
    );
  });

  test('is told apart from a namesake, and only copied if it is used', async () => {
    const files = {
      'a.md': '![[x/p.png]] ![[y/p.png]]',
      'x/p.png': png,
      'y/p.png': png,
      'z.png': png,
    };
    expect(Object.keys((await convert(files, { starlight })).files).sort()).toEqual([
      'a.md',
      'attachments/p-1.png',
      'attachments/p.png',
    ]);
  });
});
