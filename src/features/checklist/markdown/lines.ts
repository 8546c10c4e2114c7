import { tidy } from '../../../core/data-node.ts';
import type { Position, Report } from '../../../core/diagnostic.ts';
import { widthOf } from '../../../core/text.ts';
import { createCommentRemover } from './comments.ts';
import {
  BLOCK_START,
  BOLD_LINE,
  BOX,
  BULLET,
  dedent,
  FENCE,
  HEADING,
  OUTLINE_NUMBER,
  RULE,
} from './syntax.ts';

/** A line that is not blank. */
export interface Line {
  /** A `fence` opens a code block, and `code` is the rest of it. A `bullet` has no checkbox. */
  kind: 'task' | 'bullet' | 'text' | 'fence' | 'code' | 'comment';
  /** The line without its indent and comments. Code keeps any indent beyond that of its fence. */
  content: string;
  /** The trimmed line, with its comments. */
  written: string;
  indent: number;
  at: Position;
  followsBlank: boolean;
  /** The bullet or number, with the spaces after it. */
  bullet: string;
}

const FRONT_MATTER = /^---[ \t]*\n[\w-]+:.*\n(?:.*\n){0,200}?---[ \t]*(?=\n|$)/;

export const shifted = (at: Position, columns: number): Position => ({
  ...at,
  column: at.column + columns,
});

/** Splits a text into lines, and says what each one is. */
export function* scanLines(source: string, origin: Position, report: Report): Generator<Line> {
  const text = source.replace(FRONT_MATTER, (found) => found.replace(/.+/g, ''));
  const removeComments = createCommentRemover(text);
  let fence: { marks: string; indent: number; at: Position } | undefined;
  let followsBlank = false;
  let offset = 0;

  for (const [index, raw] of text.split('\n').entries()) {
    const start = offset;
    offset += raw.length + 1;
    const written = raw.trim();
    if (!written) {
      followsBlank = true;
      continue;
    }
    const margin = raw.length - raw.trimStart().length;
    const indent = widthOf(raw.slice(0, margin));
    const at = { file: origin.file, line: origin.line + index, column: origin.column + margin };

    // Without this, a forgotten closing fence would swallow the items up to the next code block.
    if (fence && indent < fence.indent && classify(written).kind === 'task') {
      reportUnclosed('code block', fence.marks, fence.at, report);
      fence = undefined;
    }
    if (fence) {
      const isEnd = written.startsWith(fence.marks) && /^(`+|~+)$/.test(written);
      const content = isEnd && indent < fence.indent + 4 ? written : dedent(raw, fence.indent);
      yield { kind: 'code', content, written, indent: fence.indent, at, followsBlank, bullet: '' };
      if (isEnd && content === written) fence = undefined;
    } else {
      const content = removeComments(raw, start).trim();
      const marks = FENCE.exec(content)?.[0];
      if (marks) fence = { marks, indent, at };
      const { kind, bullet } = classify(content);
      yield { kind: marks ? 'fence' : kind, content, written, indent, at, followsBlank, bullet };
      if (!content) continue;
    }
    followsBlank = false;
  }
  if (fence) reportUnclosed('code block', fence.marks, fence.at, report);
}

function classify(content: string): Pick<Line, 'kind' | 'bullet'> {
  if (!content) return { kind: 'comment', bullet: '' };
  const bullet = (BULLET.exec(content) ?? OUTLINE_NUMBER.exec(content))?.[0];
  if (bullet === undefined || RULE.test(content)) return { kind: 'text', bullet: '' };
  return { kind: BOX.test(content.slice(bullet.length)) ? 'task' : 'bullet', bullet };
}

export function reportUnclosed(what: string, closer: string, at: Position, report: Report): void {
  const hint = `End it with ${closer} before the next item.`;
  report.error(at, 'unclosed-block', `This ${what} is not closed.`, hint);
}

export interface Heading {
  title: string;
  /** A bold line has none. */
  depth?: number;
  /** Whether the next line is its underline. */
  isUnderlined?: boolean;
}

/** Reads a heading of either Markdown style, or a line that is all bold. */
export function readHeading({ content, at }: Line, next: Line | undefined): Heading | undefined {
  const [marks, hashes] = HEADING.exec(content) ?? [];
  if (marks && hashes) {
    const title = content.slice(marks.length).replace(/\s#+$/, '');
    return { title: tidy(title), depth: hashes.length };
  }
  const [, , bold, id = ''] = BOLD_LINE.exec(content) ?? [];
  if (bold) return { title: tidy(bold + id) };
  const underline = next?.kind === 'text' && next.at.line === at.line + 1 ? next.content : '';
  if (!/^(={3,}|-{3,})$/.test(underline) || BLOCK_START.test(content)) return undefined;
  return { title: tidy(content), depth: underline.startsWith('=') ? 1 : 2, isUnderlined: true };
}
