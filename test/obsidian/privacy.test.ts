import * as fc from 'fast-check';
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { convertWithCache } from '../../src/features/obsidian/convert.ts';
import { parseIgnoreFile } from '../../src/features/obsidian/vault/ignore.ts';
import { tempFolder } from '../support/files.ts';
import { SAVED_AS } from '../support/problems.ts';
import { convert, createVault, readTree } from './support.ts';

const note = (yaml, body = '') => `---\n${yaml}\n---\n${body}`;

test.each([
  ['publish: true', true, true],
  ['publish: yes', true, true],
  ['draft: false', true, true],
  ['a: 1', false, true],
  ['publish:', false, true],
  ['publish: false', false, false],
  ['publish: "false"', false, false],
  ['dg-publish: false', false, false],
  ['dg-publish: false\npublish: true', true, false],
  ['dg-publish: true', false, true],
  ['Draft: True\npublish: true', false, false],
  ['draft: true\npublish: true', false, false],
  ['draft: maybe\npublish: true', false, false],
  ['draft: false\npublish: false', true, false],
])('%j goes out under -pub: %s; under -starlight: %s', async (yaml, pub, starlight) => {
  const goesOut = async (options) =>
    'a.md' in (await convert({ 'a.md': note(yaml) }, options)).files;
  expect([await goesOut({ pub: true }), await goesOut({ starlight: true })]).toEqual([
    pub,
    starlight,
  ]);
});

const PRIVATE = 'CANARY folder/CANARY name';
const MENTIONS = [
  '[[CANARY name|label]]',
  `[[${PRIVATE}#CANARY heading|label]]`,
  '[[CANARY folder/Known]]',
  '[[Known#CANARY heading]]',
  '[[CANARY root|label]]',
  '![[CANARY name]]',
  '![[CANARY name#CANARY heading]]',
  '![[Known#^block]]',
  '![[Relay]]',
  '![[CANARY.canvas]]',
  '![[CANARY drawing.excalidraw]]',
  `[label](<${PRIVATE}.md>)`,
  `![label](${encodeURI(PRIVATE)}.md)`,
  '[label](obsidian://open?vault=v&file=CANARY%20name)',
  `[label][id]\n\n[id]: <${PRIVATE}.md>`,
  `<a href="${PRIVATE}.md">label</a>`,
  '[[CANARY ignored/Hidden|label]]',
  '![[shared.png]]',
  '%% CANARY ![[CANARY.png]] %%',
];
const PLACES = [
  '@',
  '# @',
  '- a\n\t- @',
  '> [!note] @\n> b',
  '| a |\n| - |\n| x @ |',
  '==@==',
  '^[@]',
  '<div>@</div>',
  '1. a\n  - [/] @',
];
const MODES = [
  { pub: true, cmmt: true },
  { pub: true, std: true, strictref: false },
  { filter: 'publish', obs: true, link: true, cmmt: true, formatLink: true },
  { starlight: true },
  { starlight: true, pub: true },
  { starlight: true, properties: true },
  { starlight: true, pub: true, properties: ['title', 'see', 'also', 'prev', 'next', 'deep'] },
];
const PROPERTIES = `publish: true
title: "About [[${PRIVATE}|label]]"
description: "[label](<${PRIVATE}.md>) and [[Known#CANARY heading]]"
prev: "[[CANARY name|label]]"
next: [[CANARY folder/Known]]
see: "[[${PRIVATE}|label]]"
also: [[CANARY folder/Known]]
deep: { list: ["[[CANARY.canvas|label]]", "[[CANARY templates/Day]]"] }
permalink: moved
aliases: [Other]`;

