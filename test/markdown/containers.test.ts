import { unified } from '@astrojs/markdown-remark';
import remarkDirective from 'remark-directive';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { applyPatches } from '../../src/core/apply-patches.ts';
import { Report } from '../../src/core/diagnostic.ts';
import { defineFenceKind } from '../../src/core/fence.ts';
import { findMarks } from '../../src/core/marks.ts';
import { toStaticHtml } from '../../src/core/static-html.ts';
import { fenceOfMark } from '../../src/markdown/fence-marks.ts';
import { addToProcessor } from '../../src/markdown/processors.ts';
import { markdownPasses } from '../../src/site/markdown-passes.ts';
import { resolveMarks } from '../../src/site/resolve-marks.ts';
import { createDocs, createProcessor, DOCS } from '../support/markdown.ts';
import { brief } from '../support/problems.ts';

/** Each block is a part, but for a `::setting` line. */
const box = defineFenceKind({
  name: 'box',
  component: 'Box',
  attributes: z.object({ id: z.string().optional() }),
  compile: () => undefined,
  container: {
    parts: ({ nodes }) =>
      nodes.map((node, n) => ({
        name: node.type === 'leafDirective' ? undefined : `block ${n}`,
        nodes: [node],
      })),
    compile: ({ nodes, attributes, label, anchorOf, locate }) => ({
      model: { type: 'box', version: 1, id: attributes.id?.value },
      props: { label: label?.value, anchor: anchorOf(nodes[0]), at: locate(nodes[0]) },
    }),
  },
});

async function render(text, name, directive = true) {
  const { site } = createDocs({ 'page.md': text, 'other.md': '---\ntitle: Other\n---' });
  site.kinds.push(box);
  const processor =
    name === 'satteri'
      ? createProcessor(name, { directive })
      : unified({ remarkPlugins: directive ? [remarkDirective] : [] });
  addToProcessor(processor, markdownPasses(site));
  const file = `${DOCS}/page.md`;
  const fileURL = new URL(`file://${site.settings.root}/${file}`);
  const renderer = await processor.createRenderer({ syntaxHighlight: false });
  const { code } = await renderer.render(text, { fileURL, frontmatter: {} });
  const report = new Report();
  const parts = applyPatches(code, await resolveMarks(site, findMarks(code), { file, report }));
  return {
    parts,
    view: parts.find((part) => part.patch),
    problems: report.diagnostics.map(brief),
    marked: findMarks(code).flatMap((mark) =>
      mark.type === 'fence' ? fenceOfMark(mark, file) : [],
    ),
    listed: site.pages.read(file).fences(site.kinds),
  };
}

const PAGE = `## Done

::::box[A label]{id="a"}
## Done

::setting{x="1"}

See [[Other]].

\`\`\`checklist {id="c"}
- [ ] Task
\`\`\`
::::

After.`;

describe.each(['satteri', 'unified'])('%s', (name) => {
  test('a view gets the model and the named parts, with their links and fences', async () => {
    const { view, problems, marked, listed } = await render(PAGE, name);
    expect(problems).toEqual([]);
    expect(view.patch).toMatchObject({
      model: { id: 'a' },
      props: { label: 'A label', anchor: 'done-1', at: { line: 4, column: 1 } },
    });
    const named = Object.fromEntries(view.named);
    expect(Object.keys(named)).toEqual(['block 0', 'block 2', 'block 3']);
    expect(toStaticHtml(named['block 0']).trim()).toBe('<h2 id="done-1">Done</h2>');
    expect(toStaticHtml(named['block 2'])).toMatch(/<a href="\/other\/"[^>]*>Other<\/a>/);
    expect(named['block 3'].find((part) => part.patch).patch.view).toBe('Checklist');
    expect(listed).toEqual(marked);
  });

  test('static HTML reads as the document', async () => {
    const html = toStaticHtml((await render(PAGE, name)).parts);
    expect(
      html
        .replace(/<[^>]*>/g, ' ')
        .replace(/\s+/g, ' ')
        .trim(),
    ).toBe('Done A label Done See Other . - [ ] Task After.');
    expect(html).not.toContain('wf-patch');
  });

  test('a container in a list keeps its positions', async () => {
    const { view } = await render('1. Step\n\n   :::box\n   ## In\n\n   Text\n   :::\n', name);
    expect(view.patch).toMatchObject({
      source: '## In\n\nText',
      props: { at: { line: 4, column: 4 } },
    });
  });

  test.each([
    [':::box\n## A\n\n:::note\nHi\n:::\n\n## B\n:::', '6:1 error container-closed-early'],
    ['::::box\n## A\n\n:::note\nHi\n:::', '1:1 error unclosed-container'],
    ['::::box{src="x"}\n## A\n::::', '1:9 warning unknown-field'],
  ])('%j', async (text, problem) => {
    expect((await render(text, name)).problems).toEqual([problem]);
  });

  test('without directives, it stays text and gets a warning', async () => {
    const { parts, problems } = await render('::::box{id="a"}\n\n## A\n\n::::', name, false);
    expect(problems).toEqual(['1:1 warning unparsed-container']);
    expect(toStaticHtml(parts)).toContain('<p>::::box{id=');
  });
});
