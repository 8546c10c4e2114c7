import { expect, test } from 'vitest';
import { localesOf } from '../../src/site/locales.ts';
import { createDocs } from '../support/markdown.ts';
import { page } from '../support/page.ts';

test('as in Starlight, a locale key with capitals does not match the lower-case ids of its folder', () => {
  const routing = localesOf(undefined, { locales: { root: {}, 'zh-CN': {} } });
  const docs = createDocs(
    { 'zh-CN/tea.md': page('Cha'), 'zh-CN/cup.md': page('Bei') },
    { routing },
  );
  expect(docs.resolve('cup', 'zh-CN/tea.md').href).toBe('/zh-cn/cup/');
  expect(docs.pages.pageAt('zh-cn/tea')).toMatchObject({ title: 'Cha', locale: '' });
});
