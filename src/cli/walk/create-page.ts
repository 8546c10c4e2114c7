import { slug } from 'github-slugger';
import { existsSync, lstatSync, mkdirSync, realpathSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve, win32 } from 'node:path';
import { PAGE_ENDING, PAGE_ENDINGS } from '../../core/content-ending.ts';
import { quote, Report, WayfinderError } from '../../core/diagnostic.ts';
import { startOf } from '../../core/position.ts';
import { isInside, projectPath } from '../../core/project-file.ts';
import type { Result } from '../../features/tree/model.ts';
import { newPage } from '../../features/tree/new-page.ts';
import { UsageError } from '../command.ts';
import { findRoot, readSite } from '../input/workspace.ts';

const LONGEST_NAME = 60;

/** Writes a new page in the docs folder that a result names, and gives its path. */
export async function createPage(result: Result, title: string, treeFile: string): Promise<string> {
  const report = new Report();
  const refuse = (code: string, message: string, hint: string) => {
    report.error(startOf(treeFile), code, message, hint);
    return new WayfinderError(report.diagnostics);
  };
  if (!result.path)
    throw refuse(
      'no-path',
      `The result ${quote(result.id)} has no "path".`,
      'Give it the folder for such pages.',
    );

  const { root, docsDir, srcDir } = (await readSite(findRoot('.'), report)).site.settings;
  if (report.diagnostics.length > 0) throw new WayfinderError(report.diagnostics);
  if (srcDir === docsDir || !existsSync(docsDir))
    throw new UsageError('There is no docs folder here. Run this in a Starlight site.');
  const written = result.path.replaceAll('\\', '/');
  const relative = PAGE_ENDING.test(written) ? dirname(written) : written;
  // A path may be given from the docs folder, or from the project's root.
  const folder = isInside(docsDir, resolve(root, relative))
    ? resolve(root, relative)
    : resolve(docsDir, relative);
  if (win32.isAbsolute(written) || !isInside(realpathSync(docsDir), realFolderAbove(folder))) {
    throw refuse(
      'outside-docs',
      `The path ${quote(result.path)} is outside the docs folder.`,
      'Give a folder inside it, such as "guides/".',
    );
  }

  const name = [...slug(title.trim().normalize('NFC')).replace(/-+/g, '-')]
    .slice(0, LONGEST_NAME)
    .join('')
    .replace(/^[-_]+|-$/g, '');
  if (!name)
    throw new UsageError(`The title ${quote(title)} has no letter or digit to use in a file name.`);
  const shown = (file: string) => projectPath(process.cwd(), file);
  // Any of these would have the new page's URL.
  const taken = PAGE_ENDINGS.flatMap((ending) => [`${name}.${ending}`, `${name}/index.${ending}`])
    .map((each) => join(folder, each))
    .find(existsSync);
  if (taken)
    throw refuse(
      'page-exists',
      `${shown(taken)} exists already.`,
      'Choose another title, or edit that page.',
    );

  const file = join(folder, `${name}.md`);
  mkdirSync(folder, { recursive: true });
  writeFileSync(file, newPage(result, title), { flag: 'wx' });
  return shown(file);
}

/** Where the nearest existing folder really is, as a symbolic link may lead anywhere. */
const realFolderAbove = (path: string): string =>
  lstatSync(path, { throwIfNoEntry: false }) ? realpathSync(path) : realFolderAbove(dirname(path));
