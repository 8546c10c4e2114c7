import { z } from 'zod';
import { defineFenceKind } from '../../core/fence.ts';
import { isTrue } from '../../core/fields.ts';
import { compact } from '../../core/model.ts';
import { indentWidthSchema } from './schema.ts';
import { treeTranslations } from './translations.ts';

export const treeFence = defineFenceKind({
  name: 'decision-tree',
  component: 'DecisionTree',
  fileEndings: ['.tree.yaml', '.tree.yml'],
  modelType: "import('starlight-wayfinder/tree').Tree",
  translations: treeTranslations,
  attributes: z.object({
    id: z.string().optional(),
    view: z.enum(['wizard', 'map', 'svg']).optional(),
    indentWidth: indentWidthSchema.optional(),
    url: z.boolean().optional(),
  }),
  attributesOf: ({ id }) => ({ id }),
  async compile({ text, origin, attributes: { id, view, indentWidth, url } }, context) {
    const { readYamlTree } = await import('./read-yaml.ts');
    const model = readYamlTree(text, origin, context, id);
    if (!model) return undefined;
    if (indentWidth) model.indentWidth = Number(indentWidth.value);
    return { model, props: compact({ view: view?.value, url: url && isTrue(url.value) }) };
  },
});
