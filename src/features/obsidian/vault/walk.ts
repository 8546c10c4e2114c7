import { readdirSync, realpathSync, type Dirent } from 'node:fs';
import { sep } from 'node:path';
import { Report } from '../../../core/diagnostic.ts';
import { startOf } from '../../../core/position.ts';
import { isInside, projectPath } from '../../../core/project-file.ts';
import type { Layout } from '../layout.ts';
import { isBookkeeping } from '../output/disk.ts';
import { displayPath, extensionOf } from '../paths.ts';
import { reportFileError } from '../problems.ts';
import type { Settings } from '../settings.ts';
import { readIgnoreFile } from './ignore.ts';

export interface VaultFile {
  /** From the vault's root, with forward slashes. Only a `tgt` outside it starts with `../`. */
  path: string;
  /** Its place on disk. */
  location: string;
  /** How messages name it. */
  file: string;
  /** Its path from the folder being converted; absent if it is there only to be linked to. */
  targetPath: string | undefined;
}

/** A site leaves out all that Obsidian hides; a plain conversion copies other dot files. */
export const isHidden = (name: string, forSite: boolean): boolean =>
  (forSite ? /^\.|^node_modules$/ : /^\.(git|obsidian|trash)$/i).test(name) || isBookkeeping(name);

/** Lists the files of the vault, and of a `tgt` that lies outside it. */
export function listFiles(layout: Layout, settings: Settings, report: Report): VaultFile[] {
  const { vault, target, single, excluded } = layout;
  const isIgnored = readIgnoreFile(vault, report);
  const targetPrefix = target === vault ? '' : `${projectPath(vault, target)}/`;
  const files: VaultFile[] = [];
  const links: VaultFile[] = [];

  function walk(folder: string, prefix: string, shown: string, targetFolder?: string): void {
    if (prefix === targetPrefix) targetFolder = '';
    const isOnlyForLinks = (single || targetFolder === undefined) && !isInside(folder, target);
    if (isOnlyForLinks && !settings.link && !settings.selective) return;
    for (const entry of readFolder(folder, shown, isOnlyForLinks ? new Report() : report)) {
      const { name } = entry;
      const [path, location] = [prefix + name, folder + sep + name];
      if (isHidden(name, settings.starlight) || isIgnored(path) || excluded.includes(location))
        continue;
      const isTarget =
        targetFolder !== undefined && (!single || path === targetPrefix + single.name);
      const targetPath = isTarget ? targetFolder + name : undefined;
      const file = { path, location, file: shown + name, targetPath };
      if (entry.isFile()) files.push(file);
      else if (entry.isSymbolicLink()) links.push(file);
      else if (entry.isDirectory() && (location !== vault || prefix === '')) {
        walk(location, `${path}/`, `${file.file}/`, targetPath && `${targetPath}/`);
      }
    }
  }

  const shown = (folder: string) => `${displayPath(folder)}/`.replace(/^\.\/$/, '');
  const below = isInside(target, vault) && vault !== target && !single;
  walk(vault, '', shown(vault), below ? `${projectPath(target, vault)}/` : undefined);
  if (!isInside(vault, target)) walk(target, targetPrefix, shown(target));
  return layout.inPlace ? files : [...files, ...followLinks(links, files, report)];
}

function readFolder(folder: string, shown: string, report: Report): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
  } catch (error) {
    reportFileError(report, shown || '.', 'read', error);
    return [];
  }
}

/** A link counts only if it leads to a file that is listed already, and of the same kind. */
function followLinks(links: VaultFile[], files: VaultFile[], report: Report): VaultFile[] {
  const listed = new Set(files.map(({ location }) => location));
  return links.flatMap((link) => {
    try {
      const location = realpathSync.native(link.location);
      const isSameKind = extensionOf(location) === extensionOf(link.path);
      if (listed.has(location) && isSameKind) return { ...link, location };
    } catch {
      // A dangling link gets the same warning.
    }
    const message = 'This symbolic link does not lead to a file of the vault, and is left out.';
    const hint = 'Move the file or folder itself into the vault.';
    if (link.targetPath) report.warn(startOf(link.file), 'symlink', message, hint);
    return [];
  });
}
