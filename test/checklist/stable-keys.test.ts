import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { Report } from '../../src/core/diagnostic.ts';
import { startOf } from '../../src/core/position.ts';
import { parseChecklist } from '../../src/features/checklist/index.ts';
import { readMarkdownChecklist } from '../../src/features/checklist/read-markdown.ts';

const keys = (text) => parseChecklist(text, { onWarning() {} }).items.map(({ key }) => key);

// The few names repeat, so that there are twins, and "a b" is what "a" and its details would join to.
const item = fc.record({
  level: fc.nat(2),
  text: fc.constantFrom('a', 'b', 'a b', '[a](#x)', '**b**'),
  bullet: fc.constantFrom('-', '1.'),
  heading: fc.constantFrom('', '## a\n', '**b**\n', '\n### b\n\nText\n\n', '<!-- a -->\n'),
  details: fc.constantFrom('', '\nb', '- b\n- a', '```\n- [ ] a\n```', '\n**a**', ':::tip\nb\n:::'),
});

function write(items, isExtended) {
  let level = -1;
  const lines = items.map((each) => {
    level = Math.min(each.level, level + 1);
    const margin = '   '.repeat(level);
    if (!isExtended) return `${margin}- [ ] ${each.text}\n`;
    const details = each.details && `${each.details.replace(/^(?=.)/gm, `${margin}   `)}\n`;
    return `${level === 0 ? each.heading : ''}${margin}${each.bullet} [ ] ${each.text}\n${details}`;
  });
  return lines.join('');
}

test('adding headings, details, numbers or comments changes no key, and lends none', async () => {
  await fc.assert(
    fc.property(fc.array(item, { minLength: 1 }), (items) => {
      const before = keys(write(items, false));
      const after = parseChecklist(write(items, true), { onWarning() {} }).items;
      expect(after.map(({ key }) => key)).toEqual(before);
      expect(after.filter(({ formerKey }) => before.includes(formerKey))).toEqual([]);
    }),
  );
});

test('a key does not depend on the title of the page that a wikilink leads to', () => {
  const resolveWikilink = () => ({ href: '/setup/', label: 'Getting set up' });
  const context = { report: new Report(), resolveWikilink };
  const { items } = readMarkdownChecklist('- [ ] Read [[setup]]', startOf('a.md'), context);
  expect(items).toMatchObject([{ name: 'Read Getting set up', key: 'read-[[setup]]' }]);
});
