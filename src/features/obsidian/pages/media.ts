import { quote, type Position } from '../../../core/diagnostic.ts';
import { escapeHtml } from '../../../core/escape.ts';
import { lastSegment } from '../paths.ts';
import { escapeDestination, escapeLine, escapeMarkdown } from '../syntax/escape.ts';
import type { VaultFile } from '../vault/walk.ts';
import { kindOf } from './file-kinds.ts';
import type { Scope } from './page.ts';

/** One mention of an attachment. */
export interface Use {
  file: VaultFile;
  at: Position;
  embed: boolean;
  /** The description, which may end in a size. */
  alt: string;
  /** A Markdown link's title, with its quotes. */
  title: string;
  /** Such as `#page=3`. */
  fragment: string;
  link(url: string): string;
}

interface Size {
  width?: string;
  height?: string;
}

/** Takes `240` or `240x120` off the end of a description. */
export function splitSize(label: string): Size & { alt: string } {
  const found = /(?:^|\|) ?([1-9]\d{0,4})(?: ?x ?([1-9]\d{0,4}))? ?$/.exec(label);
  return { alt: label.slice(0, found?.index).trim(), width: found?.[1], height: found?.[2] };
}

// A pipe would end a table's cell, even inside a tag.
const attribute = (name: string, value: string | undefined) =>
  value === undefined ? '' : ` ${name}="${escapeHtml(value).replaceAll('|', '&#124;')}"`;

/** Starlight sets every image's height to `auto`, so a given height is kept as a ratio. */
const sizeOf = ({ width, height }: Size) =>
  attribute('width', width) +
  attribute('height', height) +
  attribute('style', height && `aspect-ratio: ${width} / ${height}`);

/** Alone on a line, a bare tag would start an HTML block, and hide the Markdown below it. */
const wrap = (html: string, style?: string) =>
  `<span class="wf-media"${attribute('style', style)}>${html}</span>`;

const image = (url: string, alt: string, size: Size) =>
  wrap(`<img${attribute('src', url)}${attribute('alt', alt)}${sizeOf(size)} loading="lazy">`);

/** `link` is the image as Markdown, less its `!`. */
export function renderRemoteImage(url: string, label: string, link: string): string {
  const { alt, ...size } = splitSize(label);
  if (url === '') return escapeLine(alt);
  if (/^https?:\/\/(www\.)?(youtube\.com|youtu\.be|twitter\.com|x\.com)\//.test(url)) {
    return `[${escapeMarkdown(alt || url)}](${escapeDestination(url)})`;
  }
  // Astro decodes the URL of a Markdown image, and fails the build if it cannot.
  const isPlain = URL.canParse(url) || url.startsWith('/');
  return size.width || !isPlain || !isDecodable(url) ? image(url, alt, size) : `!${link}`;
}

function isDecodable(url: string): boolean {
  try {
    return typeof decodeURI(url) === 'string';
  } catch {
    return false;
  }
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

function embed({ site: { attachments }, page }: Scope, use: Use, serve: () => string): string {
  const { file, at, title } = use;
  const kind = kindOf(file.path);
  const name = lastSegment(file.path);
  const { alt: given, ...size } = splitSize(use.alt);
  const alt = given || (size.width ? name : '');
  const condition = attachments.conditionOf(file);
  if (condition === 'damaged') {
    const message = `${quote(file.path)} is damaged, or is not what its name says.`;
    page.report.warn(at, 'damaged-attachment', message, 'Replace the file with a sound copy.');
    if (kind === 'image') return escapeLine(alt || name);
  }

  if (kind === 'image') {
    if (condition !== 'optimizable' || (size.width && attachments.hasPublicFolder)) {
      return image(serve(), alt, size);
    }
    const markdown = `![${escapeMarkdown(alt)}](${attachments.bundle(file, page)}${title})`;
    if (!size.width) return markdown;
    const ratio = size.height ? `; --wf-ratio: ${size.width} / ${size.height}` : '';
    return wrap(markdown, `width: ${size.width}px${ratio}`);
  }
  const source = attribute('src', serve());
  if (kind === 'pdf') {
    const height = /height=(\d{1,4})/.exec(use.fragment)?.[1];
    const style = attribute('style', height && `height: ${height}px`);
    const frame = `<iframe${source}${attribute('title', alt || name)}${style} loading="lazy"></iframe>`;
    // Browsers on phones show no PDF in a frame.
    return wrap(`${frame}[${escapeMarkdown(alt || name)}](${escapeDestination(serve())})`);
  }
  const label = attribute('aria-label', alt || name);
  return wrap(`<${kind}${source}${label}${sizeOf(size)} controls preload="metadata"></${kind}>`);
}
