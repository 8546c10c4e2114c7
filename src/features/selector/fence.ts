import { z } from 'zod';
import { defineFenceKind } from '../../core/fence.ts';
import { isTrue } from '../../core/fields.ts';
import { compact } from '../../core/model.ts';
import type { Selector } from './model.ts';
import { selectorTranslations } from './translations.ts';

export const selectorFence = defineFenceKind({
  name: 'selector',
  component: 'Selector',
  fileEndings: ['.selector.yaml', '.selector.yml'],
  modelType: "import('starlight-wayfinder/selector').Selector",
  translations: selectorTranslations,
  attributes: z.object({
    id: z.string().optional(),
    scope: z.string().optional(),
    view: z.enum(['form', 'wizard']).optional(),
    url: z.boolean().optional(),
  }),
  attributesOf: ({ id, scope }) => ({ id, scope }),
  async walk(model, { answers = '', json }) {
    const { walkSelector } = await import('./walk.ts');
    return walkSelector(model as Selector, answers, json);
  },
  async compile({ text, origin, attributes: { view, url, ...header } }, context) {
    const { readYamlSelector } = await import('./read/yaml.ts');
    const model = readYamlSelector(text, origin, context, header);
    if (!model) return undefined;
    const { compileBodies } = await import('./render/compile.ts');
    const parts = await compileBodies(model, origin, context);
    return { model, props: compact({ view: view?.value, url: url && isTrue(url.value) }), parts };
  },
});
