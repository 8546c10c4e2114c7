import * as fc from 'fast-check';
import { JSDOM } from 'jsdom';
import { describe, expect, test } from 'vitest';
import { layOut } from '../../src/core/svg/layout.ts';
import { wrap } from '../../src/core/svg/wrap.ts';
import { defineHierarchy, parseHierarchy } from '../../src/features/hierarchy/index.ts';
import { hierarchyToSvg } from '../../src/features/hierarchy/to-svg.ts';
import { parseTree } from '../../src/features/tree/index.ts';
import { treeToSvg } from '../../src/features/tree/to-svg.ts';
import { hostileText } from '../support/arbitraries.ts';
import { FILES_YAML } from '../support/kit.ts';
import { CACHE_YAML, chainYaml } from '../support/trees.ts';

const parser = new new JSDOM().window.DOMParser();
const read = (svg) => parser.parseFromString(svg, 'image/svg+xml').documentElement;
const all = (svg, selector, name) =>
  [...svg.querySelectorAll(selector)].map((each) =>
    name ? each.getAttribute(name) : each.textContent,
  );
const paragraph = (text) => [{ text, ink: 'strong' }];
const linesOf = (text, width) =>
  wrap(paragraph(text), width).map(({ runs }) => runs.map((run) => run.text).join(''));

describe('wrapping', () => {
  test.each([
    ['between words', 'one two three', ['one two', 'three']],
    ['after a slash', 'abc/defghi', ['abc/', 'defghi']],
    ['after a hyphen', 'abc-defghi', ['abc-', 'defghi']],
    ['inside a long word', 'aaaaaaaaaa', ['aaaaaaa', 'aaa']],
    ['in Japanese, but not before a full stop', 'あいうえ。お', ['あいう', 'え。お']],
    ['around an emoji, never through it', '👨‍👩‍👧🇯🇵👍🏽👨‍👩‍👧', ['👨‍👩‍👧🇯🇵👍🏽', '👨‍👩‍👧']],
  ])('breaks %s', (_, text, lines) => expect(linesOf(text, 60)).toEqual(lines));

  test('loses nothing, and no line is too wide', async () => {
    await fc.assert(
      fc.property(fc.string({ unit: 'grapheme', maxLength: 60, size: 'max' }), (text) => {
        expect(linesOf(text, 90).join('').replace(/\s/g, '')).toBe(text.replace(/\s/g, ''));
        for (const { width } of wrap(paragraph(text), 90)) expect(width).toBeLessThan(90.001);
      }),
    );
  });
});

test('no box or connector covers another box, and all lie within the drawing', async () => {
  const text = fc.lorem({ maxCount: 12 }).map(paragraph);
  const figures = (depth) =>
    fc.record({
      label: text,
      paragraphs: fc.array(text, { minLength: 1, maxLength: 2 }),
      box: fc.constant('neutral'),
      children: depth ? fc.array(figures(depth - 1), { maxLength: 3 }) : fc.constant([]),
    });
  const overlap = (a, b) =>
    Math.min(a.x + a.width, b.x + b.width) - Math.max(a.x, b.x) > 1e-6 &&
    Math.min(a.y + a.height, b.y + b.height) > Math.max(a.y, b.y);
  await fc.assert(
    fc.property(figures(2), fc.nat(400), (root, indent) => {
      const { boxes, connectors, width, height } = layOut({
        roots: [root],
        indent,
        textWidth: 150,
      });
      for (const box of boxes) {
        expect([...boxes, ...connectors].filter((other) => overlap(box, other))).toEqual([box]);
        expect(box.x + box.width).toBeLessThan(width);
        expect(box.y + box.height).toBeLessThan(height);
      }
    }),
  );
});

