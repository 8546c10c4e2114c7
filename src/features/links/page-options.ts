import type { Report } from '../../core/diagnostic.ts';
import { describeIssues } from '../../core/schema-issues.ts';
import type { MarkdownFile } from '../../site/markdown-file.ts';
import { linkOptionsSchema, type SomeLinkOptions } from './options.ts';

/** The link options in a page's front matter. They are read from the file, as the site's schema drops them. */
export function readPageOptions(page: MarkdownFile | undefined, report?: Report): SomeLinkOptions {
  if (!page) return {};
  const backlinks = page.field('backlinks');
  const own = (page.field('wayfinder') as { links?: unknown } | null | undefined)?.links;
  const places = [
    ['smartlink', 'smartlink', page.field('smartlink')],
    ['wayfinder', 'wayfinder.links', own === false ? { disable: true } : own],
  ] as const;

  const options: SomeLinkOptions = typeof backlinks === 'boolean' ? { backlinks } : {};
  for (const [key, name, written] of places) {
    if (written === undefined) continue;
    const parsed = linkOptionsSchema.safeParse(written ?? {}, { reportInput: true });
    if (parsed.success) Object.assign(options, parsed.data);
    for (const problem of describeIssues(parsed.error?.issues ?? [], linkOptionsSchema)) {
      const message = `An option under "${name}" is not valid.`;
      report?.error(page.locateField(key), 'invalid-option', message, problem);
    }
  }
  return options;
}
