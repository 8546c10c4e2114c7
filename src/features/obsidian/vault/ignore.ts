import { existsSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { Report, WayfinderError } from '../../../core/diagnostic.ts';
import { nameKey } from '../../../core/note-name.ts';
import { createLocator, startOf } from '../../../core/position.ts';
import { readSource } from '../../../core/text.ts';
import { displayPath } from '../paths.ts';
import { reportFileError } from '../problems.ts';

export const IGNORE_FILE = '.obsdconvignore';

/** Tells whether a path is listed, whatever its letter case, Unicode form or kind of slash. */
export function parseIgnoreFile(text: string): (path: string) => boolean {
  const paths = text
    .split('\n')
    .map((line) => nameKey(line).replaceAll('\\', '/'))
    .filter(Boolean)
    .map((line) => posix.normalize(`/${line}/`).slice(1, -1));
  const listed = new Set(paths);
  return (path) => listed.has(nameKey(path));
}

/** Throws if the file cannot be read, since going on would publish what it lists. */
export function readIgnoreFile(vault: string, warnings: Report): (path: string) => boolean {
  const file = join(vault, IGNORE_FILE);
  if (!existsSync(file)) return () => false;
  const report = new Report();
  try {
    const text = readSource(readFileSync(file), startOf(displayPath(file)), report);
    const wildcard = text?.indexOf('*') ?? -1;
    if (text !== undefined && wildcard !== -1) {
      const at = createLocator(text, startOf(displayPath(file)))(wildcard);
      const message = 'This file lists paths, so "*" is not a wildcard here and hides nothing.';
      warnings.warn(at, 'ignore-wildcard', message, 'Name the folder, or each file.');
    }
    if (text !== undefined) return parseIgnoreFile(text);
  } catch (error) {
    reportFileError(report, displayPath(file), 'read', error);
  }
  throw new WayfinderError(report.diagnostics);
}
