import type { HierarchyFormat } from '../model.ts';
import { META_KEY } from '../repair-names.ts';
import { OCTAL_BYTES, splitCaption } from './caption.ts';
import { indentOf } from './lines.ts';
import { BULLET, IGNORED_LINE } from './read-bullets.ts';
import { BRANCH, DRIVE, SUMMARY, VOLUME_SERIAL } from './tree-syntax.ts';

const YAML_START = /^ *(?:---|%YAML |```|\[ *\]$|\{$|\{ *\}$|[-*+] +\S+:(?: |$))/;
const YAML_KEY = /:(?: |$)|["']:|^\? |^["']/;
export const FILE_EXTENSION = /\.[a-z][a-z\d]*$/;

/** Tells the formats apart by their lines. Text that could be YAML is YAML. */
export function detectFormat(all: string[]): HierarchyFormat {
  const lines = all.filter((line) => !IGNORED_LINE.test(line));
  const [first] = lines;
  if (first === undefined || YAML_START.test(first)) return 'yaml';
  // A description under `_meta` may hold any text, even a tree.
  if (lines.some((line) => META_KEY.test(line.trim()))) return 'yaml';
  if (BULLET.test(first)) return 'bullets';
  if (isTree(lines)) return 'tree';

  // Quotes keep a name whole, except those that Git puts around a non-ASCII path.
  const names = lines.flatMap((line) => {
    const { name, quoted } = splitCaption(line.trim());
    return quoted && line.search(OCTAL_BYTES) === -1 ? [] : name;
  });
  if (names.some((name) => YAML_KEY.test(name))) return 'yaml';
  const margin = indentOf(first);
  const isFlat = lines.every((line) => indentOf(line) === margin);
  return isFlat && arePaths(names) ? 'paths' : 'indented';
}

const isTree = (lines: string[]) =>
  SUMMARY.test(lines.at(-1) ?? '') ||
  lines.some(
    (line, index) =>
      BRANCH.test(line) || (VOLUME_SERIAL.test(line) && DRIVE.test(lines[index + 1] ?? '')),
  );

/** A slash alone proves nothing ("TCP/IP"): there must be a file's name or a shared folder too. */
function arePaths(names: string[]): boolean {
  if (names.some((name) => name.includes('://'))) return false;
  const folders = names.flatMap((name) => /^.[^/\\]*(?=[/\\].)/.exec(name)?.[0] ?? []);
  if (folders.length === 0) return false;
  return new Set(folders).size < folders.length || names.some((name) => FILE_EXTENSION.test(name));
}
