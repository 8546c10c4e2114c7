import { quote, type Position, type Report } from '../../../core/diagnostic.ts';
import { nearest } from '../../../core/nearest.ts';
import { isNote, lastSegment, withoutMd } from '../paths.ts';
import type { Settings } from '../settings.ts';
import { Names } from './names.ts';
import type { Note } from './note.ts';
import type { VaultFile } from './walk.ts';

// Each suggestion compares a name with all others, which a vault of broken links could not afford.
const MOST_SUGGESTIONS = 100;

/** All that a page shows of a link that leads nowhere public: no folder and no heading. */
export const bareName = (name: string): string =>
  withoutMd(lastSegment(name.replaceAll('\\', '/')));

/** The files of one run, and what may be said of them. */
export class Vault {
  readonly names: Names;
  readonly settings: Settings;
  /** The notes that go out, by path. They are read ahead only if `selective`. */
  readonly notes: Map<string, Note>;
  #suggestions = 0;

  constructor(files: VaultFile[], notes: Note[], settings: Settings) {
    this.names = new Names(files, settings.starlight);
    this.settings = settings;
    this.notes = new Map(notes.map((note) => [note.path, note]));
  }

  /** Obsidian's other documents hold the text and paths of notes, and cannot opt in. */
  isPrivate({ path }: VaultFile): boolean {
    if (!this.settings.selective) return false;
    return isNote(path) ? !this.notes.has(path) : /\.(canvas|base)$/i.test(path);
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

  reportPrivate(name: string, at: Position, report: Report): void {
    const message = `${quote(name)} is not published, so this leads nowhere.`;
    report.warn(at, 'private-link', message, 'Publish that note, or remove the link.');
  }
}
