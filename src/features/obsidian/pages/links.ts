import { quote } from '../../../core/diagnostic.ts';
import { nearest } from '../../../core/nearest.ts';
import { isNote, extensionOf } from '../paths.ts';
import {
  decodeUrl,
  escapeDestination,
  escapeLine,
  escapeMarkdown,
  withoutComments,
} from '../syntax/escape.ts';
import type { Destination, Range } from '../syntax/tokens.ts';
import { parseAddress, type Address } from '../vault/address.ts';
import { defaultLabel } from '../vault/findings.ts';
import { bareName } from '../vault/vault.ts';
import { renderEmbed } from './embeds.ts';
import { renderMedia, renderRemoteImage, splitSize } from './media.ts';
import type { AnyLink, Page, Scope } from './page.ts';
import { plainText } from './plain-text.ts';
import { findTarget } from './target.ts';
import { encodePath } from './urls.ts';

export type Render = (scope: Scope, range: Range) => string;

/** A wikilink or a Markdown link, with their differences settled. */
interface Parts extends Destination {
  address: Address | undefined;
  /** The author's label, as Markdown. */
  label: string | undefined;
  /** The same as text. */
  text: () => string;
}

function partsOf(scope: Scope, token: AnyLink, render: Render): Parts | undefined {
  if (token.kind === 'wikilink') {
    const text = token.label?.replaceAll('\\|', '|') ?? '';
    return {
      address: token,
      label: token.label && escapeLine(text),
      text: () => text,
      url: '',
      title: '',
    };
  }
  const destination = token.kind === 'link' ? token : scope.outline.definitions.get(token.id);
  if (!destination) return undefined;
  const label = render({ ...scope, inLabel: true }, token.label).trim();
  const found = parseAddress(destination.url);
  const fragments = found?.fragments.flatMap((each) => decodeUrl(each).split('#')).filter(Boolean);
  const address = found && { name: found.name, fragments: fragments ?? [] };
  const title = withoutComments(destination.title);
  const text = () => plainText(label.replace(/\0\d+\0/g, ''));
  return { address, label, text, url: destination.url, title };
}

export function renderLink(scope: Scope, token: AnyLink, render: Render, extent: { end: number }) {
  const parts = partsOf(scope, token, render);
  if (!parts) return undefined;
  const { address, label, url, title } = parts;
  const target = address && findTarget(scope, address, token.start, token.kind !== 'wikilink');
  if (!address || !target || target.kind === 'foreign') {
    const link = `[${label}](${escapeDestination(url)}${title})`;
    return token.embed ? renderRemoteImage(url, parts.text(), link) : link;
  }

  const name = bareName(address.name);
  if (target.kind === 'none') {
    if (!token.embed) return label ?? escapeLine(name);
    // A missing attachment leaves its description; an embed of a private note leaves nothing.
    const isAttachment = extensionOf(name) !== '' && !isNote(address.name);
    const isMissing = !scope.site.vault.names.find(address.name, scope.outline.scanned.note);
    return isMissing ? escapeLine((isAttachment && splitSize(parts.text()).alt) || name) : '';
  }

  const shown = label ?? escapeMarkdown(token.kind === 'wikilink' ? defaultLabel(token) : name);
  const link = (href: string) =>
    scope.inLabel ? shown : `[${shown || escapeMarkdown(name)}](${href}${title})`;
  if (target.kind === 'attachment') {
    const at = scope.outline.scanned.locate(token.start);
    const fragment =
      address.fragments.length > 0 ? `#${encodeURI(address.fragments.join().toWellFormed())}` : '';
    const alt = token.kind === 'wikilink' ? parts.text() || name : parts.text();
    const use = { file: target.file, at, fragment, alt, title, embed: token.embed, link };
    return renderMedia(scope, use);
  }

  const embedded = token.embed && renderEmbed(scope, token, target.page, address, render, extent);
  if (typeof embedded === 'string') return embedded;
  return link(pageUrl(scope, target.page, address, token.start, token.kind === 'wikilink'));
}

/** For `src` and `href` in the author's own HTML. */
export function renderHtmlUrl(scope: Scope, url: string, offset: number): string | undefined {
  const address = parseAddress(url);
  if (!address?.name) return undefined;
  const target = findTarget(scope, address, offset, true);
  if (target.kind === 'foreign') return undefined;
  if (target.kind === 'none') return '';
  if (target.kind === 'page') return pageUrl(scope, target.page, address, offset, false);
  const at = scope.outline.scanned.locate(offset);
  return scope.page.defer(() => scope.site.attachments.serve(target.file, scope.page, at));
}

function pageUrl(scope: Scope, target: Page, address: Address, offset: number, isStrict: boolean) {
  const { site, page, outline } = scope;
  const url = site.urls.page(target.place.slug, page.place.slug);
  const last = address.fragments.at(-1);
  if (last === undefined) return url;
  const withId = (id: string) => `${target === page ? '' : url}#${encodePath(id)}`;
  const part = target.outline.find(address.fragments);
  if (part?.kind === 'block-id') return withId(`^${part.id}`);
  if (part) return page.defer(() => withId(target.headingIds.get(part) ?? '_top'));
  // A Markdown link may name an id that is no heading's text, such as `setup-1`.
  if (!isStrict) return withId(last);

  const isBlock = last.startsWith('^');
  const isAffordable = !isBlock && page.report.diagnostics.length < 20;
  const guess = isAffordable ? nearest(last, target.outline.headingNames()) : undefined;
  const message = `${quote(target.outline.title)} has no ${isBlock ? 'block' : 'heading'} ${quote(last)}, so this leads to its top.`;
  const hint = guess ? `Did you mean ${quote(guess)}?` : 'Link to a part that the note has.';
  page.report.warn(outline.scanned.locate(offset), 'missing-anchor', message, hint);
  return url;
}
