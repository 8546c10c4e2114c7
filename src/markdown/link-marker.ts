import type { Position } from '../core/diagnostic.ts';
import { escapeHtml } from '../core/escape.ts';
import type { Resolved } from '../links/model.ts';

// A wikilink is resolved when its Markdown is compiled, so that feeds and link checkers see a real
// link. Astro caches that, so an attribute marks it to be resolved again when the page renders.

export interface MarkedLink {
  at: Position;
  target: string;
  isEmbed: boolean;
}

export const linkAttribute = (secret: string): string => `data-${secret}`;

const encode = (text: string) => encodeURIComponent(text.toWellFormed()).replaceAll("'", '%27');

export function linkMarker(
  { at, target, isEmbed }: MarkedLink,
  hasLabel: boolean,
  resolved: Resolved,
): string {
  const flags = `${isEmbed ? 'e' : ''}${hasLabel ? 'l' : ''}`;
  return `${encode(at.file)}:${at.line}:${at.column}:${encode(target)}:${flags}:${fingerprint(resolved)}`;
}

function fingerprint({ href, className, label }: Resolved): string {
  const text = `${href} ${className} ${label}`;
  let hash = 0x811c9dc5;
  for (let n = 0; n < text.length; n++) hash = Math.imul(hash ^ text.charCodeAt(n), 0x01000193);
  return (hash >>> 0).toString(36);
}

/** Takes the markers out of a page's HTML, and rewrites the links that now resolve otherwise. */
export async function refreshLinks(
  html: string,
  secret: string,
  resolve: (links: MarkedLink[]) => Promise<(Resolved | undefined)[]>,
): Promise<string> {
  const markers = [...html.matchAll(new RegExp(` ${linkAttribute(secret)}="([^"]*)"`, 'g'))];
  if (markers.length === 0) return html;
  const fields = markers.map(([, marker = '']) => marker.split(':'));
  const fresh = await resolve(
    fields.map(([file = '', line, column, target = '', flags = '']) => ({
      at: { file: decodeURIComponent(file), line: Number(line), column: Number(column) },
      target: decodeURIComponent(target),
      isEmbed: flags.includes('e'),
    })),
  );

  let output = '';
  let copied = 0;
  markers.forEach(({ 0: attribute, index }, n) => {
    const [resolved, [flags = '', baked] = []] = [fresh[n], fields[n]?.slice(4)];
    const element =
      resolved && fingerprint(resolved) !== baked ? elementAt(html, index) : undefined;
    if (resolved && element) {
      const label = flags.includes('l') ? element.content : escapeHtml(resolved.label);
      output += html.slice(copied, element.start) + linkHtml(resolved, label);
      copied = element.end;
    } else {
      output += html.slice(copied, index);
      copied = index + attribute.length;
    }
  });
  return output + html.slice(copied);
}

/** The `a` or `span` whose start tag holds the offset. */
function elementAt(html: string, offset: number) {
  const start = html.lastIndexOf('<', offset);
  const name = /^<(a|span)\s/.exec(html.slice(start, start + 6))?.[1];
  if (!name) return undefined;
  const contentStart = html.indexOf('>', offset) + 1;
  const tags = new RegExp(`<(/?)${name}(?:\\s[^>]*)?>`, 'g');
  tags.lastIndex = contentStart;
  for (let depth = 1, tag = tags.exec(html); tag; tag = tags.exec(html)) {
    depth += tag[1] ? -1 : 1;
    if (depth === 0)
      return { start, end: tags.lastIndex, content: html.slice(contentStart, tag.index) };
  }
  return undefined;
}

function linkHtml({ href, className }: Resolved, label: string): string {
  const classes = className ? ` class="${escapeHtml(className)}"` : '';
  return href === undefined
    ? `<span${classes}>${label}</span>`
    : `<a href="${escapeHtml(href)}"${classes}>${label}</a>`;
}
