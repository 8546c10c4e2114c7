import type { Findings } from '../front-matter/edit.ts';
import { withoutComments } from '../syntax/escape.ts';
import { rewriteUrls } from '../syntax/html.ts';
import { rewrite, type Scanned } from '../syntax/rewrite.ts';
import type { Heading, Range, Wikilink } from '../syntax/tokens.ts';
import type { Address } from './address.ts';
import type { Note, ScannedNote } from './note.ts';
import { bareName, type Vault } from './vault.ts';

/** What Obsidian shows for a link with no label: `Note > Heading`. */
export const defaultLabel = ({ name, fragments }: Address): string =>
  fragments.length === 0 ? name : (name && `${name} > `) + fragments.join(' > ');

export type WrittenLink = Pick<Wikilink, 'name' | 'fragments' | 'label' | 'embed'>;

/** A link as text, which shows nothing of a private note but its bare name. */
export function labelOf(link: WrittenLink, from: Note, vault: Vault): string {
  if (!link.name || !vault.settings.selective) return link.label ?? defaultLabel(link);
  const file = vault.names.find(link.name, from);
  if (file && !vault.isPrivate(file)) return link.label ?? defaultLabel(link);
  return link.embed ? '' : (link.label ?? bareName(link.name));
}

/** A heading's text without the optional `#`s that close it. */
export function headingRange({ text }: Scanned, heading: Heading): Range {
  const { start, end } = heading.text;
  const written = text.slice(start, end).trimEnd();
  let length = written.length;
  while (written[length - 1] === '#') length--;
  const isClosed = length === 0 || /\s/.test(written[length - 1] ?? '');
  return { start, end: start + (isClosed ? length : written.length) };
}

export const isH1 = (token: { kind: string }): token is Heading =>
  token.kind === 'heading' && (token as Heading).level === 1 && !(token as Heading).block.container;

/** A heading as a title: no tags and no comments, and links reduced to their labels. */
export function flattenHeading(scanned: ScannedNote, heading: Heading, vault: Vault): string {
  const flatten = (range: Range): string =>
    rewrite(scanned, range, (token) => {
      switch (token.kind) {
        case 'tag':
        case 'comment':
        case 'html-comment':
        case 'block-id':
        case 'footnote':
          return '';
        case 'html': {
          const tag = withoutComments(scanned.text.slice(token.start, token.end));
          return vault.settings.selective ? rewriteUrls(tag, () => '') : tag;
        }
        case 'line-break':
          return ' ';
        case 'link':
        case 'reference':
          return flatten(token.label).trim();
        case 'wikilink':
          return labelOf(token, scanned.note, vault);
        default:
          return undefined;
      }
    });
  return flatten(headingRange(scanned, heading)).replaceAll('\r', '').trim();
}

export function findInText(scanned: ScannedNote, vault: Vault): Findings {
  const found: Findings = { heading: undefined, tags: [] };
  for (const token of scanned.tokens) {
    if (token.kind === 'tag') found.tags.push(scanned.text.slice(token.start + 1, token.end));
    else if (found.heading === undefined && isH1(token)) {
      found.heading = flattenHeading(scanned, token, vault) || undefined;
    }
  }
  return found;
}
