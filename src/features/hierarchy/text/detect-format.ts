import type { HierarchyFormat } from '../model.ts';
import { META_KEY } from '../repair-names.ts';
import { FILE_EXTENSION, OCTAL_BYTES, splitCaption, type Caption } from './caption.ts';
import type { Line } from './lines.ts';
import { BULLET, IGNORED_LINE } from './read-bullets.ts';
import { BRANCH, DRIVE, SUMMARY, VOLUME_SERIAL } from './read-tree.ts';
import { readRows } from './rows.ts';

const YAML_START = /^ *(?:---|%YAML |```|\[ *\]$|\{$|\{ *\}$|[-*+] +\S+:(?: |$))/;
const YAML_KEY = /:(?: |$)|["']:|^\? |^["']/;

/** Tells the formats apart by their lines. Text that could be YAML is YAML. */
export function detectFormat(all: Line[]): HierarchyFormat {
  const kept = all.filter(({ text }) => !IGNORED_LINE.test(text));
  const lines = kept.map(({ text }) => text);
  const [first] = lines;
  if (first === undefined || YAML_START.test(first)) return 'yaml';
  // A description under `_meta` may hold any text, even a tree.
  if (lines.some((line) => META_KEY.test(line.trim()))) return 'yaml';
  if (BULLET.test(first)) return 'bullets';
  if (isTree(lines)) return 'tree';

  // In YAML only "#" starts a comment, so a key may hold any other marker.
  const isKey = ({ name, isQuoted }: Caption) => !isQuoted && YAML_KEY.test(name);
  if (lines.every((line) => isKey(splitCaption(line.trim())))) return 'yaml';

  const rows = readRows(kept);
  // Quotes keep a name whole, except the quotes that Git puts around a non-ASCII path.
  const names = rows.flatMap(({ line, name, isQuoted }) =>
    isQuoted && line.text.search(OCTAL_BYTES) === -1 ? [] : name,
  );
  if (names.some((name) => YAML_KEY.test(name))) return 'yaml';
  const isFlat = rows.every(({ start }) => start === rows[0]?.start);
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
