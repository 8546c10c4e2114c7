import { z } from 'zod';
import { describeIssues } from './core/schema-issues.ts';
import { features } from './features.ts';
import { siteOptionsSchema } from './site/options.ts';
import type { SiteInput } from './site/site.ts';

type AnyFeature = (typeof features)[number];
type OptionsOf<Each extends AnyFeature> = z.input<NonNullable<Each['options']>>;

export type WayfinderOptions = z.input<typeof siteOptionsSchema> & {
  [
    Each in AnyFeature as [OptionsOf<Each>] extends [never] ? never : Each['name']
  ]?: OptionsOf<Each>;
};

const optionsSchema = z.strictObject({
  ...Object.fromEntries(
    features.flatMap(({ name, options }) => (options ? [[name, options]] : [])),
  ),
  ...siteOptionsSchema.shape,
});

export function parseOptions(input: unknown = {}): SiteInput['options'] {
  const parsed = optionsSchema.safeParse(input, { reportInput: true });
  if (parsed.success) return parsed.data;
  const problems = describeIssues(parsed.error.issues, optionsSchema);
  throw new Error(['Invalid options for starlight-wayfinder:', ...problems].join('\n- '));
}
