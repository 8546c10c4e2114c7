import { CONTENT_ENDING } from '../core/content-ending.ts';
import { isInside } from '../core/project-file.ts';
import type { Site } from '../site/site.ts';

/** Keeps the site's pages up to date under `astro dev`, and reloads the browser for edits that Vite does not know of. */
export function followEdits({ pages, problems, watcher, settings }: Site): void {
  watcher.onChange((path) => {
    problems.forget();
    const isContent = CONTENT_ENDING.test(path);
    if (!isContent && !isInside(settings.srcDir, path) && !watcher.isWatched(path)) return;
    pages.forget(path);
    if (isContent && isInside(settings.srcDir, path)) watcher.reload();
  });
}
