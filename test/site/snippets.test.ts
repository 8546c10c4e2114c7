import * as fc from 'fast-check';
import { Parser } from 'htmlparser2';
import { describe, expect, test } from 'vitest';
import { Report } from '../../src/core/diagnostic.ts';
import { hostileText } from '../support/arbitraries.ts';
import { createDocs, DOCS } from '../support/markdown.ts';
import { page } from '../support/page.ts';
import { brief } from '../support/problems.ts';

const PAGES = {
  'guides/setup.md': page('Setup'),
  'staff.md': page('Staff', '', 'wayfinder: { private: true }\n'),
  'data/my pic.png': 'picture',
};

describe.each(['satteri', 'unified'])('on %s', (processor) => {
  const createSite = () => createDocs(PAGES, { processor, routing: { base: '/docs' } }).site;

  async function render(markdown, shownOn = 'guides/setup.md', site = createSite()) {
    const report = new Report();
    const { renderMarkdown } = site.projectFor(`${DOCS}/${shownOn}`).services(report);
    const html = await renderMarkdown(markdown, {
      file: `${DOCS}/data/a.yaml`,
      line: 10,
      column: 5,
    });
    return { html, problems: report.diagnostics.map(brief), files: [...site.assets.files.keys()] };
  }

  test('links, wikilinks and images are resolved from the data file', async () => {
    const { html, problems, files } = await render(
      '[a](../guides/setup.md#x) [b](/plain/) [[setup]] ![Pic](./my%20pic.png) ![[my pic.png]]',
    );
    expect(html.match(/(?<=href="|src=")[^"]*/g)).toEqual([
      '/docs/guides/setup/#x',
      '/docs/plain/',
      '/docs/guides/setup/',
      ...Array(2).fill(`/_astro/${files[0]}`),
    ]);
    expect([problems, files]).toEqual([[], [expect.stringMatching(/^my_pic\.\w{12}\.png$/)]]);
  });

  test('an image by reference is found too', async () => {
    const { html, files } = await render('![Pic][pic]\n\n[pic]: ./my%20pic.png');
    expect(html).toContain(`src="/_astro/${files[0]}"`);
  });

  test('a private page’s image is in the page, and in no file', async () => {
    const { html, files } = await render('![Pic](./my%20pic.png)', 'staff.md');
    expect([html, files]).toEqual([expect.stringContaining('src="data:image/png;base64,'), []]);
  });

  test('problems have their place in the data file', async () => {
    const { problems } = await render('Text\n\n[[gone]] ![x](./gone.png) [y](javascript:x)');
    expect(problems.toSorted()).toEqual([
      '12:14 error missing-file',
      '12:31 warning unsafe-link',
      '12:5 warning missing-page',
    ]);
  });

  test('no text becomes a script, an event handler or a link that runs code', async () => {
    const site = createSite();
    const hostile = fc.oneof(
      hostileText,
      fc.constantFrom(
        '[<b onclick=x>a</b>](javascript:x)',
        '<javascript:x>',
        '[a]\n\n[a]: javascript:x',
        '\n:::div{onclick=x}\na\n:::\n',
        ':script[x]',
        '[[setup|<img src=x onerror=x>]]',
        '[![a](javascript:x)](javascript:x)',
      ),
    );
    await fc.assert(
      fc.asyncProperty(fc.array(hostile, { maxLength: 3 }), async (texts) => {
        const found = [];
        const onopentag = (name, attributes) =>
          found.push(name, ...Object.entries(attributes).flat());
        new Parser({ onopentag }).end((await render(texts.join(' '), undefined, site)).html);
        expect(found.filter((each) => /^(script$|b$|on[a-z]+$|javascript:)/.test(each))).toEqual(
          [],
        );
      }),
    );
  });
});
