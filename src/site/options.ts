import { z } from 'zod';

/** The placeholder for an entry's id in the URL pattern of a collection. */
export const ID_PLACEHOLDER = /\[(?:\.\.\.)?(?:id|slug)\]/;

/** The options that concern the whole site rather than one feature. */
export const siteOptionsSchema = z.strictObject({
  /**
   * Globs of the ids of pages behind a login, such as `['staff/**']`. Nothing of these pages reaches
   * another page or a static file. By default, every page that is rendered on demand is private.
   */
  private: z.array(z.string().min(1)).optional(),

  /** The URL pattern of each content collection, such as `{ blog: '/posts/[id]/' }`. */
  collections: z
    .record(
      z.string(),
      z
        .string()
        .refine(
          (pattern) => /^\/[^[\]]*$/.test(pattern.replace(ID_PLACEHOLDER, '')),
          'Expected a path from the root of the site, such as "/posts/[id]/"',
        )
        .refine((pattern) => ID_PLACEHOLDER.test(pattern), 'Expected "[id]" in the path'),
    )
    .optional(),
});

export type SiteOptions = z.output<typeof siteOptionsSchema>;

/** A feature's options, or `false` to turn it off. */
export const optionsOrOff = <Schema extends z.ZodType>(schema: Schema) =>
  z.union([z.literal(false), schema]);
