// What Starlight's `docsSchema` accepts. That schema itself cannot be loaded outside Astro, so a
// test builds a site from properties of every kind to keep the two in step.
import type { ZodType } from 'zod';
import { zod } from './libraries.ts';

export const STARLIGHT_KEYS = [
  'description',
  'editUrl',
  'head',
  'tableOfContents',
  'template',
  'hero',
  'lastUpdated',
  'prev',
  'next',
  'sidebar',
  'banner',
  'pagefind',
  'draft',
] as const;

type Key = (typeof STARLIGHT_KEYS)[number];

let schemas: Record<Key, ZodType> | undefined;

/** The schema of a property whose value Starlight would reject. */
export function findViolatedSchema(key: string, value: unknown): ZodType | undefined {
  if (!STARLIGHT_KEYS.includes(key as Key)) return undefined;
  // A description and a draft flag are common, and most vaults are then converted without loading Zod.
  if (key === 'description' && typeof value === 'string') return undefined;
  if (key === 'draft' && typeof value === 'boolean') return undefined;
  const schema = (schemas ??= createSchemas())[key as Key];
  return schema.safeParse(value).success ? undefined : schema;
}

function createSchemas(): Record<Key, ZodType> {
  const { z } = zod();
  const level = z.int().min(1).max(6);
  const attributes = z.record(z.string(), z.union([z.string(), z.number(), z.boolean()]));
  const neighbour = z.union([
    z.boolean(),
    z.string(),
    z.strictObject({ link: z.string(), label: z.string() }).partial(),
  ]);

  const headTag = z
    .object({
      tag: z.enum(['title', 'base', 'link', 'style', 'meta', 'script', 'noscript', 'template']),
      attrs: z.record(z.string(), z.union([z.string(), z.boolean()])).optional(),
      content: z.string().optional(),
    })
    .refine(({ tag, content }) => tag !== 'meta' || content === undefined);

  const badge = z.object({
    text: z.string(),
    variant: z.enum(['note', 'danger', 'success', 'caution', 'tip', 'default']).optional(),
    class: z.string().optional(),
  });

  const action = z.object({
    text: z.string(),
    link: z.string(),
    variant: z.enum(['primary', 'secondary', 'minimal']).optional(),
    // Starlight does not export its list of icons, and reports an unknown one itself.
    icon: z.string().optional(),
    attrs: attributes.optional(),
  });

  return {
    description: z.string(),
    editUrl: z.union([z.url(), z.boolean()]),
    head: z.array(headTag),
    tableOfContents: z.union([
      z.boolean(),
      z
        .object({ minHeadingLevel: level.default(2), maxHeadingLevel: level.default(3) })
        .refine(({ minHeadingLevel, maxHeadingLevel }) => minHeadingLevel <= maxHeadingLevel),
    ]),
    template: z.enum(['doc', 'splash']),
    hero: z
      .object({
        title: z.string(),
        tagline: z.string(),
        // A path to an image would be the vault's, which means nothing in the site.
        image: z.strictObject({ html: z.string() }),
        actions: z.array(action),
      })
      .partial(),
    lastUpdated: z.union([z.date(), z.boolean()]),
    prev: neighbour,
    next: neighbour,
    sidebar: z
      .object({
        order: z.number(),
        label: z.string(),
        hidden: z.boolean(),
        badge: z.union([z.string(), badge]),
        attrs: attributes,
      })
      .partial(),
    banner: z.object({ content: z.string() }),
    pagefind: z.boolean(),
    draft: z.boolean(),
  };
}
