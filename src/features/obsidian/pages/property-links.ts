import { Report } from '../../../core/diagnostic.ts';
import { isSafeUrl } from '../../../core/url.ts';
import type { Field } from '../front-matter/field.ts';
import { decodeUrl, escapeDestination } from '../syntax/escape.ts';
import { parseWikilink } from '../syntax/links.ts';
import { parseAddress } from '../vault/address.ts';
import { labelOf, type WrittenLink } from '../vault/findings.ts';
import type { Note } from '../vault/note.ts';
import { LINK, unquotedWikilink } from '../vault/properties.ts';
import type { Vault } from '../vault/vault.ts';
import { urlOf } from './link-urls.ts';
import type { Scope } from './page.ts';
import { findTarget } from './target.ts';

/** A link in a property's value. A Markdown link has a `url`, and a `name` if that is in the vault. */
export interface PropertyLink extends WrittenLink {
  url?: string;
}

export const textOfValue = (spelled: unknown): string | undefined =>
  typeof spelled === 'string' ? spelled : unquotedWikilink(spelled);

export function splitLinks(text: string): (string | PropertyLink)[] {
  const pieces: (string | PropertyLink)[] = [];
  let at = 0;
  for (const { 0: whole, 1: inner, 2: label, 3: url = '', index } of text.matchAll(LINK)) {
    const address = parseAddress(url);
    const fragments = address?.fragments.map(decodeUrl) ?? [];
    const link = inner
      ? parseWikilink(inner)
      : { name: address?.name ?? '', fragments, label: label || (address ? undefined : url), url };
    pieces.push(text.slice(at, index), { ...link, embed: false });
    at = index + whole.length;
  }
  return [...pieces, text.slice(at)];
}

/** The text with each link reduced to its label. */
export function flattenLinks(text: string, note: Note, vault: Vault): string {
  return splitLinks(text)
    .map((piece) => (typeof piece === 'string' ? piece : labelOf(piece, note, vault)))
    .join('')
    .trim();
}

/** The link's URL, or nothing if it leads to no published page or file. */
export function followLink(link: PropertyLink, field: Field, scope: Scope): string | undefined {
  if (link.url !== undefined && !parseAddress(link.url)) {
    return isSafeUrl(link.url) ? escapeDestination(link.url) : undefined;
  }
  const { target, offset } = findPropertyTarget(link, field, scope);
  return urlOf(scope, target, link, offset, link.url);
}

/** What a link into the vault names, and the offset of its property for messages. */
export function findPropertyTarget(link: PropertyLink, field: Field, scope: Scope) {
  const { text } = scope.outline.scanned;
  let offset = 0;
  for (let line = 1; line < field.line; line++) offset = text.indexOf('\n', offset) + 1;

  // A daily note's `next` often names a note that does not exist yet, which must not fail a build.
  const report = new Report();
  const target = findTarget(scope, link, offset, link.url !== undefined, report);
  for (const diagnostic of report.diagnostics) {
    scope.page.report.diagnostics.push({ ...diagnostic, severity: 'warning' });
  }
  return { target, offset };
}
