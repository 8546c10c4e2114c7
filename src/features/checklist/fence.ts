import { z } from 'zod';
import { defineFenceKind } from '../../core/fence.ts';
import { isTrue, type Fields } from '../../core/fields.ts';
import { markdownText } from '../../core/inline.ts';
import { compact } from '../../core/model.ts';
import { findParts } from './container/parts.ts';
import type { Checklist } from './model.ts';
import { headerSchema } from './schema.ts';
import { checklistTranslations } from './translations.ts';

const attributeSchema = headerSchema.extend({
  simple: z.boolean().optional(),
  nointeractive: z.boolean().optional(),
});

const propsOf = ({ simple, nointeractive }: Fields<typeof attributeSchema>) =>
  compact({
    simple: simple && isTrue(simple.value),
    noInteractive: nointeractive && isTrue(nointeractive.value),
  });

export const checklistFence = defineFenceKind({
  name: 'checklist',
  component: 'Checklist',
  translations: checklistTranslations,
  attributes: attributeSchema,
  attributesOf: ({ id, scope, title, description }: Checklist) => ({
    id,
    scope,
    title: title && markdownText(title),
    description: description && markdownText(description),
  }),
  async compile({ text, origin, attributes }, context) {
    const { readMarkdownChecklist } = await import('./read-markdown.ts');
    const { renderBlocks } = await import('./render-blocks.ts');
    const model = readMarkdownChecklist(text, origin, context, attributes);
    return (
      model && { model, props: propsOf(attributes), parts: await renderBlocks(model, context) }
    );
  },
  container: {
    parts: findParts,
    async compile(input, context) {
      const { compileContainer } = await import('./container/compile.ts');
      const { attributes, label } = input;
      const header = { ...attributes, title: attributes.title ?? label };
      const compiled = await compileContainer(input, header, context);
      if (!compiled) return undefined;
      const { model, parts, pieces } = compiled;
      return { model, parts, props: { ...propsOf(attributes), pieces } };
    },
  },
});
