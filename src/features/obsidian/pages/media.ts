import { quote, type Position } from '../../../core/diagnostic.ts';
import { kindOf, lastSegment } from '../paths.ts';
import { escapeDestination, escapeLine, escapeMarkdown } from '../syntax/escape.ts';
import type { Range } from '../syntax/tokens.ts';
import type { VaultFile } from '../vault/walk.ts';
import { attribute, image, player, splitSize, wrapMedia } from './html.ts';
import type { Scope } from './page.ts';

/** One mention of an attachment. */
export interface Use {
  file: VaultFile;
  at: Position;
  embed: boolean;
  /** Whether it shares its line with text or another image. */
  isInline: boolean;
  /** The description, which may end in a size. */
  alt: string;
  /** A Markdown link's title, with its quotes. */
  title: string;
  /** Such as `#page=3`. */
  fragment: string;
  /** For the element around an image. */
  classes?: string[];
  link(url: string): string;
}

const NEARBY = 200;

/** Starlight shows each image as a block, which would split the sentence that it stands in. */
export function isInSentence({ outline, inSpan }: Scope, { start, end }: Range): boolean {
  const { text } = outline.scanned;
  const before = text.slice(Math.max(0, start - NEARBY), start).replace(/^.*\n/s, '');
  const after = text.slice(end, end + NEARBY).replace(/\n.*/s, '');
  const startsLine = /^[\s>]*(?:(?:[-+*]|\d+[.)])\s+)?\[?$/.test(before);
  const endsLine = /^(?:\]\([^()]*\))?\s*(?:\^[\w-]+\s*)?$/.test(after);
  return inSpan === true || !startsLine || !endsLine;
}

export function renderMedia(scope: Scope, use: Use): string {
  const { site, page } = scope;
  const serve = () => site.attachments.serve(use.file, page, use.at) + use.fragment;
  if (!use.embed || kindOf(use.file.path) === 'other') {
    return use.link(page.defer(() => escapeDestination(serve())));
  }
  site.attachments.request(use.file);
  return page.defer(() => embed(scope, use, serve));
}

function embed(scope: Scope, use: Use, serve: () => string): string {
  const { site, page } = scope;
  const { file, at } = use;
  const kind = kindOf(file.path);
  const name = lastSegment(file.path);
  const { alt, ...size } = splitSize(use.alt);
  if (site.attachments.inspectionOf(file)?.condition === 'damaged') {
    const message = `${quote(file.path)} is damaged, or is not the kind of file that its name says.`;
    page.report.warn(at, 'damaged-attachment', message, 'Replace the file with a good copy.');
    if (kind === 'image') return escapeLine(alt || name);
  }
  if (kind === 'image') return embedImage(scope, use, serve);
  if (kind !== 'pdf') return player(kind, serve(), alt || name, size, 'metadata');

  const height = attribute('height', /height=(\d{1,4})/.exec(use.fragment)?.[1]);
  const frame = `<iframe${attribute('src', serve())}${attribute('title', alt || name)}${height} loading="lazy"></iframe>`;
  // `not-content` keeps Starlight from overriding the height. Phones show no PDF in a frame.
  const link = `[${escapeMarkdown(alt || name)}](${escapeDestination(serve())})`;
  return wrapMedia(`<span class="wf-frame not-content">${frame}</span>${link}`);
}

function embedImage({ site: { attachments }, page, inHtml }: Scope, use: Use, serve: () => string) {
  const { file, title } = use;
  const { alt: written, ...size } = splitSize(use.alt);
  const alt = written || (size.width ? lastSegment(file.path) : '');
  const { condition, usesTextColor } = attachments.inspectionOf(file) ?? {};
  const classes = [...(use.classes ?? []), ...(usesTextColor ? ['wf-media-text-color'] : [])];
  // Astro only optimizes a Markdown image, which cannot have a size.
  if (condition !== 'optimizable' || inHtml || (size.width && attachments.hasPublicFolder)) {
    return image(serve(), alt, size, classes);
  }
  const markdown = `![${escapeMarkdown(alt)}](${attachments.bundle(file, page)}${title})`;
  if (!size.width && !use.isInline && classes.length === 0) return markdown;
  const dataSize = attribute('data-width', size.width) + attribute('data-height', size.height);
  return wrapMedia(markdown, classes, dataSize);
}
