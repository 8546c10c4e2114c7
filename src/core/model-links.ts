import { withSource, type Model } from './model.ts';

const LINK_FIELDS = new Set(['href', 'link', 'url']);

const AS_WRITTEN = Symbol.for('starlight-wayfinder.links-as-written');

/** Typed data is checked before it is put on a page, so only later can `./setup.md` become a URL. */
export const markLinksAsWritten = <M extends object>(model: M): M =>
  Object.defineProperty(model, AS_WRITTEN, { value: true });

/**
 * A copy of a model whose links have been through `resolve`, or nothing if that changes none.
 * Those of a fence or an imported file are resolved already, and their faults reported.
 */
export function withResolvedLinks<M extends Model>(
  model: M,
  resolve: (href: string) => string,
): M | undefined {
  if (!(AS_WRITTEN in model)) return undefined;
  let hasChanged = false;
  const json = JSON.stringify(model, (key, value: unknown) => {
    if (typeof value !== 'string' || !LINK_FIELDS.has(key)) return value;
    const url = resolve(value);
    hasChanged ||= url !== value;
    return url;
  });
  return hasChanged ? withSource(JSON.parse(json) as M, () => model.source) : undefined;
}
