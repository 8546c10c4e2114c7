import { slug } from 'github-slugger';
import { quote, type Report } from '../../../core/diagnostic.ts';
import { slugPath } from '../../../core/note-name.ts';
import { startOf } from '../../../core/position.ts';
import { findField, textOf } from '../front-matter/field.ts';
import { lastSegment, withoutMd } from '../paths.ts';
import type { Note } from '../vault/note.ts';

/** Where a note's page is. */
export interface Place {
  /** Its file, below the output folder. */
  path: string;
  /** Its path on the site, below `base`, with no slash at either end. */
  slug: string;
  /** Whether `slug` is the note's own property, and not made from `path`. */
  hasOwnSlug: boolean;
  /** The slug that it would have without its `permalink`. */
  formerSlug?: string;
}

/** The id that Astro gives to a file of the docs folder, without a final `index`. */
export const slugOfPath = (path: string): string =>
  slugPath(path.replace(/^\/+|\/+(?=\/|$)/g, '')).replace(/(^|\/)index$/, '');

/** The slug that a note's `slug` or `permalink` property asks for. */
export const slugOfProperty = (written: string): string =>
  slugOfPath(written.normalize('NFC')).split('/').filter(Boolean).join('/');

/** A name as near to the author's as Astro, URLs and Windows allow. */
export function safeName(name: string): string {
  const safe = name
    .normalize('NFC')
    .replace(/[\p{Cc}#?%\\:*"<>|]/gu, '')
    .replace(/^[\s_.]+/, '')
    .replace(/(?<![\s.])[\s.]+$/, '');
  if (/^(con|prn|aux|nul|com\d|lpt\d)$/i.test(safe)) return `${safe}-1`;
  return /[\p{L}\p{N}]/u.test(slug(safe)) ? safe : `${safe}untitled`;
}

/** Gives `wanted` if it is free, or else the first of `wanted-1`, `wanted-2`… that is. */
export function createNamer(keyOf: (name: string) => string, taken = new Set<string>()) {
  const counts = new Map<string, number>();
  return (wanted: string): string => {
    const key = keyOf(wanted);
    let [name, count] = [wanted, counts.get(key) ?? 0];
    while (taken.has(keyOf(name))) name = `${wanted}-${++count}`;
    counts.set(key, count);
    taken.add(keyOf(name));
    return name;
  };
}

/** `folder` is the output's path below the docs folder. */
export function assignPlaces(notes: Note[], folder: string, report: Report): Map<Note, Place> {
  const slugOf = (path: string) => slugOfPath(`${folder}/${path}`);
  const taken = new Set<string>();
  const ownSlugs = claimOwnSlugs(notes, taken, report);
  const nameFile = createNamer((path) => path.toLowerCase());
  const namePage = createNamer(slugOf, taken);

  const candidates = notes.map((note) => {
    const written = withoutMd(note.targetPath ?? note.path);
    const wanted = written.split('/').map(safeName).join('/');
    const name = lastSegment(written);
    return { note, wanted, lostCharacters: name.length - slug(name).length };
  });
  // `C` keeps its plain URL from `C++`, and a real `a-1` from a second `a`.
  const seen = new Set<string>();
  const repeats = new Set(
    candidates
      .sort((a, b) => a.lostCharacters - b.lostCharacters)
      .filter(({ wanted }) => seen.has(slugOf(wanted)) || !seen.add(slugOf(wanted))),
  );

  const places = new Map<Note, Place>();
  for (const { note, wanted } of [...candidates.filter((each) => !repeats.has(each)), ...repeats]) {
    const own = ownSlugs.get(note);
    const path = nameFile(own === undefined ? namePage(wanted) : wanted);
    const slug = own ?? slugOf(path);
    places.set(note, { path: `${path}.md`, slug, hasOwnSlug: own !== undefined });
    if (path === wanted || own !== undefined) continue;
    const message = `Another note has the same URL, so this one is at ${quote(`/${slug}/`)}.`;
    const hint = 'Rename one of them, or give it a "slug" property.';
    report.warn(startOf(note.file), 'slug-collision', message, hint);
  }
  return places;
}

function claimOwnSlugs(notes: Note[], taken: Set<string>, report: Report): Map<Note, string> {
  const slugs = new Map<Note, string>();
  for (const note of notes) {
    const field = findField(note.fields, 'slug');
    const written = textOf(field);
    if (!field || written === undefined) continue;
    const own = slugOfProperty(written);
    const isFree = !taken.has(own) && (own !== '' || /^\/?(index)?$/.test(written));
    if (isFree) slugs.set(note, own);
    taken.add(own);
    if (isFree && own === written) continue;
    const outcome = isFree ? `is written as ${quote(own)}` : 'is empty or taken, and is dropped';
    const hint = 'Give each note a slug of its own, in lower case and with hyphens.';
    const at = { file: note.file, line: field.line, column: 1 };
    report.warn(at, 'invalid-property', `The slug ${quote(written)} ${outcome}.`, hint);
  }
  return slugs;
}
