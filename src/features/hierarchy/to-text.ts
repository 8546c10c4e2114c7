import { Report } from '../../core/diagnostic.ts';
import { printable, unicodeEscape } from '../../core/escape.ts';
import { plainText, type Inline } from '../../core/inline.ts';
import { parseInline } from '../../core/parse-inline.ts';
import { startOf } from '../../core/position.ts';
import { looksLikeEllipsis, type Hierarchy, type HierarchyItem } from './model.ts';
import { splitCaption } from './text/caption.ts';
import { detectFormat } from './text/detect-format.ts';
import { linesOf, withPlainSpaces } from './text/lines.ts';
import { COMMAND, DRIVE, MARGIN } from './text/read-tree.ts';

/**
 * The hierarchy in box-drawing characters, as the `tree` command prints a folder. It reads back with
 * the same names, nesting and descriptions, so a name that would be misread is put in quotes.
 */
export function hierarchyToText({ items }: Pick<Hierarchy, 'items'>): string {
  const draw = (quotesRoots: boolean) =>
    items.flatMap((root) => [
      caption(root, quotesRoots || !canStartLine(root)),
      ...branchLines(root, ''),
    ]);
  const lines = draw(false);
  // With no branch in it, the text could be taken for a list of paths.
  return `${(formatOf(lines) === 'paths' ? draw(true) : lines).join('\n')}\n`;
}

const formatOf = (lines: string[]) => detectFormat(linesOf(lines.join('\n'), startOf('')));

/** Any gap in a name might line up with the comments of other lines. */
const ALL_ALIGNED = { isAligned: () => true, followsTab: () => false };

function branchLines({ children = [] }: HierarchyItem, margin: string): string[] {
  return children.flatMap((child, index) => {
    const isLast = index === children.length - 1;
    const line = child.ellipsis ? '┄┄' : '──';
    return [
      `${margin}${isLast ? '└' : '├'}${line} ${caption(child)}`,
      ...branchLines(child, margin + (isLast ? '    ' : '│   ')),
    ];
  });
}

/** With no branch before it, a name could be taken for another format's syntax. */
function canStartLine(root: HierarchyItem): boolean {
  const line = caption(root);
  return (
    ['indented', 'paths'].includes(formatOf([line])) &&
    !(MARGIN.exec(line)?.[0] || COMMAND.test(line) || DRIVE.test(line)) &&
    !(root.children && looksLikeEllipsis(root.name))
  );
}

function caption({ name, description }: HierarchyItem, isQuoted = false): string {
  // A quote in the name could pair with one in the description.
  const isPlain =
    !/^["']/.test(name) &&
    !name.includes('  ') &&
    splitCaption(withPlainSpaces(printable(name)), ALL_ALIGNED).name === name;
  const written = isPlain && !isQuoted ? name : quoted(name);
  return printable(description ? `${written}  # ${comment(description)}` : written);
}

const quoted = (name: string) => JSON.stringify(name).replace(/[^\P{Zs} ]/gu, unicodeEscape);

/** The description's words, escaped only if they would be read as Markdown. */
function comment(description: Inline): string {
  const text = plainText(description);
  const reread = parseInline(text, startOf(''), { report: new Report() });
  const isPlain = plainText(reread) === text && !text.includes('\\');
  return isPlain ? text : text.replace(/[\\*_`[<&]/g, '\\$&');
}