test('nothing of a private note reaches the output', async () => {
  const mention = fc
    .tuple(fc.constantFrom(...MENTIONS), fc.constantFrom(...PLACES))
    .map(([text, place]) => (text.includes('\n') ? text : place.replace('@', () => text)));
  const secret = '# CANARY heading\n#CANARY ![[CANARY.png]] ![[shared.png]] CANARY ^block\n';
  await fc.assert(
    fc.asyncProperty(
      fc.array(mention, { minLength: 1, maxLength: 6 }),
      fc.constantFrom(...MODES),
      fc.constantFrom(...Object.values(SAVED_AS)),
      async (mentions, options, save) => {
        const hidden = save(
          note('publish: false\naliases: [CANARY alias]\npermalink: canary', secret),
        );
        const vault = createVault(
          {
            'Public.md': note(PROPERTIES, mentions.join('\n\n')),
            'Relay.md': note('publish: true', '![[CANARY name]]'),
            [`${PRIVATE}.md`]: hidden,
            'CANARY folder/Known.md': hidden,
            'CANARY root.md': hidden,
            'Mixed/Open.md': note('publish: true'),
            'Mixed/CANARY sibling.md': hidden,
            'Mixed/index.md': hidden,
            'CANARY drawing.excalidraw.md': hidden,
            'CANARY drawing.excalidraw.svg': 'CANARY',
            'CANARY templates/Day.md': note(`publish: ${options.starlight === true}`, 'CANARY'),
            '.obsidian/templates.json': '{ "folder": "CANARY templates" }',
            'CANARY ignored/Hidden.md': note('publish: true', 'CANARY'),
            '.obsdconvignore': save('CANARY ignored\n'),
            'shared.png': 'shared',
            ...Object.fromEntries(
              [
                'CANARY.png',
                'CANARY.canvas',
                '.git/config',
                '.obsidian/app.json',
                '.trash/a.md',
              ].map((path) => [path, note('publish: true', 'CANARY')]),
            ),
          },
          options,
        );
        const { files, folderPages, redirects } = await vault.run();
        expect(files).toHaveProperty(['Public.md']);
        if (options.starlight) {
          expect(Object.keys(folderPages).sort()).toEqual(['Mixed/index.md', 'index.md']);
          expect(Object.keys(redirects)).toEqual(['/notes/public', '/notes/other']);
        }
        expect(JSON.stringify([readTree(vault.site), redirects])).not.toMatch(/canary/i);
      },
    ),
  );
});

test('no stray marker, property or permalink publishes what an author hid', async () => {
  const comments = [
    '%% CANARY %%',
    '%%CANARY%%',
    '%% CANARY `CANARY` CANARY %%',
    '%% CANARY\n\nCANARY [[CANARY]] #CANARY %%',
    '\n%%\nCANARY\n\n```\nCANARY\n```\n%%\n',
    '<!-- CANARY %% CANARY %% -->',
  ];
  const shown = [
    'word',
    '`code`',
    '`%%`',
    '[[Moved|label]]',
    '![[Moved]]',
    '\n\n',
    '\n\n## H',
    '\n- i',
  ];
  const property = fc.tuple(
    fc.constantFrom(...'title description tags aliases permalink slug prev other'.split(' ')),
    fc.constantFrom(
      'a %% CANARY %%',
      '"%% CANARY %%"',
      'a <!-- CANARY -->',
      '5%% b %% CANARY %%',
      '[a %% CANARY, CANARY, CANARY %% b]',
      '{ label: a %% CANARY %%, b %% CANARY %%: 1 }',
      '|\n  a %% CANARY\n  CANARY %%',
    ),
  );
  await fc.assert(
    fc.asyncProperty(
      fc.array(fc.constantFrom(...comments, ...shown), { minLength: 1, maxLength: 8 }),
      fc.constantFrom('', '5%%', '%%', 'Don`t', '`'),
      fc.nat(),
      fc.uniqueArray(property, { selector: ([key]) => key }),
      fc.constantFrom('permalink: moved-out', 'slug: moved-out', 'permalink: /'),
      async (pieces, stray, place, properties, move) => {
        const body = pieces.toSpliced(place % (pieces.length + 1), 0, stray).join(' ');
        const yaml = properties.map((pair) => pair.join(': ')).join('\n');
        const { src, dst, site } = createVault(
          {
            'a.md': note(yaml, `Opening words.\n\nThen ${body}`),
            'b.md': '![[a]] [[a]]',
            'staff/Moved.md': note(`title: CANARY\n${move}`, 'CANARY'),
          },
          { starlight: true },
        );
        const siteConfig = { redirects: [], isPrivate: (name) => name.startsWith('notes/staff/') };
        const options = { src, dst, starlight: true, properties: true, siteConfig };
        const { redirects } = await convertWithCache(options);
        const { 'src/content/docs/notes/staff/Moved.md': moved, ...open } = readTree(site);
        expect(moved).toContain('CANARY');
        expect(open['src/content/docs/notes/b.md']).toContain('Opening words.');
        expect(JSON.stringify([open, redirects])).not.toMatch(/canary/i);
      },
    ),
  );
});

