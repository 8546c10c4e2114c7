import { z } from 'zod';
import { agentOptionsSchema } from '../features/agents/options.ts';
import { describeIssues } from '../core/schema-issues.ts';
import { obsidianOptions } from '../features/obsidian/plugin-options.ts';
import { linkOptionsSchema } from '../features/links/options.ts';
import { d2OptionsSchema } from '../features/d2/options.ts';

/** A feature's options, or `false` to turn it off. */
const feature = <Schema extends z.ZodType>(schema: Schema) => z.union([z.literal(false), schema]);

const optionsSchema = z.strictObject({
  /** Wikilinks and backlinks. */
  links: feature(linkOptionsSchema).prefault({}),

  /** Publishes an Obsidian vault into the docs folder. */
  obsidian: feature(obsidianOptions).default(false),

  /** D2 diagrams. */
  d2: feature(d2OptionsSchema).prefault({}),

  /** Markdown twins of pages and a JSON catalogue, for programs. */
  agents: feature(agentOptionsSchema).prefault({}),
});

export type WayfinderOptions = z.input<typeof optionsSchema>;
export type Options = z.output<typeof optionsSchema>;

export function parseOptions(input: unknown = {}): Options {
  const parsed = optionsSchema.safeParse(input, { reportInput: true });
  if (parsed.success) return parsed.data;
  const problems = describeIssues(parsed.error.issues, optionsSchema);
  throw new Error(['Invalid options for starlight-wayfinder:', ...problems].join('\n- '));
}
