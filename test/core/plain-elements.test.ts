import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { keepElements, plainElements } from '../../src/core/plain-elements.ts';
import { defineChecklist } from '../../src/features/checklist/index.ts';
import { defineSelector } from '../../src/features/selector/index.ts';
import { hostileText } from '../support/arbitraries.ts';

const sketch = (elements) =>
  elements
    .map((each) => (each.tag ? `${each.tag}(${each.href ?? ''}${sketch(each.children)})` : each))
    .join('');

test.each([
  ['- a\n  - `b`\n\n> *c*', 'ul(li(p(a)ul(li(p(code(b))))))blockquote(p(em(c)))'],
  ['## Title\n\n![A lamp](a.png)', 'p(strong(Title))p(A lamp)'],
  ['<div>\n**a**\n</div>', 'p(<div>\nstrong(a)\n</div>)'],
  [':::tip[Hint]\nLook.\n\n:::', 'p(Hint: Look.)'],
  ['```md\n:::note\n```', 'pre(:::note)'],
  ['| a | b |\n|---|---|', 'pre(| a | b |\n|---|---|)'],
  ['[a][1]\n\n[1]: /b/', 'p(a(/b/a))'],
])('%j becomes plain elements', (markdown, expected) => {
  expect(sketch(plainElements(markdown))).toBe(expected);
});

test('any text gives elements, and a flood of markup is shown as written', async () => {
  await fc.assert(fc.property(hostileText, (text) => Array.isArray(plainElements(text))));
  const flood = '*a '.repeat(30_000);
  expect(sketch(plainElements(flood))).toBe(`pre(${flood})`);
  expect(sketch(plainElements(`${'>'.repeat(1500)} deep`))).toContain('deep');
});

test('typed data of each kind has elements, which published JSON leaves out', () => {
  const { results } = defineSelector({
    id: 's',
    questions: { m: { text: 'Manager', answers: ['npm', 'pnpm'] } },
    results: [{ body: '`{{m}}`' }],
  });
  const { items } = defineChecklist({ id: 'c', items: [{ text: 'Task', details: '- a\n- b' }] });
  expect(sketch(results[0].body.elements)).toBe('p(code({{m}}))');
  expect(sketch(items[0].details.elements)).toBe('ul(li(p(a))li(p(b)))');
  expect(JSON.stringify(results[0].body)).toBe('{"markdown":"`{{m}}`"}');
  expect(JSON.parse(JSON.stringify(results, keepElements))).toEqual(results);
});
