import type { Field } from '../front-matter/field.ts';
import { setField } from '../front-matter/write.ts';
import { isNote } from '../paths.ts';
import { parseWikilink } from '../syntax/links.ts';
import { parseAddress } from './address.ts';
import type { Note } from './note.ts';
import { bareName, type Vault } from './vault.ts';
import type { VaultFile } from './walk.ts';

export const LINK = /!?\[\[([^[\]\n]+)\]\]|!?\[([^[\]\n]*)\]\(<?([^()<>\n]+)>?\)/g;

/** Without quotes, YAML reads `[[Note]]` as a list in a list. */
export function unquotedWikilink(value: unknown): string | undefined {
  const inner: unknown = Array.isArray(value) && value.length === 1 && value[0];
  return Array.isArray(inner) ? `[[${inner.join(', ')}]]` : undefined;
}

/**
 * Properties hold links too. Links to private notes are reduced to their labels, and the
 * attachments that properties name are passed to `use`.
 */
export function guardProperties(note: Note, vault: Vault, use: (file: VaultFile) => void): Field[] {
  let changed: boolean;

  function guardText(text: string): string {
    const named = /^[^\n]{1,300}\.\w{2,5}$/.test(text) && vault.names.find(text, note);
    if (named && !isNote(named.path) && !vault.isPrivate(named)) use(named);
    return text.replace(LINK, (whole, inner?: string, label?: string, url: string = '') => {
      const link = inner ? parseWikilink(inner) : { label, ...parseAddress(url) };
      if (!link.name) return whole;
      const file = vault.names.find(link.name, note);
      if (file && !isNote(file.path) && !vault.isPrivate(file)) use(file);
      if (file ? !vault.isPrivate(file) : link.name.startsWith('/')) return whole;
      changed = true;
      return link.label ?? bareName(link.name);
    });
  }

  function guard(value: unknown): unknown {
    if (typeof value === 'string') return guardText(value);
    if (Array.isArray(value)) {
      const link = unquotedWikilink(value);
      return link ? guardText(link) : value.map(guard);
    }
    if (typeof value !== 'object' || value === null || value instanceof Date) return value;
    return Object.fromEntries(Object.entries(value).map(([key, each]) => [key, guard(each)]));
  }

  let { fields } = note;
  for (const { key, value, yaml } of note.fields) {
    // A link has brackets and a file's name has a dot, unless YAML spells them another way.
    if (!/[[.\\]|-\s+-/.test(yaml)) continue;
    changed = false;
    const guarded = guard(value);
    if (changed) fields = setField(fields, key, guarded);
  }
  return fields;
}
