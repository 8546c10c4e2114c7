import type { IslandPage } from './island.ts';
import { withSource, type Model } from './model.ts';

/** The fields of a model that hold a URL. */
export const LINK_FIELDS = new Set(['href', 'link', 'url']);

const AS_WRITTEN = Symbol.for('starlight-wayfinder.links-as-written');

/** Typed data is checked before it is put on a page, so only later can `./setup.md` become a URL. */
export const markLinksAsWritten = <M extends object>(model: M): M =>
  Object.defineProperty(model, AS_WRITTEN, { value: true });

/** The key under which an imported model holds its versions for the locales in which it differs. */
export const LOCALE_VERSIONS = 'starlight-wayfinder.locale-versions';

/** An imported model as readers of a locale get it. Anything else is returned as it is. */
export const inLocale = (model: unknown, locale: string): unknown =>
  (model as Record<symbol, Record<string, unknown>> | undefined)?.[Symbol.for(LOCALE_VERSIONS)]?.[
    locale
  ] ?? model;

export const hasWikilinks = (value: unknown): value is { markdown: string } => {
  const { markdown, spans } = (value ?? {}) as { markdown?: unknown; spans?: unknown };
  return spans !== undefined && typeof markdown === 'string' && markdown.includes('[[');
};

/**
 * A copy of a model whose links and wikilinks the page has resolved, or nothing if that changes none.
 * The links of a fence or an imported file are resolved already, and their problems reported.
 */
export async function withResolvedLinks<M extends Model>(
  model: M,
  page: Pick<IslandPage, 'resolveLink' | 'parseInline'>,
): Promise<M | undefined> {
  if (!(AS_WRITTEN in model)) return undefined;
  // The first pass only finds what has to be resolved.
  const pending = new Map<unknown, unknown>();
  const written = JSON.stringify(model, (key, value: unknown) => {
    if (hasWikilinks(value)) return pending.set(value, page.parseInline(value.markdown)) && value;
    if (typeof value === 'string' && LINK_FIELDS.has(key) && !pending.has(value))
      pending.set(value, page.resolveLink(value));
    return value;
  });
  const values = await Promise.all(pending.values());
  const resolved = new Map([...pending.keys()].map((key, n) => [key, values[n]]));
  const json = JSON.stringify(model, (key, value: unknown) =>
    typeof value === 'object' || LINK_FIELDS.has(key) ? (resolved.get(value) ?? value) : value,
  );
  return json === written ? undefined : withSource(JSON.parse(json) as M, () => model.source);
}
