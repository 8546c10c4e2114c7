import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { iconOf } from '../../src/features/hierarchy/icon.ts';
import { defineHierarchy, parseHierarchy } from '../../src/features/hierarchy/index.ts';
import { testCorpus } from '../support/corpus.ts';
import { FILES_YAML, largeHierarchyYaml } from '../support/kit.ts';
import { brief, problemsOf, SAVED_AS } from '../support/problems.ts';

const parse = (yaml) => parseHierarchy(yaml, { onWarning() {} });
const problems = (yaml) => problemsOf(parseHierarchy, yaml).map(brief);
const shape = (items) =>
  items.map(({ name, children }) => (children ? [name, shape(children)] : name));
const flat = (items) => items.flatMap((item) => [item, ...flat(item.children ?? [])]);

describe('YAML', () => {
  test('gives items with their details', () => {
    const [project] = parse(FILES_YAML).items;
    expect(project.description.spans).toEqual(['The ', { tag: 'em', spans: ['whole'] }, ' café']);
    expect(project.children[0].link).toBe('/plain/');
    expect(project.children.slice(1)).toEqual([
      { name: 'Makefile' },
      { name: '...', description: 'Other files', ellipsis: true },
    ]);
  });

  test('keeps odd names as written and in order', () => {
    const names = ['404', '10', '2', '1.10', 'null', 'No', 'A::B', '__proto__', 'C#', '...', '...'];
    expect(shape(parse(names.map((name) => `${name}:\n`).join('')).items)).toEqual(names);
    expect(shape(parse('a:\n  "<<":\n    b:\n').items)).toEqual([['a', [['<<', ['b']]]]]);
  });

  test('takes uneven indentation, JSON, and the empty values that programs write', () => {
    const expected = [['a', [['b', ['c']], 'd']], 'e'];
    expect(shape(parse('a:\n     b:\n      c: null\n     d: ~\ne: []\n').items)).toEqual(expected);
    const json = JSON.stringify({ a: { b: { c: null }, d: {} }, e: '' }, null, 2);
    expect(shape(parse(json).items)).toEqual(expected);
    expect(problems(json)).toEqual([]);
  });

  test('a top-level _meta describes the whole, and any type is kept', () => {
    expect(parse('_meta: { id: a, scope: b, type: Class }\nc:')).toMatchObject({
      id: 'a',
      scope: 'b',
      hierarchyType: 'Class',
      items: [{ name: 'c' }],
    });
    expect(parse('_meta: { type: FileSystem }\nc:').hierarchyType).toBe('filesystem');
    expect(parse('c:').hierarchyType).toBe('generic');
  });

  test('leaves without their colon stay apart, each with a warning', () => {
    const yaml = 'src:\n  a.ts\n  "b: c" # note\n  lib\n    A::B\n  d:\nREADME';
    expect(shape(parse(yaml).items)).toEqual([
      ['src', ['a.ts', 'b: c', ['lib', ['A::B']], 'd']],
      'README',
    ]);
    expect(problems(yaml)).toEqual(
      ['2:7', '3:9', '4:6', '5:9', '7:7'].map((at) => `${at} warning missing-colon`),
    );
  });

  test.each(['>\n      one\n      two', 'one\n      two'])('a description may wrap: %j', (text) => {
    const { items } = parse(`a:\n  _meta:\n    description: ${text}\n  b\n`);
    expect(items).toEqual([{ name: 'a', description: 'one two', children: [{ name: 'b' }] }]);
  });

  test('reads text pasted with a no-break space after each colon', () => {
    expect(parse(FILES_YAML.replace(/: ?/g, ':\u00a0'))).toEqual(parse(FILES_YAML));
  });

  test.each(Object.entries(SAVED_AS))('reads a file saved %s', (_, save) => {
    expect(parse(save(FILES_YAML))).toEqual(parse(FILES_YAML));
  });

  testCorpus('redis/hierarchy')('reads all of the real $name', ({ text }) => {
    const yaml = text.replace(/^```.*\n?/gm, '');
    const names = [...yaml.matchAll(/^ *"(.*)":$/gm)].map(([, name]) => name);
    expect(flat(parse(yaml).items).map(({ name }) => name)).toEqual(names);
    expect(problems(yaml)).toEqual([]);
  });
});

describe('bad input', () => {
  test('all faults show at once, each at its place', () => {
    const yaml = `a:
  description: Forgot _meta
  b:
    - c
  b:
  more:
    _meta: { ellipsis: true, descripton: x, link: "javascript:alert(1)" }
    d:
  e:
    _meta: { ellipsis: maybe }
`;
    expect(problems(yaml)).toEqual([
      '2:16 error wrong-type',
      '4:5 error wrong-type',
      '5:3 error duplicate-key',
      '6:3 error ellipsis-children',
      '7:30 warning unknown-field',
      '7:51 warning unsafe-link',
      '10:24 error invalid-value',
    ]);
    expect(problemsOf(parseHierarchy, yaml)[0].hint).toContain('under a "_meta:" key');
  });

  test.each([
    ['# nothing', '1:1 error no-items'],
    ['```hierarchy\na:', '1:1 error invalid-yaml'],
    ['"":', '1:1 error invalid-name'],
    ['a:\n  _meta:\n  _meta:', '3:3 error duplicate-key'],
    ['a:\n  _meta:\n    description: Note: x', '3:18 error invalid-yaml'],
  ])('%j', (yaml, expected) => expect(problems(yaml)).toEqual([expected]));

  test.each(['[slug].astro:', '@types:', '*.md:', '{id}.json:', '!important:', '[...all].ts'])(
    'says that the name in %j needs quotes',
    (line) => {
      const errors = problemsOf(parseHierarchy, `pages:\n  ${line}\n  b:\n`).filter(
        ({ severity }) => severity === 'error',
      );
      expect(errors.map(brief)).toEqual(['2:3 error invalid-yaml']);
      expect(errors[0].message).toContain('needs quotes');
    },
  );

  test('refuses what is past a limit, and takes what is just within', () => {
    const codes = (yaml) => problemsOf(parseHierarchy, yaml).map(({ code }) => code);
    expect(flat(parse(largeHierarchyYaml(10_000, 10)).items)).toHaveLength(10_000);
    expect(codes(largeHierarchyYaml(10_001, 10))).toEqual(['too-many-nodes']);
    expect(codes(largeHierarchyYaml(100, 1))).toEqual([]);
    expect(codes(largeHierarchyYaml(101, 1))).toEqual(['too-deep']);
    expect(codes(`${'a'.repeat(6e6)}:`)).toEqual(['too-large']);
    const doubling = Array.from(
      { length: 40 },
      (_, n) => `k${n + 1}: &a${n + 1} { x: *a${n}, y: *a${n} }`,
    );
    expect(codes(`k0: &a0 { x: }\n${doubling.join('\n')}`)).toEqual(['runaway-aliases']);
  });

  test('any text gives a model or positioned errors', async () => {
    const piece = fc.constantFrom(...'\n\n  ::#"\'-[]{}&*ab', '_meta', 'link', '...', '\n  ');
    await fc.assert(
      fc.property(fc.array(piece, { maxLength: 30, size: 'max' }), (pieces) => {
        const text = pieces.join('');
        for (const { line } of problemsOf(parseHierarchy, text)) {
          expect(line).toBeLessThanOrEqual(text.split('\n').length);
        }
      }),
    );
  });
});

describe('typed data', () => {
  test('gives the same model as YAML, with that YAML as its source', () => {
    const defined = defineHierarchy({
      type: 'filesystem',
      items: [{ name: 'src', description: '`x`', children: ['a.ts', '...'] }],
    });
    expect(shape(defined.items)).toEqual([['src', ['a.ts', '...']]]);
    expect(parse(defined.source)).toEqual(defined);
    expect(Object.keys(defined)).not.toContain('source');
  });

  test('names the way to each fault, and stops at a loop', () => {
    const found = problemsOf(defineHierarchy, { items: [{ children: [] }, 'a', 'a', '_meta'] });
    expect(found.map(({ path, code }) => `${path} ${code}`)).toEqual([
      'items[0] missing-field',
      'items[2] duplicate-key',
      'items[3] invalid-name',
    ]);
    const loop = { name: 'a', children: [] };
    loop.children.push(loop, loop);
    expect(problemsOf(defineHierarchy, { items: [loop] })[0].code).toBe('too-deep');
  });
});

test.each([
  ['folder', ['src', 'v1.0/', 'profile', 'build', 'a.b/c']],
  ['file', ['a.ts', '.gitignore', 'Makefile', 'LICENSE', 'LICENSE-MIT', 'Dockerfile', 'bin/CNAME']],
  [undefined, ['(root)']],
])('the icon is %s for %j', (icon, names) => {
  expect(names.map((name) => iconOf({ name }))).toEqual(names.map(() => icon));
});

test('a name with a dot is a folder if it has children, and an ellipsis has no icon', () => {
  expect(iconOf({ name: '.github', children: [{ name: 'a' }] })).toBe('folder');
  expect(iconOf({ name: 'more', ellipsis: true })).toBeUndefined();
});