test('a page behind a login is neither listed on nor embedded in a public page', async () => {
  const { src, dst } = createVault(
    {
      'a.md': '![[b]] ![[staff/c]]',
      'b.md': note('title: CANARY\nwayfinder: { private: true }', 'CANARY ![[staff/c]]'),
      'staff/c.md': note('title: CANARY\npermalink: moved', 'CANARY text'),
    },
    { starlight: true },
  );
  const siteConfig = { redirects: [], isPrivate: (slug) => slug.startsWith('notes/staff') };
  const { diagnostics } = await convertWithCache({ src, dst, starlight: true, siteConfig });
  const { 'b.md': b, 'staff/c.md': c, ...open } = readTree(dst);
  expect(Object.keys(open).sort()).toEqual(['a.md', 'index.md']);
  expect(JSON.stringify(open)).not.toContain('CANARY');
  expect([b, c]).toEqual(Array(2).fill(expect.stringContaining('CANARY text')));
  expect(diagnostics.map(({ code }) => code)).toEqual(['private-embed', 'private-embed']);
});

test('under -pub, the attachments of public notes go out however they are named', async () => {
  const body = '![[a.png]] [b](b.pdf) <img src="c.png"> ![d][d]\n\n[d]: d.png';
  const attachments = Object.fromEntries([...'acdefg'].map((name) => [`${name}.png`, '']));
  const { files } = await convert(
    {
      'n.md': note('publish: true\nimage: e.png\ncover: "[[f.png]]"', body),
      'b.pdf': '',
      ...attachments,
    },
    { pub: true },
  );
  expect(Object.keys(files).sort().join()).toBe('a.png,b.pdf,c.png,d.png,e.png,f.png,n.md');
});

test('a note that turns private takes its output and its attachments with it', async () => {
  const vault = createVault(
    { 'a.md': note('publish: true', '![[a.mp3]]'), 'a.mp3': 'ID3' },
    { starlight: true },
  );
  expect(Object.keys((await vault.run()).served)).toEqual(['notes/attachments/a.mp3']);
  await vault.run({ filter: 'never' });
  expect(readTree(vault.site)).toEqual({});
});

test('.git, .obsidian and .trash are never copied, at any depth', async () => {
  const { files } = await convert({
    '.git/a': '',
    'x/.obsidian/a': '',
    '.trash/a.md': '',
    '.kept': '',
  });
  expect(files).toEqual({ '.kept': '' });
});

test.skipIf(process.platform === 'win32')(
  'only symlinks that stay in the vault are followed',
  async () => {
    const outside = tempFolder({ 'secret.md': 'CANARY', 'secret.png': 'CANARY' });
    for (const options of [{ link: true }, { starlight: true }]) {
      const body = `![[file]] ![[folder/secret.png]] ![[git]] ![](${join(outside, 'secret.png')})`;
      const vault = createVault({ 'a.md': body, 'b.md': 'b', '.git/c.md': 'CANARY' }, options);
      const targets = { 'file.md': join(outside, 'secret.md'), folder: outside, loop: '.' };
      for (const [name, target] of Object.entries({
        ...targets,
        'git.md': '.git/c.md',
        'ok.md': 'b.md',
      })) {
        symlinkSync(target, join(vault.src, name));
      }
      const { files, problems } = await vault.run();
      expect(Object.keys(files).sort()).toEqual(['a.md', 'b.md', 'ok.md']);
      expect(JSON.stringify(readTree(vault.site))).not.toContain('CANARY');
      expect(problems.filter((each) => each.endsWith('symlink'))).toHaveLength(4);
    }
  },
);

describe('the ignore file', () => {
  test.each(['café/b', ' ./Café/b/ ', '/café//b', 'cafe\u0301\\b'])(
    'lists a path as %j',
    (line) => {
      const isIgnored = parseIgnoreFile(`\n${line}\n`);
      expect(['café/b', 'café/bc', 'café'].map(isIgnored)).toEqual([true, false, false]);
    },
  );

  test('never hides a path that it does not name', async () => {
    await fc.assert(
      fc.property(
        fc.string({ unit: fc.constantFrom(...'./\\ \n*a') }),
        (text) => !parseIgnoreFile(text)('b'),
      ),
    );
  });

  test('warns that it has no wildcards', async () => {
    const { problems } = await convert({ '.obsdconvignore': 'a\nprivate/*' });
    expect(problems).toEqual(['2:9 warning ignore-wildcard']);
  });

  test('ends the run if it cannot be read', async () => {
    const files = { '.obsdconvignore': Buffer.from('priv\xe9', 'latin1'), 'privé/a.md': '' };
    await expect(convert(files)).rejects.toThrow(/\.obsdconvignore:1:5: .*UTF-8/);
  });
});
