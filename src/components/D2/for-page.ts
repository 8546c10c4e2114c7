import type { InlinePicture } from '../../features/d2/model.ts';

const counts = new WeakMap<object, number>();

/** Names a picture's parts apart from those of every other on the page, even of a copy of itself. */
export function forPage(picture: InlinePicture, page: object): InlinePicture {
  const count = (counts.get(page) ?? 0) + 1;
  counts.set(page, count);
  const scope = `${picture.scope}_${count}`;
  return { ...picture, scope, markup: picture.markup.replaceAll(picture.scope, scope) };
}
