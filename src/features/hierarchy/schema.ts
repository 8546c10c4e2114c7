import { z } from 'zod';

const text = (description: string) => z.string().describe(description);

/** What `_meta` holds under an item. */
export const metaSchema = z.object({
  description: text('Shown in italics after the name. It takes inline Markdown.').optional(),
  link: text('Where the name links to: a URL, or a page such as ./setup.md.').optional(),
  ellipsis: z
    .boolean()
    .describe('Write true if the item stands for omitted ones, or false if not.')
    .optional(),
  highlight: z.boolean().describe('Write true to make the name stand out.').optional(),
  kind: z
    .enum(['file', 'folder'])
    .describe('Chooses the icon in a filesystem. By default it follows from the name.')
    .optional(),
});

/** What `_meta` holds at the top level, where it describes the whole hierarchy. */
export const headerSchema = z.object({
  id: text('It names the hierarchy for programs.').optional(),
  scope: text('What the hierarchy is about, for programs that look for one.').optional(),
  type: text('generic, exception or filesystem. Any other is drawn as generic.').optional(),
});

// The typed format.

const nodes = z.array(z.unknown());

export const definitionSchema = headerSchema.extend({
  items: nodes.describe('It lists the items at the top.'),
});

export const nodeSchema = metaSchema.extend({
  name: text('It is the text that the reader sees.'),
  children: nodes.optional(),
});
