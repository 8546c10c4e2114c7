import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { SAVED_AS } from '../support/problems.ts';
import { bodyOf, convert, convertText } from './support.ts';

async function publish(text, options = {}) {
  const { files, problems } = await convert({ 'a.md': text }, { starlight: true, ...options });
  return { page: files['a.md'], body: bodyOf(files['a.md']), problems };
}

const ODD = 'Growth was 5%% last year.\n\n%% SECRET %%\n\nShown.\n\n%% SECRET %%\n';
const TICK = 'Don`t water %% SECRET use `hose` %% daily.\n\nTwo %% SECRET %%\n\nThree %% SECRET %%';

describe('a note whose markers do not pair up', () => {
  test.each([
    [ODD, 'Growth was 5', '1:13'],
    [TICK, 'Don`t water', '1:4'],
    ['a %% b %%\n\nc %% d\n\ne %% f %%\n\n%%\ng\n%%', 'a', '3:3'],
    ['a %% b %% c\n\n%%\nd', 'a', '3:1'],
    ['Use `a %% SECRET %% or `b`.', 'Use `a', '1:5'],
    ['Don`t <!-- SECRET --> use `b`.', 'Don`t', '1:4'],
    ['5%% a\n\n%% SECRET %%\n\n6%% b', '5', '1:2'],
    ['5%% a %% SECRET %% and 6%% b', '5', '1:2'],
    ['a %% b % c\n\nd %% SECRET %% e\n\nf %% g % h', 'a', '1:3'],
    ['Run %%time\n\n%%\nSECRET\n%%\n\nor %%bash', 'Run', '1:5'],
    ["Say `hi' %% SECRET %% or `bye'.", "Say `hi'", '1:5'],
    ['a\n\n<!-- SECRET\n\nSECRET', 'a', '3:1'],
    ['a %%\n\n```mermaid\n%% b\n```\n\n%% SECRET %%\n\n```js\n```', 'a', '1:3'],
    ['a %%\n\n%% SECRET %% `%%` %% SECRET %%', 'a', '1:3'],
    ['a <!-- SECRET %% b %% --> c %%', 'a', '1:29'],
    ['`%%` starts one.\n\n```\n%%\n```\n\na %% b', '`%%` starts one.\n\n```\n%%\n```\n\na', '7:3'],
  ])('%j ends at its first marker, with a warning at the stray one', async (text, body, at) => {
    expect(await publish(text)).toMatchObject({
      body,
      problems: [`${at} warning unclosed-comment`],
    });
  });

  test.each(Object.entries(SAVED_AS))('ends there too when saved %s', async (_, save) => {
    expect((await publish(save(ODD))).body).toBe('Growth was 5');
  });

  test('is whole when comments are kept, and is read as obsdconv reads it without pages', async () => {
    expect((await publish(ODD, { cmmt: false })).body).toBe(ODD.trim());
    expect(await convertText(ODD, { cmmt: true })).toBe('Growth was 5 SECRET  SECRET ');
  });
});

test.each([
  [
    'Write `%%` or `%% a %%`, and ` alone. %% b %% End',
    'Write `%%` or `%% a %%`, and ` alone.  End',
  ],
  ['Write `` `%%` `` or 用`%%`来 %% b %% End', 'Write `` `%%` `` or 用`%%`来  End'],
  ['a %%\nb\n%%\nc\n\nd %%\ne\n%% End', 'a   \nc\n\nd  End'],
  ['A comment starts with <!-- in HTML.', 'A comment starts with <!-- in HTML.'],
  ['a %% don`t %% `b` End', 'a  `b` End'],
  ['Don`t %% it is `` fine %% End', 'Don`t  End'],
  ['5\\%% and 2%% b %% End', '5\\%% and 2 End'],
  ['```mermaid\n%% a\n```\n\n%%\n```\nb\n```\n%%End %% c %%', '```mermaid\n%% a\n```\n\nEnd'],
])('%j keeps its text, since its markers pair up', async (text, body) => {
  const result = await publish(text);
  expect(result.body).toBe(body);
  expect(result.problems.filter((each) => each.endsWith('unclosed-comment'))).toEqual([]);
});

test('a code block that lacks its closing line does not publish the comments after it', async () => {
  const text = '```sh\na\n``\n\n%% SECRET %%\n\n```js\nb\n```\n\nEnd';
  expect((await publish(text)).body).toBe(text.replace('%% SECRET %%', ''));
  expect(await convertText(text, { cmmt: true })).toBe(text);
});

test.each([
  ['title: Plan %% x %%\ndescription: Fine %% x %%', { title: 'Plan', description: 'Fine' }, []],
  ['title: "%% x %%"\nnote: a <!-- x -->', { title: 'a', note: 'a' }, []],
  ['tags: [a %% x, x, x %%, b]', { title: 'a', tags: ['a', 'b'] }, []],
  [
    'sidebar: { label: L %% x %%, order: 2 }',
    { title: 'a', sidebar: { label: 'L', order: 2 } },
    [],
  ],
  ['title: 5\\%% more', { title: '5%% more' }, []],
  ['title: 5%% or %% x %% 6%%', { title: '5' }, ['2:1 warning unclosed-comment']],
  [
    'title: T %% x\nnote: x %% b',
    { title: 'T' },
    ['2:1 warning unclosed-comment', '3:1 warning unclosed-comment'],
  ],
  ['title: 5%% more %% x %%', { title: '5' }, ['2:1 warning unclosed-comment']],
])('the properties %j lose their comments', async (yaml, expected, warnings) => {
  const { page, problems } = await publish(`---\n${yaml}\n---\n`);
  expect([parse(page.split('---')[1]), problems]).toEqual([expected, warnings]);
});
