import { backlinksHtml } from '../../features/links/backlinks-html.ts';
import { backlinksFeature } from '../../features/links/translations.ts';
import { routeOfId } from '../../features/links/urls.ts';
import { getHost } from './host.ts';
import { labelsFor } from './labels.ts';
import { routeOf } from './route.ts';

/** The current page's "Linked from" section, or nothing. */
export async function drawBacklinks(
  locals: App.Locals,
  { isPlaced }: { isPlaced: boolean },
): Promise<string> {
  const route = routeOf(locals);
  if (!route) return '';
  const backlinks = (await getHost()).backlinks(
    routeOfId(route.id),
    route.entry.filePath,
    isPlaced,
  );
  if (backlinks.length === 0) return '';
  const { heading } = labelsFor(
    locals,
    route.lang,
    backlinksFeature.name,
    backlinksFeature.translations,
  );
  return backlinksHtml(backlinks, heading);
}
