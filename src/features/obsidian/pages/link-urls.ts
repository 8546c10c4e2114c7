import { slug } from 'github-slugger';
import { quote, type Position } from '../../../core/diagnostic.ts';
import { nearest } from '../../../core/nearest.ts';
import { encodePath } from '../../../core/url.ts';
import { escapeDestination } from '../syntax/escape.ts';
import type { Address } from '../vault/address.ts';
import type { Page, Scope } from './page.ts';
import type { Target } from './target.ts';

const hashOf = (id: string) => `#${escapeDestination(encodePath(id))}`;

/** Where a link to `target` leads, if anywhere. `written` is the URL of a link that has one. */
export function urlOf(
  scope: Scope,
  target: Target,
  address: Address,
  offset: number,
  written?: string,
): string | undefined {
  const { site, page, outline } = scope;
  switch (target.kind) {
    case 'page':
      return pageUrl(scope, target.page, address, offset, written === undefined);
    case 'own-page': {
      const last = address.fragments.at(-1);
      const id = last && (last.startsWith('^') ? last : slug(last));
      return site.urls.page(target.slug, page.place.slug) + (id ? hashOf(id) : '');
    }
    case 'attachment':
      return page.defer(() =>
        site.attachments.serve(target.file, page, outline.scanned.locate(offset)),
      );
    case 'foreign':
      return escapeDestination(site.urls.withBase(written ?? ''));
    default:
      return undefined;
  }
}

/** With `isStrict`, a heading or block that the page lacks is reported. */
export function pageUrl(
  { site, page, outline }: Scope,
  target: Page,
  { fragments }: Address,
  offset: number,
  isStrict: boolean,
): string {
  const url = target.url ?? site.urls.page(target.place.slug, page.place.slug);
  if (fragments.length === 0 || target.isDrawing) return url;
  // A heading's id is known only once its page is rendered.
  return page.defer(() => {
    // A Markdown link may name an id that is no heading's text, such as `setup-1`.
    const id = target.findId(fragments) ?? (isStrict ? undefined : fragments.at(-1));
    if (id !== undefined) return (target === page ? '' : url) + hashOf(id);
    if (isStrict)
      reportMissingAnchor(page, target, fragments.at(-1) ?? '', outline.scanned.locate(offset));
    return url;
  });
}

function reportMissingAnchor({ report }: Page, target: Page, name: string, at: Position): void {
  const isBlock = name.startsWith('^');
  const isAffordable = !isBlock && report.diagnostics.length < 20;
  const guess = isAffordable ? nearest(name, target.outline.headingNames()) : undefined;
  const message = `${quote(target.title)} has no ${isBlock ? 'block' : 'heading'} ${quote(name)}, so this link leads to the top of the page.`;
  const hint = guess
    ? `Did you mean ${quote(guess)}?`
    : 'Link to a heading or block that the note has.';
  report.warn(at, 'missing-anchor', message, hint);
}
