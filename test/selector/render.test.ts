import { createSatteriMarkdownProcessor } from '@astrojs/markdown-satteri';
import * as fc from 'fast-check';
import { DomUtils, parseDocument } from 'htmlparser2';
import { expect, test } from 'vitest';
import { defineSelector } from '../../src/features/selector/index.ts';
import { renderBodies } from '../../src/features/selector/render/bodies.ts';
import { hostileText } from '../support/arbitraries.ts';

// This is plain Astro's processor, which highlights with Shiki.
const processor = await createSatteriMarkdownProcessor({});

async function render(
  body,
  insert = 'linux',
  toHtml = async (text) => (await processor.render(text)).code,
) {
  const questions = {
    host: { text: 'Host', input: 'text', default: 'example.com' },
    os: { text: 'System', answers: { linux: { insert } } },
  };
  const selector = defineSelector({ id: 'a', questions, results: [{ body }] }, { onWarning() {} });
  const document = parseDocument((await renderBodies(selector, toHtml))[0]);
  const all = (test) => DomUtils.findAll(test, document);
  all(({ attribs }) => attribs.class === 'wf-if-static').forEach(DomUtils.removeElement);
  return { text: DomUtils.textContent(document).trim(), all };
}

test.each(['sh', 'json', 'js', 'yaml', 'html', 'text'])(
  'Shiki keeps placeholders whole in %s',
  async (language) => {
    const code = 'a-{{os}} "\\{{os}}" <{{ os }}{{host}}> 1.{{os}} & ${{ secrets.TOKEN }} ꀖ';
    const { text, all } = await render(`\`\`\`${language}\n${code}\n\`\`\``);
    expect(text).toBe('a-linux "\\linux" <linuxexample.com> 1.linux & ${{ secrets.TOKEN }} ꀖ');
    expect(all(({ attribs }) => 'data-slot' in attribs)).toHaveLength(5);
    expect(all(({ attribs }) => attribs.class?.includes('astro-code'))).toHaveLength(1);
  },
);

test.each([
  ['[a](/{{os}}.zip)', 'linux', '/linux.zip'],
  ['[a]({{os}})', 'javascript:alert(1)', undefined],
  ['[a](https://{{host}}/{{os}})', 'linux', undefined],
  ['[a](/{{os}})', 'from-{{host}}', undefined],
  ['[a](/{{os.file}}.zip)', { file: 'tux' }, '/tux.zip'],
])('the link %s with %s leads to %s', async (body, insert, href) => {
  const [link] = (await render(body, insert)).all(({ name }) => name === 'a');
  expect(link.attribs.href).toBe(href);
  expect(link.attribs['data-slots'] ?? '').not.toContain('host');
});

test('each code block is asked to wrap, unless its author has decided', async () => {
  const blocks = (...infos) => infos.map((info) => `~~~~${info}\n~~~sh\n~~~~`).join('\n');
  const { text } = await render(
    blocks('', 'sh title="a"', 'sh wrap=false'),
    'a',
    async (each) => each,
  );
  expect(text).toBe(blocks('plaintext wrap', 'sh title="a" wrap', 'sh wrap=false'));
});

test('an inserted value stays text, in an element and in an attribute', async () => {
  const toHtml = async (text) => `<p title="&quot;${text}">&lt;${text}<br/></p>`;
  await fc.assert(
    fc.asyncProperty(hostileText, async (insert) => {
      const { text, all } = await render('{{os}}.', insert, toHtml);
      expect(text).toBe(`<${insert}.`);
      expect(all(() => true).map(({ name }) => name)).toEqual(['p', 'span', 'span', 'br']);
      expect(all(() => true)[0].attribs.title).toBe(`"${insert}.`);
    }),
  );
});
