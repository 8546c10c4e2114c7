import { quote, type Position, type Report } from '../../../core/diagnostic.ts';
import { nearest } from '../../../core/nearest.ts';
import { isNote, lastSegment, withoutMd } from '../paths.ts';
import type { Settings } from '../settings.ts';
import { Names } from './names.ts';
import type { Note } from './note.ts';
import type { VaultFile } from './walk.ts';

// Each suggestion compares a name with all others, which a vault of broken links could not afford.
const MOST_SUGGESTIONS = 100;

export const UNSUPPORTED_HINT = 'Use an image of it instead, or remove it from the note.';

/** All that a page shows of a link that leads nowhere public: no folder and no heading. */
export const bareName = (name: string): string =>
  withoutMd(lastSegment(name.replaceAll('\\', '/')));

/** Names the kind of an Obsidian document that is not a note. */
export const unsupportedKind = (path: string): string | undefined =>
  /\.(canvas|base)$/i.exec(path)?.[1]?.toLowerCase();

/** The files of one run, and which of them are private. */
export class Vault {
  readonly names: Names;
  readonly settings: Settings;
  /** The notes that are published, by path. They are read ahead only if `selective`. */
  readonly notes: Map<string, Note>;
  /** The paths of the notes that have an error, and so are not published either. */
  readonly unreadable: Set<string>;
  #suggestions = 0;

  constructor(files: VaultFile[], notes: Note[], unreadable: Set<string>, settings: Settings) {
    this.unreadable = unreadable;
    this.names = new Names(files, settings.starlight);
    this.settings = settings;
    this.notes = new Map(notes.map((note) => [note.path, note]));
  }

  /** Obsidian's other documents hold the text and paths of notes, and cannot opt in. */
  isPrivate({ path }: VaultFile): boolean {
    if (!this.settings.selective) return false;
    return isNote(path) ? !this.notes.has(path) : unsupportedKind(path) !== undefined;
  }

  reportUnresolved(name: string, at: Position, report: Report): void {
    const isAffordable = this.#suggestions++ < MOST_SUGGESTIONS;
    const guess = isAffordable ? nearest(bareName(name), this.names.all()) : undefined;
    const hint =
      guess && guess !== name
        ? `Did you mean ${quote(guess)}?`
        : 'Add it to the vault, or remove the link.';
    const severity = this.settings.strictref ? 'error' : 'warn';
    report[severity](at, 'unresolved-link', `The vault has no ${quote(name)}.`, hint);
  }

  /** Reports a link to a file that exists, but is not published, and says why it is not. */
  reportUnpublished({ path }: VaultFile, name: string, at: Position, report: Report): void {
    const kind = unsupportedKind(path);
    if (kind) {
      const message = `${quote(name)} is an Obsidian ${kind}, which is not supported.`;
      report.warn(at, 'unsupported-file', message, UNSUPPORTED_HINT);
    } else if (this.unreadable.has(path)) {
      const message = `${quote(name)} has an error, so this link leads nowhere.`;
      report.warn(at, 'link-to-failed-note', message, 'Fix the error reported for that note.');
    } else {
      const message = `${quote(name)} is not published, so this link leads nowhere.`;
      report.warn(at, 'private-link', message, 'Publish that note, or remove the link.');
    }
  }
}
