import { z } from 'zod';
import { defineFenceKind } from '../../core/fence.ts';
import { isTrue } from '../../core/fields.ts';
import { compact } from '../../core/model.ts';
import type { Selector } from './model.ts';
import { selectorTranslations } from './translations.ts';

const FILE_ENDINGS = ['.selector.yaml', '.selector.yml'];

export const selectorFence = defineFenceKind({
  name: 'selector',
  component: 'Selector',
  directives: ['when', 'unless'],
  fileEndings: FILE_ENDINGS,
  modelType: "import('starlight-wayfinder/selector').Selector",
  translations: selectorTranslations,
  attributes: z.object({
    id: z.string().optional(),
    scope: z.string().optional(),
    view: z.enum(['form', 'wizard']).optional(),
    url: z.boolean().optional(),
    applyTo: z.enum(['page']).optional(),
  }),
  attributesOf(model) {
    const { id, scope, results } = model as Selector;
    return { id, scope, applyTo: results.length === 0 ? 'page' : undefined };
  },
  async walk(model, { answers = '', json }) {
    const { walkSelector } = await import('./walk.ts');
    return walkSelector(model as Selector, answers, json);
  },
  async compile({ text, origin, at, attributes: { view, url, applyTo, ...header } }, context) {
    const { readYamlSelector } = await import('./read/yaml.ts');
    // A file that is checked on its own may hold the questions that many pages share.
    const appliesToPage = !!applyTo || FILE_ENDINGS.some((ending) => at.file.endsWith(ending));
    const model = readYamlSelector(text, origin, context, { ...header, appliesToPage });
    if (!model) return undefined;
    const { compileBodies } = await import('./render/compile.ts');
    const parts = await compileBodies(model, origin, context);
    return {
      model,
      props: compact({ view: view?.value, url: url && isTrue(url.value) }),
      ...(applyTo && { view: view?.value === 'wizard' ? 'PageWizard' : 'PageSelector' }),
      parts,
    };
  },
});
