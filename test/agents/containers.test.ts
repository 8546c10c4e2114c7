import { expect, test } from 'vitest';
import { z } from 'zod';
import { Report } from '../../src/core/diagnostic.ts';
import { escapeHtml } from '../../src/core/escape.ts';
import { defineFenceKind } from '../../src/core/fence.ts';
import { compileFence } from '../../src/markdown/compile-fence.ts';
import { createDocs, DOCS } from '../support/markdown.ts';
import { page } from '../support/page.ts';
import { copyAt, readPages } from './support.ts';

/** Its model holds each block as it was written. */
const box = defineFenceKind({
  name: 'box',
  component: 'Box',
  attributes: z.object({ id: z.string().optional() }),
  attributesOf: () => ({}),
  compile: () => undefined,
  container: {
    parts: () => [],
    compile: ({ nodes, sourceOf }) => ({
      model: { type: 'box', version: 1, blocks: nodes.map((node) => ({ text: sourceOf(node) })) },
      props: {},
    }),
  },
});

const container = (text) => `::::box[Label]{id="a"}\n\n## Step\n\n${text}\n\n::::`;
const SOURCES = {
  'a.md': container('See [[other]].<!-- secret -->\n\n[//]: # (secret)'),
  'a.mdx': container(
    `See [[other]].{/* secret */}{flag && 'secret'}\n\n<Gate>\n\n- A\n  secret\n\n</Gate>`,
  ),
};
const COPY = `# A\n\n${container('See [other](/other/).')}\n`;

function docsWith(name, given) {
  const docs = createDocs({ [name]: page('A', SOURCES[name]), 'other.md': page('Other') }, given);
  docs.site.kinds.push(box);
  return docs;
}

function compile({ site }, name) {
  const [fence] = site.pages.read(`${DOCS}/${name}`).fences(site.kinds);
  return compileFence(fence, site.projectFor(fence.at.file), new Report());
}

test.each(Object.keys(SOURCES))(
  'the source and model of a container in %s hold nothing unseen',
  async (name) => {
    const output = await compile(docsWith(name), name);
    expect(JSON.stringify(output)).not.toContain('secret');
    expect(output.model.blocks[1].text).toBe('See [[other]].');
  },
);

test.each(Object.keys(SOURCES))('a container in %s stays a container in the copy', async (name) => {
  const docs = docsWith(name);
  const { model, source } = await compile(docs, name);
  const script = `<script type="application/json" data-wayfinder-metadata="box">${JSON.stringify(model)}</script>`;
  const html = `<main><div data-wayfinder="box">Controls<pre class="box-source" hidden>${escapeHtml(source)}</pre>${script}</div></main>`;
  expect(await copyAt(docs, 'a', { a: html })).toBe(COPY);
});

test('a container on a page rendered on demand is copied and listed', async () => {
  const docs = docsWith('a.mdx', {
    pluginOptions: { private: [] },
    settings: { isOnDemand: () => true },
  });
  expect(await copyAt(docs, 'a')).toBe(COPY);
  expect((await readPages(docs))[0].models).toMatchObject([{ type: 'box' }]);
});

test('a checklist container holds nothing unseen from the details of an item', async () => {
  const body = '::::checklist\n- [ ] One\n\n  Details. {/* secret */}\n::::';
  const output = await compile(createDocs({ 'a.mdx': page('A', body) }), 'a.mdx');
  expect(JSON.stringify(output)).not.toContain('secret');
});
