import { nameKey } from '../../../core/note-name.ts';
import { isNote } from '../paths.ts';
import type { Address } from '../vault/address.ts';
import { unsupportedKind } from '../vault/vault.ts';
import type { VaultFile } from '../vault/walk.ts';
import type { Page, Scope } from './page.ts';

export type Target =
  | { kind: 'page'; page: Page }
  | { kind: 'attachment'; file: VaultFile }
  /** A page that the site has of its own. */
  | { kind: 'own-page'; slug: string }
  /** A path from the root that is not in the vault, and so belongs to the site. */
  | { kind: 'foreign' }
  /** A missing, private or unsupported target has been reported. */
  | { kind: 'missing' }
  | { kind: 'private' }
  | { kind: 'unsupported'; what: string };

export function findTarget(
  { site, outline, page }: Scope,
  { name }: Address,
  offset: number,
  isUrl: boolean,
  report = page.report,
): Target {
  const { vault } = site;
  const { note, locate } = outline.scanned;
  const file = name
    ? (vault.names.find(name, note, isUrl) ?? site.aliases.get(nameKey(name)))
    : note;
  if (!file) {
    if (isUrl && name.startsWith('/') && !isNote(name)) return { kind: 'foreign' };
    const slug = site.ownPages.find(name);
    if (slug !== undefined) return { kind: 'own-page', slug };
    vault.reportUnresolved(name, locate(offset), report);
    return { kind: 'missing' };
  }
  const found = site.pages.get(file.path);
  if (found) return { kind: 'page', page: found };
  if (!isNote(file.path) && !vault.isPrivate(file)) return { kind: 'attachment', file };
  vault.reportUnpublished(file, name, locate(offset), report);
  const what = unsupportedKind(file.path);
  return what ? { kind: 'unsupported', what } : { kind: 'private' };
}
