import { z } from 'zod';
import type { ConversionOptions, PageOptions } from './options.ts';

const flag = z.boolean().optional();
const renames = z.union([z.string(), z.record(z.string(), z.string())]).optional();

const propertyNames = z.union([z.boolean(), z.array(z.string())]).optional();

const schema = z.strictObject({
  /** The vault's folder, from the project's root. */
  vault: z.string().min(1),

  /**
   * The folder below `src/content/docs/` that the pages go in. Use `''` to publish the vault as the
   * whole site.
   * @default 'notes'
   */
  output: z
    .string()
    .refine((path) => !/^[a-z]:|(^|[/\\])\.\.([/\\]|$)/i.test(path), {
      error: 'Give a folder inside the docs folder, such as "notes".',
    })
    .default('notes'),

  /** Publishes only this folder or note of the vault, given from the project's root. */
  only: z.string().optional(),

  /** Publishes only notes that have `publish: true` or `draft: false`. */
  requirePublish: flag,

  /** Publishes only notes whose boolean properties pass this test, such as `'(a||!b)&&c'`. */
  filter: z.string().optional(),

  /**
   * Shows a note's properties in a table: all of them, or those that are named.
   * @default false
   */
  properties: propertyNames,

  /**
   * Counts the links in a note's properties as backlinks and in graphs, without showing them: those
   * of all properties, or of the named properties.
   * @default false
   */
  linkProperties: propertyNames,

  /**
   * Gives each folder without an index note a page that lists its contents.
   * @default true
   */
  folderPages: flag,

  /**
   * `'typeset'` writes math as MathML, and `'source'` leaves it to the site's own math plugin. The
   * default is `'source'` if the site's Markdown processor reads math, and otherwise `'typeset'`.
   */
  math: z.enum(['typeset', 'source']).optional(),

  /**
   * TeX macros for every formula, such as `{ R: '\\mathbb{R}' }`, or the text of a preamble with
   * `\newcommand` definitions.
   */
  macros: z.union([z.string(), z.record(z.string(), z.string())]).optional(),

  /** Makes a link to a note that does not exist an error instead of a warning. */
  strictLinks: flag,

  /**
   * Adds the `#tags` in a note's text to its `tags` property.
   * @default true
   */
  copyTags: flag,

  /** Replaces a note's `tags` property with the `#tags` in its text. */
  replaceTags: flag,

  /** Removes `#tags` from the text. */
  removeTags: flag,

  /** Uses a note's H1 as its title, even below other text or if the note has a `title` property. */
  titleFromH1: flag,

  /** Adds a note's first H1 to its `aliases` property. */
  aliasFromH1: flag,

  /** Drops the alias that equals the `title` property, then does `titleFromH1` and `aliasFromH1`. */
  syncTitleAndAlias: flag,

  /** Removes every H1. */
  removeH1: flag,

  /**
   * Removes `%% comments %%` and HTML comments.
   * @default true
   */
  removeComments: flag,

  /** Renames properties, or deletes those whose new name is empty: `{ old: 'new', gone: '' }`. */
  renameProperties: renames,

  /** @deprecated Use `only`. */
  tgt: z.string().optional(),
  /** @deprecated Use `requirePublish`. */
  pub: flag,
  /** @deprecated Use `strictLinks`. */
  strictref: flag,
  /** @deprecated Use `copyTags`. */
  cptag: flag,
  /** @deprecated Use `replaceTags`. */
  synctag: flag,
  /** @deprecated Use `removeTags`. */
  rmtag: flag,
  /** @deprecated Use `titleFromH1`. */
  title: flag,
  /** @deprecated Use `aliasFromH1`. */
  alias: flag,
  /** @deprecated Use `syncTitleAndAlias`. */
  synctlal: flag,
  /** @deprecated Use `removeH1`. */
  rmh1: flag,
  /** @deprecated Use `removeComments`. */
  cmmt: flag,
  /** @deprecated Use `renameProperties`. */
  remapkey: renames,
  /** @deprecated Use `titleFromH1` and `aliasFromH1`. */
  obs: flag,
  /** @deprecated Use `titleFromH1`, `aliasFromH1`, `removeTags` and `strictLinks`. */
  std: flag,
} satisfies Record<keyof (ConversionOptions & PageOptions), z.ZodType> & z.ZodRawShape);

/** The converter's name for each option that has a more readable one here. */
export const FLAG_NAMES = {
  only: 'tgt',
  requirePublish: 'pub',
  strictLinks: 'strictref',
  copyTags: 'cptag',
  replaceTags: 'synctag',
  removeTags: 'rmtag',
  titleFromH1: 'title',
  aliasFromH1: 'alias',
  syncTitleAndAlias: 'synctlal',
  removeH1: 'rmh1',
  removeComments: 'cmmt',
  renameProperties: 'remapkey',
} as const;

type ReadableName = keyof typeof FLAG_NAMES;

/** The options, under the converter's names. */
export type ObsidianOptions = Omit<z.output<typeof schema>, ReadableName>;

export const obsidianOptions = schema
  .superRefine((options, context) => {
    for (const [name, flag] of Object.entries(FLAG_NAMES)) {
      if (options[name as ReadableName] === undefined || options[flag] === undefined) continue;
      const message = `"${flag}" is an older name for "${name}". Give only one of them.`;
      context.addIssue({ code: 'custom', path: [flag], message });
    }
  })
  .transform((options) => {
    const entries = Object.entries(options).filter(([, value]) => value !== undefined);
    const renamed = entries.map(([name, value]) => [
      FLAG_NAMES[name as ReadableName] ?? name,
      value,
    ]);
    return Object.fromEntries(renamed) as ObsidianOptions;
  });
