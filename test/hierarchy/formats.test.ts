import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { iconOf } from '../../src/features/hierarchy/icon.ts';
import { defineHierarchy, parseHierarchy } from '../../src/features/hierarchy/index.ts';
import { brief, problemsOf, SAVED_AS } from '../support/problems.ts';

const parse = (text, format) => parseHierarchy(text, { format, onWarning() {} });
const problems = (text, format) =>
  problemsOf((input, options) => parseHierarchy(input, { ...options, format }), text).map(brief);
const sketch = (items) =>
  items.map(({ name, children }) => (children ? `${name}(${sketch(children)})` : name)).join(' ');
const shape = (text, format) => sketch(parse(text, format).items);
const flat = (items) => items.flatMap((item) => [item, ...flat(item.children ?? [])]);
const icons = (text) =>
  Object.fromEntries(flat(parse(text).items).map((item) => [item.name, iconOf(item)]));

const WINDOWS = `Folder PATH listing for volume OS
Volume serial number is 1A2B-3C4D
C:.
│   deploy
│
├───src
│   │   café.ts
│   │
│   └───lib
│           b.ts
│
└───v1.0
`;
const SITE = 'site(src(café.ts lib(b.ts)) z.md)';
const WINDOWS_SITE = 'C:.(deploy src(café.ts lib(b.ts)) v1.0)';

// prettier-ignore
const SAMPLES = {
  'tree': ['$ tree site\nsite\n├── src\n│\u00a0\u00a0 ├── café.ts  # The menu\n│\u00a0\u00a0 └── lib\n│\u00a0\u00a0     └── b.ts\n└── z.md\n\n3 directories, 3 files\n', SITE],
  'tree in ASCII': ['site\n|-- src\n|   |-- caf\\303\\251.ts\n|   `-- lib\n|       `-- b.ts\n`-- z.md\n\n1 directory\n', SITE],
  'tree /F': [WINDOWS, WINDOWS_SITE],
  'tree /F /A': [WINDOWS.replaceAll('│', '|').replaceAll('├───', '+---').replaceAll('└───', '\\---'), WINDOWS_SITE],
  'tree /F in German': ['PS C:\\a> tree /F\nAuflistung der Ordnerpfade\nVolumeseriennummer : 1A2B-3C4D\nC:.\n    a.txt\n    b\n', 'C:.(a.txt b)'],
  'a narrow tree': ['site\n├─┬ src\n│ ├─ café.ts\n│ ╰─ lib\n│   └─ b.ts\n└─ z.md\n', SITE],
  'a tree drawn by hand': ['site\n  ├── src\n  │    ├── café.ts\n  │\n  │   └── lib\n  │        b.ts\n  └─ z.md\n', SITE],
  'a tree with no root': ['# Top\n├── a\n│   └── b\n...\n└── c\n', 'a(b) ... c'],
  'a tree with colons': ['site/:\n├── src/:\n│   └── a.ts:\n└── b.json: # Note\n', 'site/(src/(a.ts) b.json)'],
  'bullets': ['<FileTree>\n\n- site\n    * src The **source**\n        + **café.ts**\n        + lib\n            - b.ts\n    * z.md\n\n</FileTree>\n', SITE],
  'indented names': ['# A comment\nsite\n    src  # Note: the source\n        café.ts\n        lib\n            b.ts\n    z.md\n', SITE],
  'git ls-files': ['"site/src/caf\\303\\251.ts"\nsite/z.md\nsite/src/lib/b.ts\n', SITE],
  'find': ['.\n./site\n./site/src\n./site/src/café.ts\n./site/src/lib/b.ts\n./site/z.md\n', SITE],
  'Windows paths': ['site\\src\\café.ts\nsite\\src\\lib\\b.ts\nsite\\z.md\n', SITE],
};

const SAVES = {
  ...SAVED_AS,
  'with tabs': (text) =>
    text.replace(/^([ │|]\s{3})+/gm, (margin) =>
      margin.replace(/(.)\s{3}/g, (_, bar) => `${bar.trim()}\t`),
    ),
  'with no-break spaces': (text) => text.replaceAll(' ', '\u00a0'),
  'with a document marker': (text) => `---\n${text}`,
  'with a margin': (text) => text.replace(/^/gm, '   '),
};

describe.each(Object.entries(SAMPLES))('%s', (_, [text, expected]) => {
  test('is read as nested items, with no warning', () => {
    expect([shape(text), problems(text), parse(text).source]).toEqual([expected, [], text]);
  });

  test('is read the same however it was saved', () => {
    for (const [how, save] of Object.entries(SAVES)) {
      expect(parse(save(text)), how).toEqual(parse(text));
    }
  });
});

describe('a tree', () => {
  test('takes a comment as the description, also over several lines', () => {
    const text = 'a # The *top*\n├── Issue #12.md  #One\n│                 # two\n└── C#\n';
    const [{ description, children }] = parse(text).items;
    expect(description.markdown).toBe('The *top*');
    expect(children).toEqual([{ name: 'Issue #12.md', description: 'One two' }, { name: 'C#' }]);
  });

  test('is a filesystem only if it names files', () => {
    const texts = ['.\n└── a', 'a\n└── b.ts', 'a/\n└── b', 'Error\n└── io.Timeout'];
    expect(texts.map((text) => parse(text).hierarchyType).join()).toBe(
      'filesystem,filesystem,filesystem,generic',
    );
  });

  test('tells files from folders where its text does', () => {
    expect(icons(WINDOWS)).toMatchObject({ deploy: 'file', 'v1.0': 'folder' });
    expect(icons('.\n└── bin/\n    └── deploy').deploy).toBe('file');
    expect(icons('.\n└── src\n    └── assets').assets).toBe('folder');
  });
});

