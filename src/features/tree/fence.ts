import { z } from 'zod';
import { defineFenceKind } from '../../core/fence.ts';
import { isTrue, type Fields } from '../../core/fields.ts';
import { compact } from '../../core/model.ts';
import { partsOfTree } from './markdown/sections.ts';
import type { Tree } from './model.ts';
import { renderBlocks } from './parts.ts';
import { indentWidthSchema } from './schema.ts';
import { treeTranslations } from './translations.ts';

const attributes = z.object({
  id: z.string().optional(),
  scope: z.string().optional(),
  view: z.enum(['wizard', 'map', 'svg']).optional(),
  indentWidth: indentWidthSchema.optional(),
  url: z.boolean().optional(),
});

function toOutput(
  model: Tree,
  { view, indentWidth, url }: Fields<typeof attributes>,
  outline?: number[],
) {
  if (indentWidth) model.indentWidth = Number(indentWidth.value);
  return { model, props: compact({ view: view?.value, url: url && isTrue(url.value), outline }) };
}

export const treeFence = defineFenceKind({
  name: 'decision-tree',
  component: 'DecisionTree',
  fileEndings: ['.tree.yaml', '.tree.yml', '.tree.mmd'],
  modelType: "import('starlight-wayfinder/tree').Tree",
  translations: treeTranslations,
  attributes,
  attributesOf: ({ id, scope, source }) => ({
    id,
    scope: /^\s*scope:/m.test(source ?? '') ? undefined : scope,
  }),
  async compile({ text, origin, attributes: written }, context) {
    const { readTree } = await import('./read.ts');
    const model = readTree(text, origin, context, written);
    if (!model) return undefined;
    const parts =
      context.renderMarkdown && (await renderBlocks(model, context.renderMarkdown, origin));
    return { ...toOutput(model, written), ...(parts && { parts }) };
  },
  container: {
    parts: partsOfTree,
    async compile(input, context) {
      const { readMarkdownTree } = await import('./markdown/read.ts');
      const read = readMarkdownTree(input, input.attributes, context);
      return read && toOutput(read.tree, input.attributes, read.outline);
    },
  },
});
