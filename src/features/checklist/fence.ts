import { z } from 'zod';
import { defineFenceKind } from '../../core/fence.ts';
import { isTrue } from '../../core/fields.ts';
import { markdownText } from '../../core/inline.ts';
import { compact } from '../../core/model.ts';
import type { Checklist } from './model.ts';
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
  attributesOf: ({ id, scope, title, description }: Checklist) => ({
    id,
    scope,
    title: title && markdownText(title),
    description: description && markdownText(description),
  }),
  async compile({ text, origin, attributes: { simple, nointeractive, ...header } }, context) {
    const { readMarkdownChecklist } = await import('./read-markdown.ts');
    const model = readMarkdownChecklist(text, origin, context, header);
    const props = compact({
      simple: simple && isTrue(simple.value),
      noInteractive: nointeractive && isTrue(nointeractive.value),
    });
    return model && { model, props };
  },
});
