import { expect, test } from 'vitest';
import { slugOfPath } from '../../src/features/obsidian/pages/places.ts';
import { convert } from '../obsidian/support.ts';
import { fixture } from './fixture.ts';

// A vault, and the URLs that each release added for it. Readers have bookmarked URLs like these.
const { vault, urls } = JSON.parse(fixture('obsidian-urls.json'));

test.each(Object.keys(urls))('the URLs of %s are still pages or redirects', async (release) => {
  const { files, folderPages, redirects } = await convert(vault, { starlight: true });
  const pages = Object.entries({ ...files, ...folderPages }).map(
    ([path, text]) =>
      `/${/^slug: (.*)/m.exec(text)?.[1] ?? slugOfPath(`notes/${path.slice(0, -3)}`)}`,
  );
  expect([...pages, ...Object.keys(redirects)]).toEqual(expect.arrayContaining(urls[release]));
  for (const target of Object.values(redirects)) {
    expect(pages).toContain(decodeURI(target).slice(0, -1));
  }
});
