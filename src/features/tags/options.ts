import { z } from 'zod';

const settingsSchema = z.strictObject({
  /** Where the tag pages are, from the site's base. */
  route: z
    .string()
    .transform((route) => route.normalize('NFC').replace(/^\/|\/$/g, ''))
    .refine(
      (route) => /^[\p{L}\p{N}][\p{L}\p{M}\p{N}_-]*(\/[\p{L}\p{M}\p{N}_-]+)*$/u.test(route),
      'Expected a path of letters, digits and hyphens, such as "/topics/"',
    )
    .default('tags'),
  /** An Astro component to put the tag pages in, from the project's root. It gets a `title` prop. */
  layout: z.string().min(1).optional(),
});

export const tagOptionsSchema = z
  .union([z.boolean(), settingsSchema])
  .transform((value) => (value === true ? settingsSchema.parse({}) : value))
  .optional();

export type TagOptions = z.output<typeof settingsSchema>;
