import { looseNameKey } from '../../../core/note-name.ts';
import { findField } from '../front-matter/field.ts';
import { withoutMd } from '../paths.ts';
import { rewrite } from '../syntax/rewrite.ts';
import type { Heading } from '../syntax/tokens.ts';
import { flattenHeading, isH1 } from '../vault/findings.ts';
import type { ScannedNote } from '../vault/note.ts';
import type { Vault } from '../vault/vault.ts';
import { plainText } from './plain-text.ts';
import { flattenLinks, textOfValue } from './property-links.ts';

/** A heading as readers see it. */
export function headingText(scanned: ScannedNote, heading: Heading, vault: Vault): string {
  const flat = flattenHeading(scanned, heading, vault);
  return plainText(flat.replace(/==(\S[^=]*)==/g, '$1'))
    .replace(/\s+/g, ' ')
    .trim();
}

/** Finds a note's title, and the H1 that would only repeat it. `rootName` names the top folder. */
export function findTitle(
  scanned: ScannedNote,
  headings: Heading[],
  vault: Vault,
  rootName: string,
): { title: string; heading: Heading | undefined } {
  const { note } = scanned;
  const property = findField(note.fields, 'title');
  const text = property?.value === null ? undefined : textOfValue(property?.spelled);
  const written = (text && flattenLinks(text, note, vault)) || undefined;

  const [first, second] = headings
    .filter(isH1)
    .map((heading) => ({ heading, text: headingText(scanned, heading, vault) }))
    .filter(({ text }) => text);
  if (first && (vault.settings.title || vault.settings.synctlal)) {
    if (!second || isLeading(scanned, first.heading)) {
      return { title: first.text, heading: first.heading };
    }
  }
  // An H1 below some text, or one of several, is a section.
  const leading = first && isLeading(scanned, first.heading) ? first : undefined;
  const title = written ?? (second ? undefined : leading?.text) ?? nameOf(note.path, rootName);
  const isRepeated =
    leading && (leading.text === title || looseNameKey(leading.text) === looseNameKey(title));
  return { title, heading: isRepeated ? leading.heading : undefined };
}

function nameOf(path: string, rootName: string): string {
  const [name, folder] = withoutMd(path.normalize('NFC')).split('/').reverse();
  if (name?.toLowerCase() === 'index') return folder && folder !== '..' ? folder : rootName;
  return name?.replace(/\.excalidraw$/i, '') || path;
}

function isLeading(scanned: ScannedNote, heading: Heading): boolean {
  const before = rewrite(
    scanned,
    { start: scanned.note.bodyStart, end: heading.start },
    (token) => {
      const isInvisible = ['comment', 'html-comment', 'tag'].includes(token.kind);
      return isInvisible || isH1(token) ? '' : undefined;
    },
  );
  return before.trim() === '';
}
