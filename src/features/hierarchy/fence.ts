import { z } from 'zod';
import type { DataText } from '../../core/data-node.ts';
import { defineFenceKind } from '../../core/fence.ts';
import { isTrue } from '../../core/fields.ts';
import { compact } from '../../core/model.ts';
import { FORMATS, type Hierarchy } from './model.ts';
import { headerSchema } from './schema.ts';
import { hierarchyTranslations } from './translations.ts';

export const hierarchyFence = defineFenceKind({
  name: 'hierarchy',
  component: 'Hierarchy',
  fileEndings: ['.hierarchy.yaml', '.hierarchy.yml'],
  modelType: "import('starlight-wayfinder/hierarchy').Hierarchy",
  translations: hierarchyTranslations,
  attributes: headerSchema.extend({
    format: z.enum(FORMATS).optional(),
    dir: z.string().optional(),
    ignore: z.string().optional(),
    view: z.enum(['list', 'svg']).optional(),
    depth: z.number().int().min(0).describe('Give a whole number of levels, from 0.').optional(),
    filter: z.boolean().optional(),
    noicons: z.boolean().optional(),
  }),
  attributesOf: ({ id, scope, hierarchyType }: Hierarchy) => ({ id, scope, type: hierarchyType }),
  sourceAttribute: {
    name: 'dir',
    async read({ attributes: { dir, depth, ignore } }, context) {
      const { listFolder } = await import('./folder/list-folder.ts');
      return dir && listFolder({ dir, depth, ignore }, context);
    },
  },
  async compile({ text, origin, attributes }, context) {
    const { format, dir, ignore, view, depth, filter, noicons, ...header } = attributes;
    const { readTextHierarchy } = await import('./read-text.ts');
    const model = readTextHierarchy(text, origin, context, {
      header,
      format: dir ? 'tree' : format?.value,
      isListing: Boolean(dir),
    });
    // Beside `dir`, `depth` limits the listing instead of folding it.
    const openDepth = dir ? undefined : depth;

    function warnIfGiven(attribute: DataText | undefined, reason: string, hint: string) {
      const message = `${reason}, so this attribute is ignored.`;
      if (attribute) context.report.warn(attribute.at, 'ignored-attribute', message, hint);
    }
    if (view?.value === 'svg') {
      const hint = 'Remove it, or remove view="svg".';
      warnIfGiven(filter ?? openDepth, 'A drawing cannot be filtered or folded', hint);
    }
    if (dir) warnIfGiven(format, 'The fence lists a folder', 'Remove it.');
    else warnIfGiven(ignore, 'The fence lists no folder', 'Remove it, or add "dir".');

    const props = compact({
      view: view?.value,
      depth: openDepth && Number(openDepth.value),
      filter: filter && isTrue(filter.value),
      noIcons: noicons && isTrue(noicons.value),
    });
    return model && { model, props };
  },
});
