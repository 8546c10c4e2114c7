import { nameKey } from '../../../core/note-name.ts';
import { isNote } from '../paths.ts';
import type { Address } from '../vault/address.ts';
import type { VaultFile } from '../vault/walk.ts';
import type { Page, Scope } from './page.ts';

export type Target =
  | { kind: 'page'; page: Page }
  | { kind: 'attachment'; file: VaultFile }
  /** A path from the root that is not in the vault, and so belongs to the site. */
  | { kind: 'foreign' }
  /** Missing or private, and reported. */
  | { kind: 'none' };

export function findTarget(scope: Scope, { name }: Address, at: number, isUrl: boolean): Target {
  const { site, outline, page } = scope;
  const { vault } = site;
  const { note, locate } = outline.scanned;
  const file = name
    ? (vault.names.find(name, note, isUrl) ?? site.aliases.get(nameKey(name)))
    : note;
  if (!file) {
    if (isUrl && name.startsWith('/') && !isNote(name)) return { kind: 'foreign' };
    vault.reportUnresolved(name, locate(at), page.report);
    return { kind: 'none' };
  }
  const found = site.pages.get(file.path);
  if (found) return { kind: 'page', page: found };
  if (!isNote(file.path) && !vault.isPrivate(file)) return { kind: 'attachment', file };
  vault.reportPrivate(name, locate(at), page.report);
  return { kind: 'none' };
}
