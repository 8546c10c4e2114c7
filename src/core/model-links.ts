import { withSource, type Model } from './model.ts';

const LINK_FIELDS = new Set(['href', 'link', 'url']);

/**
 * A copy of a model whose links have been through `resolve`, or nothing if that changes none.
 * Typed data is checked before it is put on a page, so only then can `./setup.md` become a URL.
 */
export function withResolvedLinks<M extends Model>(
  model: M,
  resolve: (href: string) => string,
): M | undefined {
  let hasChanged = false;
  const json = JSON.stringify(model, (key, value: unknown) => {
    if (typeof value !== 'string' || !LINK_FIELDS.has(key)) return value;
    const url = resolve(value);
    hasChanged ||= url !== value;
    return url;
  });
  return hasChanged ? withSource(JSON.parse(json) as M, () => model.source) : undefined;
}
