import { quote, type Position, type Report } from '../core/diagnostic.ts';

const META_KEY = /^["']?_meta["']?\s*:/;
const QUOTED = /^("([^"\\]|\\.)*"|'([^']|'')*')(?=\s+#|$)/;
// Comments, lists, explicit keys, directives, and the lines of a map in braces.
const OTHER_SYNTAX = /^([#{}\]%"']|[-?:](\s|$)|---)|:(\s|$)|[,{]$/;
const MOST_WARNINGS = 100;

/**
 * Adds the colon that a name on a line of its own lacks. YAML would join such lines into one text,
 * or blame the next line. Nothing before a colon moves, so positions stay true.
 */
export function addMissingColons(text: string, origin: Position, report: Report): string {
  let metaIndent = Infinity;
  let count = 0;
  const lines = text.split('\n').map((line, index) => {
    const content = line.trim();
    const indent = line.length - line.trimStart().length;
    // A description may run over several lines.
    if (!content || content.startsWith('#') || indent > metaIndent) return line;
    metaIndent = META_KEY.test(content) ? indent : Infinity;

    const name = bareName(content);
    if (!name) return line;
    const end = indent + name.length;
    if (name === '_meta') metaIndent = indent;
    if (count++ < MOST_WARNINGS) {
      report.warn(
        { ...origin, line: origin.line + index, column: origin.column + end },
        'missing-colon',
        `There is no colon after ${quote(name.replace(/^["']|["']$/g, ''))}; it is read as an item.`,
        'End every name with a colon, also where nothing follows.',
      );
    }
    return `${line.slice(0, end)}:${line.slice(end)}`;
  });
  return lines.join('\n');
}

function bareName(content: string): string | undefined {
  // YAML allows no longer key.
  if (content.length > 1024) return undefined;
  const plain = content.split(/\s#/, 1)[0]?.trimEnd() ?? '';
  return QUOTED.exec(content)?.[0] ?? (OTHER_SYNTAX.test(plain) ? undefined : plain);
}
