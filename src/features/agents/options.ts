import { z } from 'zod';
import { METADATA_ATTRIBUTE } from '../../core/model.ts';

export const agentOptionsSchema = z.strictObject({
  /** Gives each public page a Markdown copy. */
  markdown: z.boolean().default(true),
  /** Writes `/wayfinder/index.json` and the models that it lists. */
  catalogue: z.boolean().default(true),
  /** Writes `/llms.txt`. */
  llmsTxt: z.boolean().default(true),
  /** The attribute that marks a model's `<script>` in a page. */
  metadataAttribute: z
    .string()
    .regex(/^data-[a-z\d_.-]+$/, 'Expected a lowercase name that starts with "data-"')
    .default(METADATA_ATTRIBUTE),
});

export type AgentOptions = z.output<typeof agentOptionsSchema>;
