import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { parseFlags } from '../../src/cli/obsidian-flags.ts';
import { obsidianOptions } from '../../src/features/obsidian/plugin-options.ts';
import { bodyOf, convert, pageHtml } from './support.ts';

const note = (yaml) => `---\n${yaml}\n---\n`;
const others = { 'b.md': '## One', 'a.pdf': '', 'secret/c.md': note('publish: false') };

async function rows(yaml, options = { properties: true }) {
  const html = await pageHtml(note(yaml), others, options);
  const found = html.matchAll(/<th scope="row">(.*?)<\/th><td>\s*(.*?)\s*<\/td>/gs);
  return Array.from(found, ([, name, value]) => `${name}: ${value.replace(/<\/?p>/g, '')}`);
}

describe('the table of properties', () => {
  test.each([
    ['x: 010', '010'],
    ['x: 2024-01-05', '2024-01-05'],
    ['x: [one, 2]', 'one, 2'],
    ['x: { y: z }', 'y: z'],
    ['x: "# <b>*a*</b> %% hidden %%"', '# &lt;b&gt;*a*&lt;/b&gt;'],
    ['x: "[[b#One|B]] and more"', '<a href="/notes/b/#one">B</a> and more'],
    ['x: [[b]]', '<a href="/notes/b/">b</a>'],
    ['x: "[[a.pdf]]"', '<a href="/notes/attachments/a.pdf">a.pdf</a>'],
    ['x: "[[secret/c#Heading]]"', 'c'],
    ['x: https://example.com/a_b', '<a href="https://example.com/a_b">https://example.com/a_b</a>'],
    ['x: "[y](javascript:alert)"', 'y'],
    [
      'x: true',
      '<input type="checkbox" class="wf-property-checkbox" aria-label="x" disabled checked>',
    ],
  ])('shows %s', async (yaml, value) => expect(await rows(yaml)).toEqual([`x: ${value}`]));

  const yaml = 'title: T\npublish: true\nsidebar: { order: 1 }\nempty:\nB: 2\n"<a>": 1\ntags: t';

  test.each([
    [{}, []],
    [{ properties: true }, ['B: 2', '&lt;a&gt;: 1', 'tags: <span class="wf-tag">#t</span>']],
    [{ properties: ['title', 'b', 'none'] }, ['title: T', 'B: 2']],
    [{ properties: true, remapkey: 'B:C,<a>:,tags:' }, ['C: 2']],
  ])('with %j', async (options, expected) => expect(await rows(yaml, options)).toEqual(expected));

  test('leaves out what the site already shows', async () => {
    const siteConfig = { redirects: [], isPrivate: () => false, isTagPage: () => false };
    const yaml = 'tags: [film]\ndescription: A film.\nyear: 1999';
    expect(await rows(yaml, { properties: true, siteConfig })).toEqual(['year: 1999']);
    expect(await rows(yaml, { properties: ['description'] })).toEqual(['description: A film.']);
  });

  test('is chosen on the command line too', () => {
    const values = ['-properties', '-properties=0', '-properties=a, b'].map(
      (flag) => parseFlags([flag]).properties,
    );
    expect(values).toEqual([true, false, ['a', 'b']]);
  });
});

test('the links of named properties count without being shown, and publish nothing', async () => {
  const yaml = 'Up: ["[[b#One]]", "[[secret/c]]", "[[a.pdf]]", https://example.com]\nsee: "[[a]]"';
  const files = { 'a.md': `${note(yaml)}Text`, ...others };
  const { files: pages, served } = await convert(files, {
    starlight: true,
    linkProperties: ['up'],
  });
  expect(bodyOf(pages['a.md'])).toBe(
    'Text\n\n<div hidden data-pagefind-ignore="all">\n\n[b > One](/notes/b/#one)\n\n</div>',
  );
  expect(served).toEqual({});
  expect(parseFlags(['-linkProperties=up,see']).linkProperties).toEqual(['up', 'see']);
});

test('a hero keeps any icon, and a hint names the option as its reader knows it', async () => {
  const yaml = 'hero: { actions: [{ text: Get, link: /a/, icon: download }] }\ntemplate: daily';
  const siteConfig = { redirects: [], isPrivate: () => false };
  const { files, diagnostics } = await convert(
    { 'a.md': note(yaml) },
    { starlight: true, siteConfig },
  );
  expect(files['a.md']).toContain('icon: download');
  expect(diagnostics).toMatchObject([
    { line: 3, hint: expect.stringContaining('renameProperties') },
  ]);
});

test('links in the properties that Starlight shows are resolved, and never fail a build', async () => {
  const yaml = 'prev: [[b]]\nnext: "[[Tomorrow]]"\ndescription: About [[b|B]] and [[secret/c]]';
  const { files, problems } = await convert(
    { 'a.md': note(yaml), ...others },
    { starlight: true, strictref: true },
  );
  expect(parse(files['a.md'].split('---')[1])).toEqual({
    title: 'a',
    description: 'About B and c',
    prev: { label: 'b', link: '/notes/b/' },
  });
  expect(problems).toEqual(['3:1 warning unresolved-link']);
});

describe("the plugin's options", () => {
  const read = (options) => obsidianOptions.safeParse({ vault: 'v', ...options });

  test('mean the same under their readable and their older names', () => {
    const older = { tgt: 'v/a', pub: true, cptag: false, rmh1: true, remapkey: { a: 'b' } };
    const readable = {
      only: 'v/a',
      requirePublish: true,
      copyTags: false,
      removeH1: true,
      renameProperties: { a: 'b' },
    };
    for (const options of [older, readable]) {
      expect(read(options).data).toEqual({ vault: 'v', output: 'notes', ...older });
    }
  });

  test('cannot have both names of one option', () => {
    expect(read({ pub: false, requirePublish: true }).error.message).toContain('older name');
  });
});