describe('a tree', () => {
  const tree = parseTree(CACHE_YAML);

  test('has its labels, sentiments by colour, icon and word, and a numbered outline', () => {
    const svg = read(treeToSvg(tree, { labels: { positive: 'Gut' } }));
    expect(all(svg, 'text')).toEqual(expect.arrayContaining(['Yes', 'Never', 'Gut']));
    const sentiments = ['positive', 'indeterminate', 'negative', 'indeterminate'];
    expect(all(svg, '[data-icon]', 'data-icon')).toEqual(sentiments);
    expect(all(svg, 'rect.wf-ink-negative')).toHaveLength(1);
    expect(svg.getAttribute('aria-label')).toContain('Is the page the same for all?');
    expect(all(svg, 'desc')[0]).toContain('\n1.1.2. Daily: It depends – Cache it briefly\n');
  });

  test('honours indentWidth', () => {
    const lefts = (indentWidth) => [
      ...new Set(all(read(treeToSvg({ ...tree, indentWidth }, { inline: true })), 'rect', 'x')),
    ];
    expect([lefts(40), lefts(100)]).toEqual([
      ['4', '44', '84'],
      ['4', '104', '204'],
    ]);
  });

  test('draws a shared question once, so 2^60 paths stay small', () => {
    const svg = treeToSvg(parseTree(chainYaml(60)));
    expect(all(read(svg), 'text').filter((line) => line === 'Question 59')).toHaveLength(1);
    expect(svg.length).toBeLessThan(150_000);
  });
});

describe('a hierarchy', () => {
  const files = { ...parseHierarchy(FILES_YAML), hierarchyType: 'filesystem' };

  test('has icons, italic descriptions, links under the base and a dotted ellipsis', () => {
    const svg = read(hierarchyToSvg(files, { base: '/docs/' }));
    expect(all(svg, '[data-icon]', 'data-icon').join()).toBe('folder,folder,file,folder,file,file');
    expect(all(svg, '[font-style="italic"]')).toContain('Other files');
    expect(all(svg, 'a', 'href')).toEqual(['/docs/plain/', '/docs/plain/']);
    expect(all(svg, 'path[stroke-dasharray]')).toHaveLength(1);
    expect(hierarchyToSvg(files, { noIcons: true })).not.toContain('data-icon');
  });

  test('a file brings its own colours, and its size follows its content', () => {
    const [small, large] = [parseHierarchy('a:'), files].map((each) => read(hierarchyToSvg(each)));
    expect(small.namespaceURI).toBe('http://www.w3.org/2000/svg');
    expect(all(small, 'style')[0]).toContain('prefers-color-scheme:dark');
    expect([small.getAttribute('viewBox'), small.getAttribute('role')]).toEqual([
      '-12 -12 41 56',
      'img',
    ]);
    expect(Number(large.getAttribute('height'))).toBeGreaterThan(200);
    expect(hierarchyToSvg(files, { inline: true })).not.toContain('<style');
  });

  test('a highlighted name is bold, and nothing has a style attribute', () => {
    const svg = hierarchyToSvg(parseHierarchy('- **a.ts**\n- b.ts'), { inline: true });
    expect(all(read(svg), '[font-weight]')).toEqual(['a.ts']);
    expect(svg).not.toContain('style=');
  });

  test('in Arabic it runs from right to left', () => {
    const svg = read(hierarchyToSvg(parseHierarchy('المشروع:\n  المصدر:')));
    const [parent, child] = all(svg, 'text', 'x').map(Number);
    expect([svg.getAttribute('direction'), parent - child]).toEqual(['rtl', 24]);
  });

  test('any text stays text, in well-formed XML', async () => {
    await fc.assert(
      fc.property(hostileText, (text) => {
        const items = [{ name: text, description: text, link: text }];
        const svg = read(hierarchyToSvg(defineHierarchy({ items }, { onWarning() {} })));
        for (const { localName } of [svg, ...svg.querySelectorAll('*')]) {
          expect(localName).toMatch(/^(svg|title|desc|style|rect|g|text|tspan|a)$/);
        }
        const shown = all(svg, 'text')
          .join('')
          .replace(/[\s\ufffd]/g, '');
        expect(shown).toContain(text.replace(/[\s\p{Cc}]/gu, ''));
      }),
    );
  });
});
