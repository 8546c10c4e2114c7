import { expect, test } from 'vitest';
import { bodyOf, convert } from './support.ts';

// `a.md` is rendered before `z.md`, so the ids there are not known yet.
async function pageLinkingTo(target, more = '') {
  const files = { 'a.md': `[[z#Set up|go]]${more}`, 'm.md': '## Set up', 'z.md': target };
  const result = await convert(files, { starlight: true });
  return { ...result, body: bodyOf(result.files['a.md']) };
}

test.each([
  ['is as it seems', 'Text\n\n## Set up', '#set-up'],
  ['follows an embed with the same heading', '![[m]]\n\n## Set up', '#set-up-1'],
  ['is the title', '# Set up\n\nText', '#_top'],
  ['has other punctuation', 'Text\n\n## Setup?', '#setup'],
  ['is only in code', '```\n## Set up\n```', ''],
])('a link to a later note’s heading that %s', async (_, target, hash) => {
  expect((await pageLinkingTo(target)).body).toBe(`[go](/notes/z/${hash})`);
});

test('a page has its notes, embeds and problems once, whichever id its link gets', async () => {
  const more = ' ^[A note] [[gone]]\n\n![[m]]\n\n%% never closed';
  const [right, wrong] = [
    await pageLinkingTo('Text\n\n## Set up', more),
    await pageLinkingTo('# Set up', more),
  ];
  expect(wrong.body).toBe(right.body.replace('z/#set-up', 'z/#_top'));
  expect(right.problems).toHaveLength(2);
  expect(wrong.problems).toEqual(right.problems);
});
