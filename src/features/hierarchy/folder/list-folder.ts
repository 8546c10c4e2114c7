import { existsSync, realpathSync, statSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import type { DataText } from '../../../core/data-node.ts';
import { quote } from '../../../core/diagnostic.ts';
import type { FenceContext } from '../../../core/fence.ts';
import { LIMITS } from '../../../core/limits.ts';
import {
  isInside,
  projectPath,
  resolveProjectFile,
  unicodeForms,
} from '../../../core/project-file.ts';
import { hierarchyToText } from '../to-text.ts';
import { createRules, gitignoreOf, readGitignore, repositoryRules } from './ignore-rules.ts';
import { walk, type Listing } from './walk.ts';

interface FolderAttributes {
  dir: DataText;
  depth?: DataText | undefined;
  ignore?: DataText | undefined;
}

/** The contents of the folder that a fence's `dir` names, as `tree` would print them. */
export function listFolder(
  attributes: FolderAttributes,
  context: FenceContext,
): string | undefined {
  const { dir, depth, ignore } = attributes;
  const { report } = context;
  const fail = (code: string, message: string, hint: string, at = dir.at) =>
    void report.error(at, code, message, hint);

  if (depth && Number(depth.value) === 0) {
    const hint = 'With "dir", the depth is the number of levels to list. Use 1 or more.';
    fail('invalid-value', 'A depth of 0 would list nothing.', hint, depth.at);
  }
  if (ignore && /\{[^{}]*,/.test(ignore.value)) {
    const hint = 'Write each pattern in full, as in ignore="*.js, *.ts".';
    fail('invalid-value', 'A pattern cannot list alternatives in braces.', hint, ignore.at);
  }
  const folder = findFolder(dir, context);
  if (!folder || report.failed) return undefined;

  const root = realpathSync(context.root);
  const name = quote(dir.value);
  let listing: Listing;
  try {
    const above = foldersAbove(folder, root);
    for (const each of above) context.watch(gitignoreOf(join(context.root, relative(root, each))));
    listing = walk(folder, {
      root,
      depth: depth ? Number(depth.value) : Infinity,
      inherited: [...repositoryRules(root), ...above.flatMap(readGitignore)],
      excluded: createRules(folder, ignore?.value.replace(/ *, */g, '\n') ?? ''),
    });
  } catch (error) {
    const { code, path } = error as NodeJS.ErrnoException;
    if (!path) throw error;
    const message = `${quote(projectPath(root, path))} cannot be read (${code}).`;
    return fail('unreadable-folder', message, 'Fix its permissions, or add it to "ignore".');
  }

  for (const link of listing.strayLinks) {
    const message = `The symlink ${quote(projectPath(root, link))} leads to nothing in the project, so it is left out.`;
    report.warn(dir.at, 'outside-project', message, 'Add it to "ignore", or remove it.');
  }
  if (listing.count > LIMITS.nodes) {
    const message = `The folder ${name} has more than the limit of ${LIMITS.nodes} items.`;
    return fail('too-many-nodes', message, 'List less of it with "depth" or "ignore".');
  }
  if (listing.count === 0) {
    const hint = 'Dotfiles are left out, and so is whatever .gitignore or "ignore" matches.';
    return fail('no-items', `The folder ${name} has nothing to list.`, hint);
  }
  return hierarchyToText(listing);
}

/** The folder's real path. Reports it if the folder is missing or outside the project. */
function findFolder(dir: DataText, { root, report, watch }: FenceContext): string | undefined {
  const written = resolveProjectFile(root, dir.at.file, dir.value);
  const path = unicodeForms(root, written).find(existsSync) ?? resolve(written);
  const real = existsSync(path) && realpathSync(path);
  const name = quote(projectPath(root, path));
  if (!isInside(root, path) || (real && !isInside(realpathSync(root), real))) {
    const hint = 'Name a folder in the project, or paste the output of "tree" into the fence.';
    report.error(dir.at, 'outside-project', `The folder ${name} is outside the project.`, hint);
    return undefined;
  }
  watch(path);
  if (real && statSync(real).isDirectory()) return real;
  const hint = real
    ? 'It is a file. To read a hierarchy from a file, use "src".'
    : 'Give its path from this file, or from the project’s root with a leading "/".';
  report.error(dir.at, 'missing-folder', `There is no folder ${name}.`, hint);
  return undefined;
}

/** From the root down to the folder's parent. */
const foldersAbove = (folder: string, root: string): string[] =>
  folder === root ? [] : [...foldersAbove(dirname(folder), root), dirname(folder)];
