import type { Position, Report } from '../../core/diagnostic.ts';
import { withSource } from '../../core/model.ts';
import type { ParseContext } from '../../core/parse-inline.ts';
import { buildHierarchy, type Header } from './build.ts';
import type { Hierarchy, HierarchyFormat } from './model.ts';
import { readYamlHierarchy } from './read-yaml.ts';
import { FILE_EXTENSION } from './text/caption.ts';
import { detectFormat } from './text/detect-format.ts';
import { checkLineCount, linesOf, type Line } from './text/lines.ts';
import { field, Outline, type OutlineItem } from './text/outline.ts';
import { readBullets } from './text/read-bullets.ts';
import { readPaths } from './text/read-paths.ts';
import { readTree } from './text/read-tree.ts';
import { readRows } from './text/rows.ts';

const READERS = { tree: readTree, bullets: readBullets, indented: readIndented, paths: readPaths };

export interface TextOptions {
  /** By default it is detected. */
  format?: HierarchyFormat | undefined;
  /** What the fence says, which overrides the text. */
  header?: Header;
  /** Whether the text lists a real folder, so that exactly its folders end in a slash. */
  isListing?: boolean;
}

/** Reads a hierarchy from text in any format. */
export function readTextHierarchy(
  text: string,
  origin: Position,
  context: ParseContext,
  { format: chosen, header = {}, isListing = false }: TextOptions = {},
): Hierarchy | undefined {
  const { report } = context;
  const lines = linesOf(text, origin);
  // Linters put this marker at the start of any `.yaml` file, whichever format it holds.
  if (lines[0]?.text === '---') lines.shift();
  const format = chosen ?? detectFormat(lines);
  if (format === 'yaml') return readYamlHierarchy(text, origin, context, header);
  if (!checkLineCount(lines, report)) return undefined;

  const { roots, items } = READERS[format](lines, report);
  if (roots.length === 0 && !report.failed) {
    report.error(origin, 'no-items', 'The hierarchy has no items.', 'Add one or more.');
  }
  if (isListing || marksFolders(items)) {
    for (const item of items) item.impliedKind ??= endsInSlash(item) ? 'folder' : 'file';
  }
  const isFilesystem = isListing || (format === 'tree' ? namesFiles(items) : format !== 'indented');
  const type = field(isFilesystem ? 'filesystem' : 'generic', origin);
  const hierarchy = buildHierarchy({ type, ...header }, roots, (item) => item, context);
  return hierarchy && withSource(hierarchy, () => text);
}

/** Reads one name on each line, nested by its indentation. */
function readIndented(lines: Line[], report: Report): Outline {
  const outline = new Outline(report);
  for (const { line, start, item } of readRows(lines)) {
    if (!outline.isFull && line.text[start] !== '#') outline.addAt(start, item);
  }
  return outline;
}

const endsInSlash = ({ name }: OutlineItem) => name.endsWith('/');

/** Where every branch ends in a slash, as with `tree -F`, a name without one is a file. */
function marksFolders(items: OutlineItem[]): boolean {
  const branches = items.filter(({ name, children }) => children.length > 0 && name !== '.');
  return branches.length > 0 && branches.every(endsInSlash);
}

/** Classes and teams are drawn with the same branches as files are. */
const namesFiles = (items: OutlineItem[]) =>
  items.some(({ name }) => /^\.|^[A-Z]:[.\\]|\/$/.test(name) || FILE_EXTENSION.test(name));
