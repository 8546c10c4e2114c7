import { expect, test } from 'vitest';
import { fenceKinds } from '../../src/features.ts';
import { parseOptions } from '../../src/options.ts';

test('all but Obsidian is on by default, and each feature can be off', () => {
  expect(parseOptions()).toMatchObject({ links: {}, d2: {}, agents: {}, obsidian: false });
  const off = { links: false, d2: false, agents: false, obsidian: false };
  expect(parseOptions(off)).toEqual(off);
});

test.each([
  [{ link: {} }, 'Unknown option "link". Did you mean "links"?'],
  [
    { links: { rules: [{ wikilink: true }] } },
    'links.rules[0]: Unknown option "wikilink". Did you mean "wikiLink"?',
  ],
  [
    { links: { output: 'htm' } },
    'links.output: Invalid option: expected one of "html"|"markdown". Found "htm".',
  ],
  [{ links: 'yes' }, 'links: Invalid input: expected object, received string. Found "yes".'],
])('%j is refused with what to do', (options, message) => {
  expect(() => parseOptions(options)).toThrow(message);
});

test('every kind has all its strings in all seven languages', () => {
  for (const { translations } of fenceKinds) {
    expect(Object.keys(translations).sort()).toEqual(['ar', 'de', 'en', 'es', 'fr', 'ja', 'zh']);
    for (const labels of Object.values(translations)) {
      expect(Object.keys(labels).sort()).toEqual(Object.keys(translations.en).sort());
    }
  }
});
