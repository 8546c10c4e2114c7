import type { Position } from '../core/diagnostic.ts';
import { escapeHtml } from '../core/escape.ts';
import type { Resolved } from '../features/links/model.ts';

// A wikilink is resolved when its Markdown is compiled, so that feeds and link checkers see a real
// link. Astro caches that, so an attribute marks it to be resolved again when the page renders.

export interface MarkedLink {
  at: Position;
  /** All that stands before the `|`. */
  target: string;
  isEmbed: boolean;
}

export interface MarkerSettings {
  secret: string;
  /** From the project's root. Markers name files from there, to keep Astro's cache small. */
  docsFolder: string;
}

const attributeOf = ({ secret }: MarkerSettings) => `data-${secret.slice(0, 10)}`;

const encode = (text: string) =>
  /^[\w./-]*$/.test(text) ? text : encodeURIComponent(text.toWellFormed()).replaceAll("'", '%27');
const decode = (text = '') => (text.includes('%') ? decodeURIComponent(text) : text);

/** Marks the links of one file. */
export function createLinkMarker(file: string, settings: MarkerSettings) {
  const folder = `${settings.docsFolder}/`;
  const name = encode(file.startsWith(folder) ? file.slice(folder.length) : `/${file}`);
  return {
    attribute: attributeOf(settings),
    valueOf: ({ at, target, isEmbed }: MarkedLink, hasLabel: boolean, resolved: Resolved): string =>
      `${name}:${at.line}:${at.column}:${encode(target)}:${isEmbed ? 'e' : ''}${hasLabel ? 'l' : ''}:${fingerprint(resolved)}`,
  };
}

const fingerprints = new WeakMap<Resolved, string>();

function fingerprint(resolved: Resolved): string {
  const known = fingerprints.get(resolved);
  if (known) return known;
  const text = `${resolved.href} ${resolved.className} ${resolved.label}`;
  let hash = 0x811c9dc5;
  for (let n = 0; n < text.length; n++) hash = Math.imul(hash ^ text.charCodeAt(n), 0x01000193);
  fingerprints.set(resolved, (hash >>> 0).toString(36));
  return fingerprint(resolved);
}

/** Takes the markers out of a page's HTML, and rewrites the links that now resolve otherwise. */
export async function refreshLinks(
  html: string,
  settings: MarkerSettings,
  resolve: (links: MarkedLink[]) => Promise<(Resolved | undefined)[]>,
): Promise<string> {
  const field = '([^:"]*)';
  const pattern = new RegExp(` ${attributeOf(settings)}="${Array(6).fill(field).join(':')}"`, 'g');
  const markers = [...html.matchAll(pattern)];
  if (markers.length === 0) return html;
  const files = new Map<string | undefined, string>();
  for (const { 1: name } of markers) {
    if (!files.has(name))
      files.set(name, `${settings.docsFolder}/${decode(name)}`.replace(/^.*\/\//, ''));
  }
  const fresh = await resolve(
    markers.map((marker) => ({
      at: { file: files.get(marker[1]) ?? '', line: Number(marker[2]), column: Number(marker[3]) },
      target: decode(marker[4]),
      isEmbed: marker[5]?.includes('e') ?? false,
    })),
  );

  let output = '';
  let copied = 0;
  markers.forEach(({ 0: attribute, 5: flags = '', 6: baked, index }, n) => {
    const resolved = fresh[n];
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
