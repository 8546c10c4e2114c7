import { expect, test } from 'vitest';
import { defineChecklist } from '../../src/features/checklist/index.ts';
import { withResolvedLinks } from '../../src/core/model-links.ts';

const toUrl = { resolveLink: async (href) => href.replace('./a.md', '/a/') };
const defined = defineChecklist({ items: ['[./a.md](./a.md)'] });

test('links change, and text and source do not', async () => {
  const linked = await withResolvedLinks(defined, toUrl);
  expect(linked.items).toMatchObject([
    { name: './a.md', url: '/a/', text: { spans: [{ href: '/a/', spans: ['./a.md'] }] } },
  ]);
  expect([linked.source, defined.items[0].url]).toEqual([defined.source, './a.md']);
});

test('there is no copy if no link changes, or if the model is a fence’s', async () => {
  expect(await withResolvedLinks(defined, { resolveLink: (href) => href })).toBeUndefined();
  expect(await withResolvedLinks(structuredClone(defined), toUrl)).toBeUndefined();
});
