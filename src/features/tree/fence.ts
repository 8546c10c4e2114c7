import { z } from 'zod';
import { defineFenceKind } from '../../core/fence.ts';
import { isTrue } from '../../core/fields.ts';
import { compact } from '../../core/model.ts';
import { indentWidthSchema } from './schema.ts';
import { treeTranslations } from './translations.ts';

export const treeFence = defineFenceKind({
  name: 'decision-tree',
  component: 'DecisionTree',
  fileEndings: ['.tree.yaml', '.tree.yml', '.tree.mmd'],
  modelType: "import('starlight-wayfinder/tree').Tree",
  translations: treeTranslations,
  attributes: z.object({
    id: z.string().optional(),
    scope: z.string().optional(),
    view: z.enum(['wizard', 'map', 'svg']).optional(),
    indentWidth: indentWidthSchema.optional(),
    url: z.boolean().optional(),
  }),
  attributesOf: ({ id, scope, source }) => ({
    id,
    scope: /^\s*scope:/m.test(source ?? '') ? undefined : scope,
  }),
  async compile({ text, origin, attributes: { id, scope, view, indentWidth, url } }, context) {
    const { readTree } = await import('./read.ts');
    const model = readTree(text, origin, context, { id, scope });
    if (!model) return undefined;
    if (indentWidth) model.indentWidth = Number(indentWidth.value);
    return { model, props: compact({ view: view?.value, url: url && isTrue(url.value) }) };
  },
});
