import type { Position, Report } from '../../core/diagnostic.ts';
import { startOf } from '../../core/position.ts';
import type { Page } from '../../site/page.ts';
import { routeOf } from '../../site/routes.ts';
import type { Site } from '../../site/site.ts';
import { readTags } from './read-tags.ts';
import { CLASH_HINT, clashMessage, isBelow, replacesTagPage } from './routes.ts';

/** Where a problem of a page is. A generated page has no lines that its author knows. */
function locate(site: Site, { file }: Page, field?: string): Position {
  const source = site.sourcesOfGenerated.get(file);
  const found = field && !source ? site.pages.read(file)?.locateField(field) : undefined;
  return found ?? startOf(source ?? file);
}

/** Reports a page that stands where the tag pages go, and cannot take the place of one. */
export function checkRoute(site: Site, page: Page, tagsRoute: string, report: Report): void {
  if (replacesTagPage(page, site.settings)) return;
  if (!isBelow(tagsRoute, routeOf(page.slug, page.locale), site.settings.routing)) return;
  const message = clashMessage('This page', tagsRoute);
  report.error(locate(site, page), 'tag-route-clash', message, CLASH_HINT);
}

/** Reports the items of a page's `tags` that are left out. */
export function checkTags(site: Site, page: Page, report: Report): void {
  const hint = 'Write a list of names, such as "tags: [api, guides/setup]".';
  readTags(page.tags, (message) =>
    report.warn(locate(site, page, 'tags'), 'invalid-tag', message, hint),
  );
}
