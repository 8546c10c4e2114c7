import { quote, type Position, type Report } from '../../core/diagnostic.ts';
import { MAX_ERRORS } from '../../core/limits.ts';

export const META_KEY = /^(["']?)_meta\1\s*(:|$)/;
const QUOTED = /^("([^"\\]|\\.)*"|'([^']|'')*')(?=\s+#|$)/;
// Values, lists, explicit keys, aliases, directives, and the lines of a map in braces.
const OTHER_SYNTAX = /^([}\]"']|[-?:](\s|$)|---|[*&][\w-]+(\s|$)|%YAML |\[]$|{}$)|:\s|":|[,{[]$/;
const RESERVED_START = /^[[{@*!&%`|>]/;
// To YAML, a colon that a no-break space follows is only text.
const PASTED_SPACE = /(^ *(?:description|link|ellipsis|id|scope|type):|:(?=\u00a0 *$))\u00a0/gm;
// YAML allows no longer key.
const LONGEST_NAME = 1024;

/**
 * Reports and repairs two common mistakes before the YAML is parsed. The parser would join lines that
 * lack a colon into one text, and give a misleading error for an unquoted name like `[slug].astro`.
 */
export function repairNames(text: string, origin: Position, report: Report): string {
  let metaIndent = Infinity;
  let count = 0;
  const lines = text
    .replace(PASTED_SPACE, '$1 ')
    .split('\n')
    .map((line, index) => {
      const content = line.trim();
      const indent = line.length - line.trimStart().length;
      // A description may run over several lines.
      if (!content || content.startsWith('#') || indent > metaIndent) return line;
      metaIndent = META_KEY.test(content) ? indent : Infinity;

      const written = content.length > LONGEST_NAME ? undefined : nameOn(content);
      if (!written) return line;
      const name = written.replace(/:$/, '');
      const needsQuotes = RESERVED_START.test(name);
      if (!needsQuotes && name !== written) return line;

      const at = { ...origin, line: origin.line + index, column: origin.column + indent };
      if (count++ < MAX_ERRORS) (needsQuotes ? reportQuotes : reportColon)(name, at, report);
      return `${line.slice(0, indent)}${needsQuotes ? JSON.stringify(name) : name}:`;
    });
  return lines.join('\n');
}

/** The name, with its colon if it has one, when a line holds nothing else. */
function nameOn(content: string): string | undefined {
  const plain = content.split(/\s#/, 1)[0]?.trimEnd() ?? '';
  return QUOTED.exec(content)?.[0] ?? (OTHER_SYNTAX.test(plain) ? undefined : plain);
}

function reportQuotes(name: string, at: Position, report: Report): void {
  if (name.startsWith('```')) {
    const hint = 'Remove this line, and keep only the YAML.';
    return report.error(at, 'invalid-yaml', 'Found a Markdown fence in the YAML.', hint);
  }
  const message = `The name ${quote(name)} needs quotes: YAML reads its first character as syntax.`;
  report.error(at, 'invalid-yaml', message, `Write it in quotes: ${quote(name)}:`);
}

function reportColon(name: string, at: Position, report: Report): void {
  report.warn(
    { ...at, column: at.column + name.length },
    'missing-colon',
    `There is no colon after ${quote(name.replace(/^["']|["']$/g, ''))}; it is read as an item.`,
    'End every name with a colon, even if nothing follows it.',
  );
}
