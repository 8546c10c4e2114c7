import { quote, type Report } from '../core/diagnostic.ts';
import { suggest } from '../core/nearest.ts';
import type { Site } from './site.ts';

const SWITCHES = ['private', 'listed'];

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
  const valid = [...SWITCHES, ...site.hooks.flatMap(({ pageOptions = [] }) => pageOptions)];
  for (const [key, value] of Object.entries(own)) {
    if (!valid.includes(key))
      fail(`Unknown option ${quote(key)} under "wayfinder".`, suggest(key, valid));
    else if (SWITCHES.includes(key) && typeof value !== 'boolean')
      fail(`${quote(String(value))} is not a valid ${quote(key)}.`, 'Use true or false.');
  }
}

/** A switch under `links`, as the site's options set it or, given a file, as that page's front matter does. */
export function linkSwitch(site: Site, name: string, file?: string): boolean | undefined {
  type Switches = Record<string, unknown> | null | undefined;
  const page = file === undefined ? undefined : site.pages.read(file);
  const places =
    file === undefined
      ? [site.options.links]
      : [(page?.field('wayfinder') as Switches)?.links, page?.field('smartlink')];
  return places
    .map((each) => (each as Switches)?.[name])
    .find((value) => typeof value === 'boolean');
}