test('bullets have the descriptions, highlights and ellipses of a FileTree', () => {
  const { hierarchyType, items } = parse(`- **src/** an **important**
  folder
  - __init__.py
  - \\[slug\\].astro Note: dynamic
  - \`Read me.md\` Start here
  - [**a.ts**](/a/)
  - deploy
  - ...
  - … and more
- v1.0/`);
  expect(hierarchyType).toBe('filesystem');
  expect(items).toEqual([
    {
      name: 'src/',
      highlight: true,
      description: expect.objectContaining({ markdown: 'an **important** folder' }),
      children: [
        { name: '__init__.py' },
        { name: '[slug].astro', description: 'Note: dynamic' },
        { name: 'Read me.md', description: 'Start here' },
        { name: 'a.ts', link: '/a/', highlight: true },
        { name: 'deploy', kind: 'file' },
        { name: '...', ellipsis: true },
        { name: '…', description: 'and more', ellipsis: true },
      ],
    },
    { name: 'v1.0/' },
  ]);
});

test('a path is a file unless it ends in a slash or the list names folders too', () => {
  expect(icons('bin/deploy\nbin/v1.0/')).toEqual({
    bin: 'folder',
    deploy: 'file',
    'v1.0': 'folder',
  });
  expect(icons('./a\n./a/empty').empty).toBe('folder');
  expect(shape('/etc/hosts\n/etc/ssh/config')).toBe('/etc(hosts ssh(config))');
});

test('indented names need no quotes, and are generic', () => {
  const text = 'pages\n  [slug].astro\n  @types\n  A::B\n  "b: c"';
  expect([shape(text), problems(text)]).toEqual(['pages([slug].astro @types A::B b: c)', []]);
  expect(parse(text).hierarchyType).toBe('generic');
});

test.each([
  ['src/a.ts:\nsrc/b.ts:', 'src/a.ts src/b.ts', 'indented', 'src/a.ts: src/b.ts:'],
  ['TCP/IP\nUDP', 'TCP/IP UDP', 'paths', 'TCP(IP) UDP'],
  ['a/b.ts\na/c.ts', 'a(b.ts c.ts)', 'indented', 'a/b.ts a/c.ts'],
  ['{ a: }', 'a', 'indented', '{ a: }'],
  ['a:\n├── b:', 'a(b)', 'yaml', 'a ├── b'],
])('%j is read as %j, but with format %j as %j', (text, detected, format, forced) => {
  expect([shape(text), shape(text, format)]).toEqual([detected, forced]);
});

test('a quoted YAML key is never taken for a branch or a comment', () => {
  expect(shape("'--a # b':")).toBe('--a # b');
});

test('a tree in a YAML description stays a description', () => {
  expect(shape('a:\n  _meta:\n    description: |\n      └── b\n')).toBe('a');
});

test('highlight and kind work in YAML and in typed data', () => {
  const { items } = parse('deploy:\n  _meta: { kind: file, highlight: true }');
  expect(items).toEqual([{ name: 'deploy', kind: 'file', highlight: true }]);
  expect(defineHierarchy({ items }).items).toEqual(items);
  expect([iconOf(items[0]), iconOf({ name: '.github', kind: 'folder' })]).toEqual([
    'file',
    'folder',
  ]);
});

describe('bad input', () => {
  test.each([
    ['a\n├── b\n├──\n└──\tb', ['3:4 error invalid-name', '4:5 error duplicate-key']],
    ['- a\nb\n- c [x](javascript:x)', ['2:1 error missing-bullet', '3:5 warning unsafe-link']],
    ['a\n    b\n  c', ['3:3 warning uneven-indent']],
    ['- name: a\n  children:', ['1:1 error wrong-type']],
    ['0 directories, 0 files', ['1:1 error no-items']],
    ['a:\n  _meta: { kind: flie }', ['2:18 error invalid-value']],
  ])('%j', (text, expected) => expect(problems(text)).toEqual(expected));

  test('an unknown format is an error', () => {
    expect(problems('a', 'bulets')).toEqual(['1:1 error invalid-value']);
  });

  const lines = (count, line) => Array.from({ length: count }, (_, n) => line(n)).join('\n');
  test.each([
    ['tree', (n) => `├── a${n}`, (n) => `${'  '.repeat(n)}└ a`],
    ['bullets', (n) => `- a${n}`, (n) => `${'  '.repeat(n)}- a`],
    ['indented', (n) => `a${n}`, (n) => `${' '.repeat(n)}a`],
    ['paths', (n) => `./a${n}`, (n) => 'a/'.repeat(n + 1)],
  ])('%s is refused only past a limit', (format, wide, deep) => {
    const codes = (text) => problems(text, format).map((each) => each.split(' ')[2]);
    expect([codes(lines(10_000, wide)), codes(lines(100, deep))]).toEqual([[], []]);
    expect(codes(lines(10_001, wide))).toEqual(['too-many-nodes']);
    expect(codes(lines(60_000, wide))).toEqual(['too-many-nodes']);
    expect(codes(lines(101, deep))).toEqual(['too-deep']);
  });

  test('any text in any format gives a model or positioned errors', async () => {
    const piece = fc.constantFrom(...'\n\n\t  │|#"\'*`/\\.:a[]()', '├── ', '+---', '- ', '\\303');
    const format = fc.constantFrom(undefined, 'tree', 'bullets', 'indented', 'paths');
    await fc.assert(
      fc.property(
        fc.string({ unit: piece, maxLength: 30, size: 'max' }),
        format,
        (text, format) => {
          for (const problem of problems(text, format)) {
            expect(parseInt(problem)).toBeLessThanOrEqual(text.split('\n').length);
          }
        },
      ),
    );
  });
});
