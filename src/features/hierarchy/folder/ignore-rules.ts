import { existsSync, lstatSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ignore, { type Ignore } from 'ignore';
import { projectPath } from '../../../core/project-file.ts';
import { decodeLeniently } from '../../../core/text.ts';

/** Patterns in the syntax of `.gitignore`, and the folder that they are relative to. */
export interface Rules {
  folder: string;
  patterns: Ignore;
}

export const createRules = (folder: string, lines: string): Rules => ({
  folder,
  patterns: ignore({ ignorecase: false, allowRelativePaths: true }).add(lines.normalize('NFC')),
});

export const gitignoreOf = (folder: string): string => join(folder, '.gitignore');

/** The rules of a folder's own `.gitignore`, if it has one. Like Git, this follows no symlink. */
export function readGitignore(folder: string): Rules[] {
  if (!lstatSync(gitignoreOf(folder), { throwIfNoEntry: false })?.isFile()) return [];
  return [createRules(folder, decodeLeniently(readFileSync(gitignoreOf(folder))))];
}

/** `rules` run from the outermost folder inwards, and the innermost that names the path decides. */
export function isIgnored(path: string, isFolder: boolean, rules: Rules[]): boolean {
  for (const { folder, patterns } of rules.toReversed()) {
    const relative = projectPath(folder, path).normalize('NFC') + (isFolder ? '/' : '');
    const { ignored, unignored } = patterns.test(relative);
    if (ignored || unignored) return ignored;
  }
  return false;
}

/** The rules from above the project's root, when it is one package of a larger repository. */
export function repositoryRules(root: string): Rules[] {
  const rules: Rules[] = [];
  for (let folder = root; !existsSync(join(folder, '.git'));) {
    if (dirname(folder) === folder) return [];
    folder = dirname(folder);
    rules.unshift(...readGitignore(folder));
  }
  // A project that is ignored as a whole is not part of that repository.
  return isIgnored(root, true, rules) ? [] : rules;
}
