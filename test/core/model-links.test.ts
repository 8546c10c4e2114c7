import { expect, test } from 'vitest';
import { defineChecklist } from '../../src/features/checklist/index.ts';
import { withResolvedLinks } from '../../src/core/model-links.ts';

const toUrl = (href) => href.replace('./a.md', '/a/');
const defined = defineChecklist({ items: ['[./a.md](./a.md)'] });

test('links change, and text and source do not', () => {
  const linked = withResolvedLinks(defined, toUrl);
  expect(linked.items).toMatchObject([
    { name: './a.md', url: '/a/', text: { spans: [{ href: '/a/', spans: ['./a.md'] }] } },
  ]);
  expect([linked.source, defined.items[0].url]).toEqual([defined.source, './a.md']);
});

test('there is no copy if no link changes, or if the model is a fence’s', () => {
  expect(withResolvedLinks(defined, (href) => href)).toBeUndefined();
  expect(withResolvedLinks(structuredClone(defined), toUrl)).toBeUndefined();
});
