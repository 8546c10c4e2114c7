import * as fc from 'fast-check';
import { fromMarkdown } from 'mdast-util-from-markdown';
import { expect, test } from 'vitest';
import { escapeMarkdown, fencedBlock } from '../../src/core/markdown-text.ts';
import { defineChecklist } from '../../src/features/checklist/index.ts';
import { defineHierarchy } from '../../src/features/hierarchy/index.ts';
import { fenceKinds } from '../../src/features.ts';
import { placesOf } from '../../src/markdown/known-links.ts';
import { refreshLinks } from '../../src/markdown/link-marker.ts';
import { markdownTwin } from '../../src/features/agents/markdown-copy.ts';
import { hostileText } from '../support/arbitraries.ts';
import { createDocs, DOCS, SECRET } from '../support/markdown.ts';
import { page } from '../support/page.ts';

function twinOf(name, body, components = []) {
  const pages = {
    [name]: page('A *title*', body),
    'other.md': page('Other'),
    'files.yaml': 'src:\r\n  "```":\r\n',
  };
  const { docs, links, root } = createDocs(pages, { routing: { base: '/docs' } });
  const context = {
    docs,
    kinds: fenceKinds({ root, cacheDir: root }),
    resolve: (link) => links.resolve(link),
    components,
  };
  const twin = markdownTwin(docs.describe(`${DOCS}/${name}`), context);
  expect(twin).toMatch(/^# A \\\*title\\\*\n\n/);
  return twin.slice(twin.indexOf('\n\n') + 2).trimEnd();
}

test('wikilinks are resolved, and comments go, but not from code', () => {
  const code = '`[[other]] <!-- kept -->`\n\n```checklist {id="a"}\n- [ ] As  written\n```';
  expect(
    twinOf(
      'a.md',
      `<!--\nSecret\n-->\n\n[[other|*It*]] [[other]] [[no_pe*]]<!-- secret -->\n\n${code}\n\n<!-- unclosed`,
    ),
  ).toBe(`[*It*](/docs/other/) [other](/docs/other/) no_pe\\*\n\n${code}`);
});

test('a src file is inlined, inside a list too', () => {
  expect(
    twinOf('a.md', '- Item\n\n  ```hierarchy {type="filesystem" src="./files.yaml"}\n  ```'),
  ).toBe('- Item\n\n  ````hierarchy {type="filesystem"}\n  src:\n    "```":\n  ````');
});

const IMPORTS = `import { Checklist as List, Hierarchy } from 'starlight-wayfinder/components';\nexport const secret = 1;\n\n`;
const list = (text) => defineChecklist({ id: text, title: 'A "list"', items: [text] });
const listFence = (text) =>
  `\`\`\`checklist {id="${text}" title="A \\"list\\""}\n- [ ] ${text}\n\`\`\``;

test('MDX loses its imports and comments, and each component becomes its fence', () => {
  const body = `${IMPORTS}{/* Secret */}\n\n<List checklist={a} />\n\nText{/* secret */} {1 + 1}\n\n<Hierarchy hierarchy={h} />\n\n<List checklist={b} />`;
  expect(twinOf('a.mdx', body, [list('a'), defineHierarchy({ items: ['x'] }), list('b')])).toBe(
    `${listFence('a')}\n\nText {1 + 1}\n\n\`\`\`hierarchy {type="generic"}\n"x":\n\`\`\`\n\n${listFence('b')}`,
  );
});

test('MDX that needs a plugin to be parsed still loses its comments', () => {
  const body = `${IMPORTS}## A {#id}\n\n[[other]]{/* secret\n\nsecret */}`;
  expect(twinOf('a.mdx', body)).toBe('## A {#id}\n\n[other](/docs/other/)');
});

test('a model inside a component of the site’s own comes last', () => {
  expect(twinOf('a.mdx', '<Release />\n\nText', [list('a')])).toBe(
    `<Release />\n\nText\n\n${listFence('a')}`,
  );
});

test('any text stays text, in a line and in a fence', async () => {
  await fc.assert(
    fc.property(
      hostileText.filter((text) => !text.includes('\0')),
      (text) => {
        const [line, block] = fromMarkdown(
          `x ${escapeMarkdown(text)} x\n\n${fencedBlock('a', `${text}.`)}`,
        ).children;
        expect(line.children).toMatchObject([
          { type: 'text', value: `x ${text.replace(/\s+/g, ' ')} x` },
        ]);
        expect(block.value).toBe(`${text}.`);
      },
    ),
  );
});

test.each([
  'é😀 [[other]][^1] `[[other]]`\n\n[^1]: [[nope]]\n\n-\t[[other|a]]\n\n| a |\n|-|\n| [[other\\|b]] |',
  '[[other|`]]`]] [[other]]',
])('the links that rendering found give the same twin as parsing %j does', async (body) => {
  const site = createDocs({ 'a.md': page('A', body), 'other.md': page('Other') });
  let rendered;
  await refreshLinks(
    await site.compile('a.md'),
    { secret: SECRET, docsFolder: DOCS },
    async (marked) => ((rendered = marked), []),
  );
  const context = {
    docs: site.docs,
    kinds: [],
    resolve: (link) => site.links.resolve(link),
    components: [],
  };
  const from = site.docs.describe(`${DOCS}/a.md`);
  expect(rendered.length).toBeGreaterThan(1);
  expect(markdownTwin(from, { ...context, rendered: placesOf(rendered) })).toBe(
    markdownTwin(from, context),
  );
});
