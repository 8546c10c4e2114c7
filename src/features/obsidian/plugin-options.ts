import { z } from 'zod';
import type { ConversionOptions } from './options.ts';

const flag = z.boolean().optional();

/** The converter's options that mean something for a site. The plugin sets the others itself. */
const conversion = {
  obs: flag,
  std: flag,
  cptag: flag,
  synctag: flag,
  rmtag: flag,
  title: flag,
  alias: flag,
  synctlal: flag,
  rmh1: flag,
  cmmt: flag,
  strictref: flag,
  pub: flag,
  filter: z.string().optional(),
  remapkey: z.union([z.string(), z.record(z.string(), z.string())]).optional(),
} satisfies Record<keyof ConversionOptions, z.ZodType>;

export const obsidianOptions = z.strictObject({
  /** The vault's folder, from the project's root. */
  vault: z.string().min(1),

  /** The folder below `src/content/docs/` that the pages go in. */
  output: z
    .string()
    .refine((path) => !/^[a-z]:|(^|[/\\])\.\.([/\\]|$)/i.test(path), {
      error: 'Give a folder inside the docs folder, such as "notes".',
    })
    .default('notes'),

  /** Publishes only this folder or note of the vault, from the project's root. */
  tgt: z.string().optional(),

  ...conversion,
});

export type ObsidianOptions = z.output<typeof obsidianOptions>;
