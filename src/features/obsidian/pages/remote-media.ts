import { kindOf } from '../paths.ts';
import { escapeDestination, escapeLine, escapeMarkdown } from '../syntax/escape.ts';
import type { Range } from '../syntax/tokens.ts';
import { image, player, splitSize, wrapMedia } from './html.ts';
import { isInSentence } from './media.ts';
import type { Scope } from './page.ts';
import { youtubeFrame } from './youtube.ts';

const WEB_PAGES = /^(?:www\.|m\.)?(?:youtube\.com|youtu\.be|vimeo\.com|twitter\.com|x\.com)$/;

/** Embeds a URL from outside the vault. `link` is the embed as Markdown, less its `!`. */
export function renderRemoteMedia(
  scope: Scope,
  embed: Range,
  url: string,
  label: string,
  link: string,
): string {
  const { alt, ...size } = splitSize(label);
  if (url === '') return escapeLine(alt);
  const parsed = URL.parse(url, 'https://site.invalid');
  const kind = kindOf(parsed?.pathname ?? '');
  // With nothing preloaded, the other host learns of a reader only when they press play.
  if (kind === 'audio' || kind === 'video') return player(kind, url, alt || url, size, 'none');

  const plainLink = `[${escapeMarkdown(alt || url)}](${escapeDestination(url)})`;
  const frame = parsed && !scope.inLabel && youtubeFrame(parsed, alt, size);
  if (frame) return wrapMedia(frame + plainLink, ['wf-video']);
  if (kind === 'pdf' || WEB_PAGES.test(parsed?.hostname ?? '')) {
    return scope.inLabel ? escapeMarkdown(alt || url) : plainLink;
  }

  // Astro decodes the URL of a Markdown image, and fails the build if it cannot.
  const isPlain = URL.canParse(url) || url.startsWith('/');
  if (size.width || !isPlain || !isDecodable(url)) return image(url, alt, size);
  return isInSentence(scope, embed) ? wrapMedia(`!${link}`) : `!${link}`;
}

function isDecodable(url: string): boolean {
  try {
    return typeof decodeURI(url) === 'string';
  } catch {
    return false;
  }
}
