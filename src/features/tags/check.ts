import type { Report } from '../../core/diagnostic.ts';
import { startOf } from '../../core/position.ts';
import type { Page } from '../../site/page.ts';
import { routeOf } from '../../site/routes.ts';
import type { Site } from '../../site/site.ts';
import { readTags } from './read-tags.ts';
import { CLASH_HINT, clashMessage, isBelow } from './routes.ts';

/** Reports a page that stands where the tag pages go. */
export function checkRoute(site: Site, page: Page, tagsRoute: string, report: Report): void {
  if (!isBelow(tagsRoute, routeOf(page.slug, page.locale), site.settings.routing)) return;
  const message = clashMessage('This page', tagsRoute);
  report.error(startOf(page.file), 'tag-route-clash', message, CLASH_HINT);
}

/** Reports the items of a page's `tags` that are left out. */
export function checkTags(site: Site, page: Page, report: Report): void {
  readTags(page.tags, (message) => {
    const at = site.pages.read(page.file)?.locateField('tags') ?? startOf(page.file);
    report.warn(
      at,
      'invalid-tag',
      message,
      'Write a list of names, such as "tags: [api, guides/setup]".',
    );
  });
}
