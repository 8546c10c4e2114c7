import { quote, type Report } from '../core/diagnostic.ts';
import { suggest } from '../core/nearest.ts';
import type { Site } from './site.ts';

/** Checks the keys under `wayfinder` in a page's front matter, where a typo could publish a private page. */
export function checkPageOptions(site: Site, file: string, report: Report): void {
  const page = site.pages.read(file);
  if (page) for (const hooks of site.hooks) hooks.checkFrontmatter?.(page, report);
  const own = page?.field('wayfinder');
  if (!page || own === undefined || own === null) return;
  const at = page.locateField('wayfinder');
  const fail = (message: string, hint: string) => report.error(at, 'invalid-option', message, hint);
  if (typeof own !== 'object' || Array.isArray(own)) {
    const hint = 'Write options below it, such as "private: true".';
    return fail(`Expected options under "wayfinder", but found ${quote(String(own))}.`, hint);
  }
  const valid = ['private', ...site.hooks.flatMap(({ pageOptions = [] }) => pageOptions)];
  for (const [key, value] of Object.entries(own)) {
    if (!valid.includes(key))
      fail(`Unknown option ${quote(key)} under "wayfinder".`, suggest(key, valid));
    else if (key === 'private' && typeof value !== 'boolean')
      fail(`${quote(String(value))} is not a valid "private".`, 'Use true or false.');
  }
}
