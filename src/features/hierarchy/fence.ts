import { z } from 'zod';
import { defineFenceKind } from '../../core/fence.ts';
import { isTrue } from '../../core/fields.ts';
import { compact } from '../../core/model.ts';
import type { Hierarchy } from './model.ts';
import { headerSchema } from './schema.ts';
import { hierarchyTranslations } from './translations.ts';

export const hierarchyFence = defineFenceKind({
  name: 'hierarchy',
  component: 'Hierarchy',
  fileEndings: ['.hierarchy.yaml', '.hierarchy.yml'],
  modelType: "import('starlight-wayfinder/hierarchy').Hierarchy",
  translations: hierarchyTranslations,
  attributes: headerSchema.extend({
    view: z.enum(['list', 'svg']).optional(),
    depth: z.number().int().min(0).describe('Give a whole number of levels, from 0.').optional(),
    filter: z.boolean().optional(),
    noicons: z.boolean().optional(),
  }),
  attributesOf: ({ id, scope, hierarchyType }: Hierarchy) => ({ id, scope, type: hierarchyType }),
  async compile(
    { text, origin, attributes: { view, depth, filter, noicons, ...header } },
    context,
  ) {
    const { readYamlHierarchy } = await import('./read-yaml.ts');
    const model = readYamlHierarchy(text, origin, context, header);
    if (view?.value === 'svg' && (filter ?? depth)) {
      const message = 'A drawing cannot be filtered or folded, so this attribute is ignored.';
      const hint = 'Remove it, or remove view="svg".';
      context.report.warn((filter ?? depth ?? view).at, 'ignored-attribute', message, hint);
    }
    const props = compact({
      view: view?.value,
      depth: depth && Number(depth.value),
      filter: filter && isTrue(filter.value),
      noIcons: noicons && isTrue(noicons.value),
    });
    return model && { model, props };
  },
});
