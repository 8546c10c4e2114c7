import type { Label } from './flowchart.ts';
import { SyntaxProblem, type Scanner } from './scanner.ts';

export const ID = /(?!&)(?:[\p{L}\p{M}\p{N}!#$%&'*+.`?\\_/,]|:(?!::)|-(?![>.-])){1,500}/uy;

/** The marks that open each shape, the longest first, with a pattern for those that close it. */
const SHAPES: [open: RegExp, close: RegExp, closeAsText: string][] = [
  [/\(\(\(/y, /\)\)\)/y, ')))'],
  [/\(\(/y, /\)\)/y, '))'],
  [/\(\[/y, /\]\)/y, '])'],
  [/\(-(?=[^()]*-\))/y, /-\)/y, '-)'],
  [/\(/y, /\)/y, ')'],
  [/\[\[/y, /\]\]/y, ']]'],
  [/\[\(/y, /\)\]/y, ')]'],
  [/\[[/\\](?=(?:"[^"]*")?[^[\]]*[/\\]\])/y, /[/\\]\]/y, '/]'],
  [/\[(?:\|\w+:\w+\|)?|>/y, /\]/y, ']'],
  [/\{\{/y, /\}\}/y, '}}'],
  [/\{/y, /\}/y, '}'],
];

const ARROW = /[xo<]?(?:--+[-xo>]|==+[=xo>]|-?\.+-[xo>]?)|~~~+/y;
/** The two halves of an arrow that has its label in the middle. */
const ARROW_HALVES: [open: RegExp, close: RegExp][] = [
  [/[xo<]?--/y, /--+[-xo>]/y],
  [/[xo<]?==/y, /==+[=xo>]/y],
  [/[xo<]?-\./y, /-?\.+-[xo>]?/y],
];

/** Reads text up to its closing marks. `plain` matches one piece of it outside quotes. */
function readLabel(scanner: Scanner, close: RegExp, plain: RegExp, closeAsText: string): Label {
  const { offset: opened } = scanner;
  scanner.take(/\s*/y);
  const { at } = scanner;
  const [, markdown, quoted] = scanner.take(/"`([^`"]*)`"|"([^"]*)"/y) ?? [];
  const { offset: start } = scanner;
  for (let end = start; ; end = scanner.offset) {
    if (scanner.take(close)) {
      const text = ((markdown ?? quoted ?? '') + scanner.text.slice(start, end)).trim();
      return { text, at, isMarkdown: markdown !== undefined };
    }
    if (!scanner.take(plain)) break;
  }
  const lineEnd = scanner.text.indexOf('\n', opened);
  if (scanner.offset === scanner.text.length || (lineEnd >= 0 && lineEnd < scanner.offset)) {
    scanner.offset = opened;
    const message = `This text is not closed with "${closeAsText}".`;
    throw new SyntaxProblem(
      at,
      message,
      'Close it, and put it in double quotes if it has brackets.',
    );
  }
  const hint = 'Put text that has brackets or "|" in double quotes, and write a quote as #quot;.';
  throw scanner.expected(`"${closeAsText}"`, hint);
}

/** Reads the brackets after a node's id, if there are any. */
export function readShape(scanner: Scanner): Label | undefined {
  scanner.take(/[^\S\n]+(?=[[({])/y);
  const [, close, closeAsText = ''] = SHAPES.find(([open]) => scanner.take(open)) ?? [];
  return close && readLabel(scanner, close, /[^[\](){}|"/\\-]+|[/\\-]/y, closeAsText);
}

/** Reads `@{ shape: diamond, label: "Text" }`, if it is there, and gives the label. */
export function readShapeData(scanner: Scanner): Label | undefined {
  const { at } = scanner;
  if (!scanner.take(/@\{/y)) return undefined;
  let label: Label | undefined;
  while (!scanner.take(/[\s,]*\}/y)) {
    const field = scanner.take(/[\s,]*"?(\w+)"?[ \t]*:[ \t]*(?:"([^"]*)"|'([^'\n]*)'|([^,}\n]*))/y);
    if (!field)
      throw scanner.expected('a field or "}"', 'Write it as A@{ shape: rect, label: "Text" }.');
    const text = (field[2] ?? field[3] ?? field[4] ?? '').trim();
    const markdown = /^`([^`]*)`$/.exec(text)?.[1];
    if (field[1] === 'label') label = { text: markdown ?? text, at, isMarkdown: !!markdown };
  }
  return label;
}

export interface Arrow {
  id: string | undefined;
  label: Label | undefined;
  /** `~~~` only moves nodes about, and leads nowhere. */
  isVisible: boolean;
}

/** Reads an arrow with its label, if there is one here or at the start of the next line. */
export function readArrow(scanner: Scanner): Arrow | undefined {
  const { offset } = scanner;
  scanner.take(/\s*/y);
  const id = scanner.take(/([\w-]{1,500})@(?=[-=.~<xo])/y)?.[1];
  const arrow = scanner.take(ARROW)?.[0];
  if (arrow) {
    const hasLabel = scanner.take(/\s*\|/y);
    const label = hasLabel && readLabel(scanner, /\|/y, /[^[\](){}|"]+/y, '|');
    return { id, label, isVisible: !arrow.startsWith('~') };
  }
  const close = ARROW_HALVES.find(([open]) => scanner.take(open))?.[1];
  if (close) {
    const label = readLabel(scanner, close, /[^-=."\n]+|-+|=+|\.+|\n/y, '-->');
    return { id, label, isVisible: true };
  }
  scanner.offset = offset;
  return undefined;
}
