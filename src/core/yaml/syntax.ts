import { Composer, Lexer, Parser, visit, type CST, type Document, type YAMLError } from 'yaml';
import { quote, type Position, type Report } from '../diagnostic.ts';
import { LIMITS, MAX_ERRORS } from '../limits.ts';
import { createLocator } from '../position.ts';

export interface ParsedYaml {
  document: Document.Parsed;
  text: string;
  locate: (offset: number) => Position;
}

// Above the deepest item stand the document, its details and the scalar being read.
const MOST_NESTING = LIMITS.depth * 2 + 10;
// Room for the largest allowed input with every optional field filled in.
const MOST_TOKENS = LIMITS.nodes * 120;

export function parseSyntax(
  text: string,
  origin: Position,
  report: Report,
): ParsedYaml | undefined {
  if (!checkIndentation(text, origin, report)) return undefined;
  let parsed = compose(text, origin, report);
  if (!parsed) return undefined;

  // Text that needs quotes derails the parser, so it is quoted here to let the other errors show.
  const quoted = quoteValues(parsed, origin, report);
  if (quoted !== text) parsed = compose(quoted, origin, report);
  if (!parsed) return undefined;

  const lines = new Set<number>();
  for (const problem of problemsOf(parsed.document).slice(0, MAX_ERRORS)) {
    const at = parsed.locate(problem.pos[0]);
    if (lines.has(at.line)) continue;
    lines.add(at.line);
    const line = parsed.text.split('\n')[at.line - origin.line] ?? '';
    if (line.replace(/"[^"]*"|'[^']*'/g, '').includes('{{')) {
      const message = 'YAML reads the braces of a placeholder on this line as syntax.';
      report.error(at, 'invalid-yaml', message, 'Put the text that holds {{…}} in quotes.');
      // The parser has lost count of the brackets, so its later errors would be false.
      break;
    }
    const hint = 'Check that keys of one level line up, and that quotes and brackets are closed.';
    report.error(at, 'invalid-yaml', `Invalid YAML: ${problem.message}.`, hint);
  }
  if (lines.size === 0) return parsed;
  // It looks like any space, so the parser's own words would leave the author guessing.
  const odd = /^( *[\w-]+:)[\u00a0\u2000-\u200a\u202f\u3000]/m.exec(parsed.text);
  if (odd) {
    const at = parsed.locate(odd.index + (odd[1]?.length ?? 0));
    const message = 'A no-break or wide space follows this colon, so YAML sees no key here.';
    report.error(at, 'invalid-yaml', message, 'Replace it with an ordinary space.');
  }
  return undefined;
}

const problemsOf = (document: Document.Parsed): YAMLError[] => [
  ...document.errors,
  // An unknown tag would silently swallow the first word of "!important note".
  ...document.warnings.filter(
    (warning) => warning.code === 'TAG_RESOLVE_FAILED' && !warning.message.includes('tag:yaml.org'),
  ),
];

/** YAML takes a no-break space for part of the key, which would silently change the structure. */
function checkIndentation(text: string, origin: Position, report: Report): boolean {
  const odd = /^( *)[\u00a0\u2000-\u200a\u202f\u3000][^\n:]*:(?=\s|$)/m.exec(text);
  if (!odd) return true;
  report.error(
    createLocator(text, origin)(odd.index + (odd[1]?.length ?? 0)),
    'invalid-yaml',
    'This line is indented with a no-break or wide space, as text pasted from the web often is.',
    'Indent with ordinary spaces.',
  );
  return false;
}

/** Drives the parser by hand, so as to stop as soon as a limit is passed. */
function compose(text: string, origin: Position, report: Report): ParsedYaml | undefined {
  const locate = createLocator(text, origin);
  const parser = new Parser();
  const tokens: CST.Token[] = [];
  let count = 0;
  for (const lexeme of new Lexer().lex(text)) {
    tokens.push(...parser.next(lexeme));
    if (parser.stack.length > MOST_NESTING) {
      const message = `This is nested more than ${LIMITS.depth} levels deep.`;
      report.error(locate(parser.offset), 'too-deep', message, 'Split it into shallower parts.');
      return undefined;
    }
    if (++count > MOST_TOKENS) {
      const message = `This has more than the limit of ${LIMITS.nodes} nodes.`;
      report.error(
        locate(parser.offset),
        'too-many-nodes',
        message,
        'Split it into smaller parts.',
      );
      return undefined;
    }
  }
  tokens.push(...parser.end());

  // The library's own search for repeated keys is quadratic; `uniqueEntries` does it instead.
  const composer = new Composer({ schema: 'failsafe', uniqueKeys: false, resolveKnownTags: false });
  const [document, ...others] = composer.compose(tokens, true, text.length);
  const second = others.find(({ contents }) => contents && contents.range[1] > contents.range[0]);
  if (second) {
    const hint = 'Remove the "---" line, or move what follows it to a fence or file of its own.';
    report.error(
      locate(second.range[0]),
      'invalid-yaml',
      'A second YAML document starts here.',
      hint,
    );
  }
  return document && { document, text, locate };
}

// After a dash, a word in lower case is taken for a key, and any other for the start of a sentence.
const KEY_AND_VALUE = /^( *(?:[\w-]+: +|- +(?:[a-z][\w-]*: +)?))(\S.*)$/;

function needsQuotes(value: string): boolean {
  if (/^["']/.test(value)) return /^("[^"]*"|'[^']*') *[^\s#:]/.test(value);
  if (value.startsWith('{{')) return true;
  if (/^([|>][+\-\d]*|[[{].*[\]},]|[[{])$/.test(value)) return false;
  return /^[*`@%![{>|]|:(\s|$)/.test(value);
}

/** Reports each invalid line whose value only needs quotes, and returns the text with them added. */
function quoteValues({ document, text, locate }: ParsedYaml, origin: Position, report: Report) {
  const lines = text.split('\n');
  const offsets = problemsOf(document).map(({ pos }) => pos[0]);
  // A lone `{{name}}` is valid YAML, but as a map whose key is a map.
  if (text.includes('{{'))
    visit(document, {
      Map(_, { range }) {
        if (range && text.startsWith('{{', range[0])) offsets.push(range[0]);
      },
    });
  const invalidLines = new Set(offsets.map((offset) => locate(offset).line - origin.line));
  for (const index of invalidLines) {
    const [, start = '', rest = ''] = KEY_AND_VALUE.exec(lines[index] ?? '') ?? [];
    const value = rest.trimEnd();
    if (!needsQuotes(value)) continue;
    lines[index] = start + JSON.stringify(value);
    report.error(
      { file: origin.file, line: origin.line + index, column: origin.column + start.length },
      'invalid-yaml',
      `The text ${quote(value)} needs quotes: YAML reads its punctuation as syntax.`,
      `Write it in quotes: ${start.trim()} ${quote(JSON.stringify(value).slice(1, -1))}`,
    );
  }
  return lines.join('\n');
}
