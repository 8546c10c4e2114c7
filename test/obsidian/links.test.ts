import { expect, test } from 'vitest';
import { convert, convertText } from './support.ts';

const VAULT = Object.fromEntries(
  ['v1.2.md', 'My Note.md', 'x/Top.md', 'w/deep/Top.md', 'y/Top.md', 'Here.md', 'C.md', 'C++.md']
    .concat(['in/Near.md', 'pic (1).png', '100%.md', 'Q&A (draft.md', 'Cafe\u0301.md'])
    .map((path) => [path, '']),
);

async function link(text, options = {}) {
  const result = await convert({ ...VAULT, 'in/Here.md': text }, { link: true, ...options });
  return result.files['in/Here.md'];
}

test.each([
  ['[[v1.2]]', '[v1.2](v1.2.md)'],
  ['[[My Note\\|label]]', '[label](My%20Note.md)'],
  ['[[my note]]', '[my note](My%20Note.md)'],
  ['[[my-note]]', '[my-note](My%20Note.md)'],
  ['[[c++]] [[c]]', '[c++](C++.md) [c](C.md)'],
  ['[[Café]]', '[Café](Cafe\u0301.md)'],
  ['[[Top]] [[deep/Top]]', '[Top](x/Top.md) [deep/Top](w/deep/Top.md)'],
  ['[[Here]] [[/Here]]', '[Here](in/Here.md) [/Here](Here.md)'],
  ['[a](./Near.md) [b](../y/Top.md)', '[a](in/Near.md) [b](y/Top.md)'],
  ['[a](My%20Note.md#Part "T") [b](<My Note.md>)', '[a](My%20Note.md#Part "T") [b](My%20Note.md)'],
  ['[[C #Step 2: go!]]', '[C > Step 2: go!](C.md#step-2-go)'],
  ['![[pic (1).png]]', '![pic (1).png](pic%20(1).png)'],
  ['[[100%]] [[Q&A (draft]]', '[100%](100%25.md) [Q&A (draft](Q&A%20%28draft.md)'],
  ['[![a](<pic (1).png>)](C)', '[![a](pic%20(1).png)](C.md)'],
  ['[a](obsidian://open?vault=v&file=My%20Note%23Part)', '[a](My%20Note.md#Part)'],
  ['[[C|a [b] c|d]]', '[a \\[b\\] c\\|d](C.md)'],
  ['[[nothing]] [[../../C]]', '[nothing]() [../../C]()'],
])('%s', async (text, expected) => expect(await link(text)).toBe(expected));

test.each([
  'mailto:a@example.com',
  '//example.com/a',
  'tel:1',
  '/about/',
  'obsidian://search?q=a',
  '',
])('a link to %j is left alone, even under -strictref', async (url) =>
  expect(await link(`[a](${url})`, { strictref: true })).toBe(`[a](${url})`),
);

test('the longest prefix wins, in either order', async () => {
  for (const remapPathPrefix of ['w/>1/|w/deep/>2/|>3/', '>3/|w/deep/>2/|w/>1/']) {
    expect(await link('[[deep/Top|a]] [[C]]', { remapPathPrefix })).toBe(
      '[a](2/Top.md) [C](3/C.md)',
    );
  }
});

test('-formatLink gives paths that a site can serve', async () => {
  expect(await link('[[My Note#A b]] [[#c]]', { formatLink: true })).toBe(
    '[My Note > A b](My%20Note#a-b) [c](in/Here#c)',
  );
});

test('a name stays text in its label', async () => {
  const text = await convertText('[[<b>*a*_]]', { link: true });
  expect(text).toBe('[\\<b>\\*a\\*\\_]()');
});

test('-strictref reports all of a note, by its true lines, and converts the others', async () => {
  const result = await convert(
    { 'bad.md': '---\na: 1\n---\n\nSee [[Goood]]\n![[gone.png]]', 'Good.md': 'text' },
    { std: true },
  );
  expect(result.problems).toEqual(['5:5 error unresolved-link', '6:1 error unresolved-link']);
  expect(result.diagnostics[0].hint).toBe('Did you mean "Good"?');
  expect(result).toMatchObject({ converted: 1, failed: 1 });
  expect(result.files).toEqual({ 'Good.md': 'text' });
});
