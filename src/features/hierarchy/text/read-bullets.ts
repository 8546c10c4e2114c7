import { quote, type Position, type Report } from '../../../core/diagnostic.ts';
import { unescapeMarkdown } from '../../../core/escape.ts';
import { plainText, type Inline, type Span } from '../../../core/inline.ts';
import { MAX_ERRORS } from '../../../core/limits.ts';
import { parseInline } from '../../../core/parse-inline.ts';
import { indentOf, type Line } from './lines.ts';
import { createItem, describe, field, Outline, type OutlineItem } from './outline.ts';

export const BULLET = /^ *[-*+](?: +|$)/;
/** Comments, and the tags that come along when a `<FileTree>` is copied whole. */
export const IGNORED_LINE = /^ *(?:#|<\/?FileTree>$|<!--.*-->$|\{\/\*.*\*\/\}$)/;

// Bold, code, a link or emphasis. Underscores are markup only around a name with a dot in it, so
// that `__tests__` and `__init__.py` stay as they are.
const MARKED_NAME =
  /^((?:\*\*.+?\*\*|`.+?`|\[.+?\]\(\S+\)|\*[^* ][^*]*\*|(__?)[^_.]+\.[^_]+\2)\/?):?(?= |$)/;
const LONGEST_MARKED_NAME = 1000;
/** Markdown nests a list only under its parent's text. */
const STEP = 2;

/** Reads a nested Markdown list as Starlight's `<FileTree>` does. */
export function readBullets(lines: Line[], report: Report): Outline {
  const outline = new Outline(report, STEP);
  let bulletIndent = 0;
  let strays = 0;
  for (const line of lines) {
    if (outline.isFull) break;
    const indent = indentOf(line.text);
    const [bullet] = BULLET.exec(line.text) ?? [];
    const last = outline.items.at(-1);
    if (bullet) {
      bulletIndent = indent;
      outline.addAt(indent, readItem(line, bullet.length, report));
    } else if (IGNORED_LINE.test(line.text)) continue;
    else if (last && indent > bulletIndent) describe(last, line.text, line.at(indent));
    else if (strays++ < MAX_ERRORS) {
      const message = `Expected a list item, but found ${quote(line.text.trim())}.`;
      const hint = 'Start the line with "- ", or indent it to continue the description above it.';
      report.error(line.at(indent), 'missing-bullet', message, hint);
    }
  }
  return outline;
}

function readItem(line: Line, offset: number, report: Report): OutlineItem {
  const text = line.text.slice(offset);
  const at = line.at(offset);
  const [word = ''] = text.split(' ', 1);
  const [head = word, marked] = MARKED_NAME.exec(text.slice(0, LONGEST_MARKED_NAME)) ?? [];
  const item = marked ? readMarkedName(marked, at, report) : createItem(unescapeMarkdown(word), at);
  item.impliedKind = item.name.endsWith('/') ? 'folder' : 'file';
  const rest = text.slice(head.length);
  describe(item, rest, line.at(offset + head.length + indentOf(rest)));
  return item;
}

function readMarkedName(markdown: string, at: Position, report: Report): OutlineItem {
  // A link is resolved later, as in the other formats.
  const inline = parseInline(markdown, at, { report });
  const item = createItem(plainText(inline), at);
  for (const span of spansIn(inline)) {
    if (span.tag === 'strong') item.meta.highlight = field('true', at);
    if (span.tag === 'a') item.meta.link = field(span.href, at);
  }
  return item;
}

const spansIn = (text: Inline | Span): Exclude<Span, string>[] =>
  typeof text === 'string'
    ? []
    : [...('tag' in text ? [text] : []), ...text.spans.flatMap(spansIn)];
