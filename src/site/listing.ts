type Attributes = { name?: unknown; content?: unknown };

/** Whether the attributes of a `<meta>` tag ask all search engines to leave its page out. */
export const forbidsIndexing = ({ name, content }: Attributes): boolean =>
  /^robots$/i.test(String(name)) && isNoindex(content);

/** The value `none` means `noindex, nofollow`, but `max-image-preview:none` does not. */
const isNoindex = (rules: unknown) => /(^|,)\s*none\s*(,|$)|\bnoindex\b/i.test(String(rules));

/**
 * Whether a page's front matter asks for it to be listed or not, if it says. Beside Starlight's `head`,
 * this knows the fields that a site's own layout most often turns into a robots tag.
 */
export function readListed(field: (name: string) => unknown, own: unknown): boolean | undefined {
  const listed = (own as { listed?: unknown } | null | undefined)?.listed;
  if (typeof listed === 'boolean') return listed;
  const head = [field('head')].flat() as ({ tag?: unknown; attrs?: Attributes } | null)[];
  const hasNoindex =
    head.some((each) => each?.tag === 'meta' && forbidsIndexing(each.attrs ?? {})) ||
    field('noindex') === true ||
    isNoindex(field('robots'));
  return hasNoindex ? false : undefined;
}
