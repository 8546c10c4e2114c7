import { isNote, extensionOf } from '../paths.ts';
import {
  decodeUrl,
  escapeDestination,
  escapeLine,
  escapeMarkdown,
  withoutComments,
} from '../syntax/escape.ts';
import type { Destination } from '../syntax/tokens.ts';
import { parseAddress, type Address } from '../vault/address.ts';
import { defaultLabel } from '../vault/findings.ts';
import { bareName } from '../vault/vault.ts';
import { isLegacyDrawing, renderDrawing } from './drawings.ts';
import { refusesLogin, renderEmbed } from './embeds.ts';
import { placeholder, splitSize } from './html.ts';
import { renderLabel } from './labels.ts';
import { pageUrl, urlOf } from './link-urls.ts';
import { isInSentence, renderMedia } from './media.ts';
import type { AnyLink, Render, Scope } from './page.ts';
import { plainText } from './plain-text.ts';
import { renderRemoteMedia } from './remote-media.ts';
import { findTarget } from './target.ts';

/** A wikilink or a Markdown link, with their differences settled. */
interface LinkFields extends Destination {
  address: Address | undefined;
  /** The author's label, as Markdown. */
  label: string | undefined;
}

function fieldsOf(scope: Scope, token: AnyLink, render: Render): LinkFields | undefined {
  if (token.kind === 'wikilink') {
    const label = token.label && renderLabel(scope, token, token.label);
    return { address: token, label, url: '', title: '' };
  }
  const destination = token.kind === 'link' ? token : scope.outline.definitions.get(token.id);
  if (!destination) return undefined;
  const label = render({ ...scope, inLabel: true }, token.label).trim();
  const found = parseAddress(destination.url);
  const fragments = found?.fragments.flatMap((each) => decodeUrl(each).split('#')).filter(Boolean);
  const address = found && { name: found.name, fragments: fragments ?? [] };
  return { address, label, url: destination.url, title: withoutComments(destination.title) };
}

/** The label as text, for an image's description. */
const descriptionOf = (token: AnyLink, { label = '' }: LinkFields): string =>
  token.kind === 'wikilink'
    ? (token.label?.replaceAll('\\|', '|') ?? '')
    : plainText(label.replace(/\0\d+\0/g, ''));

export function renderLink(scope: Scope, token: AnyLink, render: Render, extent: { end: number }) {
  const fields = fieldsOf(scope, token, render);
  if (!fields) return undefined;
  const { address, label, title } = fields;
  const isWikilink = token.kind === 'wikilink';
  const target = address && findTarget(scope, address, token.start, !isWikilink);
  if (!address || !target || target.kind === 'foreign') {
    const url = scope.site.urls.withBase(fields.url);
    const link = `[${label}](${escapeDestination(url)}${title})`;
    if (!token.embed) return link;
    return renderRemoteMedia(scope, token, url, descriptionOf(token, fields), link);
  }

  if (target.kind === 'missing' || target.kind === 'private' || target.kind === 'unsupported') {
    const name = bareName(address.name);
    if (!token.embed) return label ?? escapeLine(name);
    if (target.kind === 'unsupported') return placeholder(target.what);
    // An embed of a private note leaves nothing, and a missing attachment leaves its description.
    if (target.kind === 'private') return '';
    const isAttachment = extensionOf(name) !== '' && !isNote(address.name);
    return escapeLine((isAttachment && splitSize(descriptionOf(token, fields)).alt) || name);
  }

  const shown = label ?? escapeMarkdown(isWikilink ? defaultLabel(token) : bareName(address.name));
  const link = (href: string) =>
    scope.inLabel ? shown : `[${shown || escapeMarkdown(bareName(address.name))}](${href}${title})`;

  const isRefused =
    token.embed && target.kind === 'page' && refusesLogin(scope, target.page, token);
  if (isRefused) return link(pageUrl(scope, target.page, address, token.start, isWikilink));

  if (target.kind === 'attachment' || (target.kind === 'page' && target.page.isDrawing)) {
    const file = target.kind === 'page' ? target.page.note : target.file;
    const { fragments } = address;
    const use = {
      file,
      at: scope.outline.scanned.locate(token.start),
      fragment: fragments.length > 0 ? `#${encodeURI(fragments.join().toWellFormed())}` : '',
      alt: descriptionOf(token, fields) || (isWikilink ? bareName(address.name) : ''),
      title,
      embed: token.embed,
      isInline: isInSentence(scope, token),
      link,
    };
    if (token.embed && (target.kind === 'page' || isLegacyDrawing(file))) {
      return renderDrawing(scope, use);
    }
    if (target.kind === 'attachment') return renderMedia(scope, use);
  } else if (token.embed && target.kind === 'page') {
    const embedded = renderEmbed(scope, token, target.page, address, render, extent);
    if (embedded !== undefined) return embedded;
  }
  return link(
    urlOf(scope, target, address, token.start, isWikilink ? undefined : fields.url) ?? '',
  );
}

/** For `src` and `href` in the author's own HTML. */
export function renderHtmlUrl(scope: Scope, url: string, offset: number): string | undefined {
  const address = parseAddress(url);
  if (!address?.name) return undefined;
  const target = findTarget(scope, address, offset, true);
  return target.kind === 'foreign' ? undefined : (urlOf(scope, target, address, offset, url) ?? '');
}
