import { Report } from '../core/diagnostic.ts';
import { findMarks, hasMarks, type Mark, type Patches } from '../core/marks.ts';
import type { ContentResult } from '../core/query.ts';
import { FENCE_MARK } from '../markdown/fence-marks.ts';
import { patchedStaticHtml, resolveMarks } from '../site/resolve-marks.ts';
import type { Site } from '../site/site.ts';

/** What compiled Markdown needs in order to render, in each locale that it is shown in. */
export async function contentResult(
  site: Site,
  file: string,
  compiled: string,
): Promise<ContentResult> {
  const marks = findMarks(compiled);
  if (marks.length === 0) return { patches: {}, styles: stylesOf(site, compiled, marks) };
  const { index } = site.pages;
  const page = index.byFile(file);
  // A partial may be used by a page of any locale.
  const [own, ...others] = page
    ? index.localesOf(page)
    : new Set([
        site.pages.describe(file).locale || index.routing.defaultLocale,
        ...index.routing.locales,
      ]);

  // On a fallback page, a link may name a heading that its target's translation lacks, so only the
  // problems of the file's own locale are reported.
  const resolve = (locale: string | undefined, report = new Report()) =>
    resolveMarks(site, marks, { file, locale, isStatic: false, report });
  const report = new Report();
  const patches = await resolve(own, report);
  site.problems.add(report.diagnostics);

  const locales: ContentResult['locales'] = {};
  for (const locale of others) locales[locale] = differences(patches, await resolve(locale));
  // A patch may need a stylesheet too, as a link that has broken does.
  const added = [patches, ...Object.values(locales)].flatMap((each) => Object.values(each));
  const shown = added.length > 0 ? compiled + JSON.stringify(added) : compiled;
  return { patches, locales, styles: stylesOf(site, shown, marks) };
}

function differences(own: Patches, other: Patches) {
  const keys = Object.keys({ ...own, ...other }).filter(
    (key) => JSON.stringify(own[key]) !== JSON.stringify(other[key]),
  );
  return Object.fromEntries(keys.map((key) => [key, other[key] ?? null]));
}

/** The stylesheets that compiled Markdown needs. */
export function stylesOf(site: Site, compiled: string, marks: Mark[]): string[] {
  const views = site.kinds
    .filter(({ name }) =>
      marks.some(({ type, fields }) => type === FENCE_MARK && fields[0] === name),
    )
    .flatMap(({ component }) => ['shared', component]);
  const ofFeatures = site.hooks.flatMap(({ styles }) => styles?.(compiled, marks) ?? []);
  return [...new Set([...views, ...ofFeatures])];
}

/** The static HTML of each entry that needs more than having its marks taken out. */
export async function staticHtmlResult(
  site: Site,
  isUpToDate: (file: string) => Promise<boolean>,
): Promise<Record<string, string>> {
  const changed: Record<string, string> = {};
  for (const [file, { html }] of site.pages.entries) {
    if (!html || !hasMarks(html) || (await isUpToDate(file))) continue;
    const context = { file, locale: undefined, report: new Report() };
    const current = await patchedStaticHtml(site, html, context);
    if (current !== undefined) changed[file] = current;
  }
  return changed;
}
