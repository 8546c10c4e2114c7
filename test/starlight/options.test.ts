import { expect, test } from 'vitest';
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
