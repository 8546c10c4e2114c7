import { cached } from '../../core/cache.ts';
import type { InlinePicture } from '../../features/d2/model.ts';

const countsByPage = new WeakMap<object, Map<string, number>>();

/** Gives a second copy of a picture on one page its own ids, and returns its markup and classes. */
export function forPage({ scope, markup }: InlinePicture, page: object) {
  const counts = cached(countsByPage, page, () => new Map<string, number>());
  const count = (counts.get(scope) ?? 0) + 1;
  counts.set(scope, count);
  if (count === 1) return { markup, classes: scope };
  const own = `${scope}_${count}`;
  // Copies share one linked stylesheet, which knows only the first name.
  return { markup: markup.replaceAll(scope, own), classes: `${scope} ${own}` };
}
