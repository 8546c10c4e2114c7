import { join } from 'node:path';
import { expect, test } from 'vitest';
import { createHtmlReader } from '../../src/features/agents/read-html.ts';
import { tempFolder } from '../support/files.ts';

test('pages of any size are read whole, without a sidebar that holds no model', () => {
  const long = `<main>${'é'.repeat(100_000)}</main>`;
  const withModel = '<head></head><nav data-model></nav><main></main>';
  const pages = [
    ['<head></head><nav>Sidebar</nav><main>A</main>', '<head></head><main>A</main>'],
    [long, long],
    ['', ''],
    [withModel, withModel],
  ];
  const folder = tempFolder(Object.fromEntries(pages.map(([html], n) => [`${n}.html`, html])));
  const read = createHtmlReader('data-model');
  expect(pages.map((_, n) => read(join(folder, `${n}.html`)))).toEqual(
    pages.map(([, html]) => html),
  );
});
