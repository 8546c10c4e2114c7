import { quote } from '../../../core/diagnostic.ts';
import { findField, textOf } from '../front-matter/field.ts';
import type { Run } from '../run.ts';
import type { Note } from '../vault/note.ts';
import type { OwnPages } from './own-pages.ts';
import { slugOfPath, slugOfProperty, type Place } from './places.ts';

/** Moves each note to its `permalink`. This comes last, so that no other note's URL changes. */
export function applyPermalinks(places: Map<Note, Place>, ownPages: OwnPages, run: Run): void {
  if (run.vault.settings.remapkey.has('permalink')) return;
  const taken = new Set(Array.from(places.values(), ({ slug }) => slug));
  for (const [note, place] of places) {
    const field = findField(note.fields, 'permalink');
    const written = textOf(field);
    if (!field || written === undefined || place.hasOwnSlug) continue;
    const warn = (outcome: string) => {
      const at = { file: note.file, line: field.line, column: 1 };
      const hint = 'Give each note a path of its own, in lower case and with hyphens.';
      run.report.warn(at, 'invalid-property', `The permalink ${quote(written)} ${outcome}.`, hint);
    };

    const path = slugOfProperty(written);
    const slug = slugOfPath(`${run.layout.docsPath ?? ''}/${path}`);
    if (slug === place.slug) continue;
    if (
      written.includes('://') ||
      written.length > 200 ||
      (!path && !/^\/?(index)?$/.test(written))
    ) {
      warn('is not a usable path, so it is ignored');
    } else if (taken.has(slug) || ownPages.has(slug)) {
      warn('is the URL of another page, so it is ignored');
    } else {
      if (path && path !== written.replace(/^\/|\/$/g, '')) warn(`is written as ${quote(path)}`);
      taken.add(slug);
      places.set(note, { path: place.path, slug, hasOwnSlug: true, formerSlug: place.slug });
    }
  }
}
