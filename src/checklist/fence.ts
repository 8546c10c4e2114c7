import { z } from 'zod';
import { defineFenceKind } from '../core/fence.ts';
import { isTrue } from '../core/fields.ts';
import { compact } from '../core/model.ts';
import { readMarkdownChecklist } from './read-markdown.ts';
import { headerSchema } from './schema.ts';
import { checklistTranslations } from './translations.ts';

export const checklistFence = defineFenceKind({
  name: 'checklist',
  component: 'Checklist',
  translations: checklistTranslations,
  attributes: headerSchema.extend({
    simple: z.boolean().optional(),
    nointeractive: z.boolean().optional(),
  }),
  compile({ text, origin, attributes: { simple, nointeractive, ...header } }, context) {
    const model = readMarkdownChecklist(text, origin, context, header);
    const props = compact({
      simple: simple && isTrue(simple.value),
      noInteractive: nointeractive && isTrue(nointeractive.value),
    });
    return model && { model, props };
  },
});
