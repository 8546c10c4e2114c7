import { readFileSync, realpathSync, statSync } from 'node:fs';
import nodePath, { dirname, join, relative, resolve } from 'node:path';
import { quote, type Position, type Report } from './diagnostic.ts';
import { checkSize } from './text.ts';

/** Tests pass `path.win32` here, to check on any system how Windows compares paths. */
type Platform = Pick<typeof nodePath, 'relative' | 'sep' | 'isAbsolute'>;

/** How a file is named in messages and models: from the root, with forward slashes. */
export const projectPath = (root: string, file: string, platform: Platform = nodePath): string =>
  platform.relative(root, file).replaceAll(platform.sep, '/');

/** Whether `file` is `folder` or lies below it. */
export function isInside(folder: string, file: string, platform: Platform = nodePath): boolean {
  const path = projectPath(folder, file, platform);
  return !/^\.\.(\/|$)/.test(path) && !platform.isAbsolute(path);
}

/** Where a path that an author wrote in `from` points. One that starts with `/` is from the root. */
export function resolveProjectFile(root: string, from: string, written: string): string {
  const path = written.replaceAll('\\', '/');
  const file = path.startsWith('/') ? join(root, path) : resolve(root, dirname(from), path);
  return [file, ...unicodeForms(root, file)].find(isFile) ?? file;
}

/** An accent may be typed in one Unicode form and stored in the other. */
export const unicodeForms = (root: string, file: string): string[] =>
  ['NFC', 'NFD'].map((form) => resolve(root, relative(root, file).normalize(form)));

export function isFile(file: string): boolean {
  try {
    return statSync(file).isFile();
  } catch {
    return false;
  }
}

/** Reads a file, or reports at `at` that it is missing, too large or outside the project. */
export function readProjectFile(
  root: string,
  file: string,
  at: Position,
  report: Report,
): Uint8Array | undefined {
  const name = quote(projectPath(root, file));
  const exists = isInside(root, file) && isFile(file);
  if (!isInside(root, file) || (exists && !isInside(realpathSync(root), realpathSync(file)))) {
    const hint = 'Move the file into the project, and name it from there.';
    report.error(at, 'outside-project', `The file ${name} is outside the project.`, hint);
    return undefined;
  }
  if (!exists) {
    const hint = 'Give its path from this file, or from the project’s root with a leading "/".';
    report.error(at, 'missing-file', `There is no file ${name}.`, hint);
    return undefined;
  }
  return checkSize(statSync(file).size, at, report) ? readFileSync(file) : undefined;
}
