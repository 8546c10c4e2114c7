import { z } from 'zod';

const text = (description: string) => z.string().describe(description);
const flag = z.boolean().describe('Write true or false.').optional();
const nodes = z.array(z.unknown());

/** What a fence's attributes and a definition both say of the whole list. */
export const headerSchema = z.object({
  id: z.string().optional(),
  scope: z.string().optional(),
  title: z.string().optional(),
  description: z.string().optional(),
});

export const definitionSchema = headerSchema.extend({
  numbered: flag,
  items: nodes.describe('It lists the things to do.'),
});

export const nodeSchema = z.object({
  text: text('It says what to do.'),
  id: z.string().optional(),
  done: flag,
  details: z.string().optional(),
  numbered: flag,
  children: nodes.optional(),
});

export const headingSchema = z.object({
  section: text('It is the title of the section.'),
  details: z.string().optional(),
});
