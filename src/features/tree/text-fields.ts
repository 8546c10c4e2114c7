import { tidy, type DataNode, type DataText } from '../../core/data-node.ts';
import type { Position } from '../../core/diagnostic.ts';
import type { Inline } from '../../core/inline.ts';
import { LIMITS } from '../../core/limits.ts';
import { createBlock } from '../../core/model.ts';
import { parseInline, type ParseContext } from '../../core/parse-inline.ts';
import { checkLength, cleanText } from '../../core/text.ts';
import { blockText } from './block-text.ts';
import type { Block } from './model.ts';

export interface TextContext extends ParseContext {
  /** Where a value's text starts, if that is not where the value does, as after YAML's `|`. */
  startOfText?: (value: Position) => Position;
}

const BLOCK_SYNTAX = Object.entries({
  'a code block': /^ *(```[^`\n]*$|~~~)/m,
  'an aside': /^ *:::/m,
  'a list': /^ *([-+*]|1[.)]) +\S|^\d+[.)] .*\n\d+[.)] /m,
  'a table': /^(?=.*\|)(?=.*-)[ |:-]+$/m,
  'a heading': /^ *#{1,6} /m,
  'a quotation': /^ *> /m,
  'a line break': /\\\n/,
});

/** Names the first thing in a text that inline Markdown cannot show, other than paragraphs. */
function findBlockSyntax(text: string): string | undefined {
  if (/(?<!\\)!\[(\[|[^[\]]*\]\()/.test(text.replace(/`[^`\n]*`/g, ''))) return 'an image';
  // On a line of its own, "1. Install" or "> 5 GB" is ordinary text.
  if (!text.includes('\n')) return undefined;
  return BLOCK_SYNTAX.find(([, pattern]) => pattern.test(text))?.[0];
}

const hasParagraphs = (text: string) => /\n[ \t]*\n/.test(text);

/** Reads a one-line field. */
export function inline(node: DataText | undefined, context: ParseContext): Inline | undefined {
  if (!node) return undefined;
  const found = findBlockSyntax(node.value);
  if (found) {
    context.report.warn(
      node.at,
      'block-in-line',
      `This field is shown as one line of text, so it cannot hold ${found}.`,
      'Move that to the "body" of a question or the "description" of a result.',
    );
  }
  return parseInline(node.value, node.at, context);
}

function toBlock({ value, at }: DataText, context: TextContext): Block {
  // Spaces at the end of a line are invisible, so they must not change the result.
  const markdown = cleanText(value).replace(/(?<![ \t])[ \t]+(?=\n)/g, '');
  return createBlock(markdown, context.startOfText?.(at) ?? at);
}

/** Reads block Markdown, and gives it with its plain text. */
function readBlock(node: DataText, context: TextContext): [string, Block] | [] {
  if (!checkLength(node.value, LIMITS.block, node.at, context.report)) return [];
  const read = toBlock(node, context);
  return [blockText(read.markdown, read.at, context), read];
}

/** Reads a field that is always block Markdown. */
export const block = (node: DataText | undefined, context: TextContext): Block | undefined =>
  node && readBlock(node, context)[1];

/** Reads a field that the model holds as inline text, and also as a block if it needs one. */
export function prose(node: DataText | undefined, context: TextContext): [Inline?, Block?] {
  if (!node) return [];
  const value = cleanText(node.value);
  if (findBlockSyntax(value)) return readBlock(node, context);
  const text = parseInline(value, node.at, context);
  return [text, hasParagraphs(value) ? toBlock(node, context) : undefined];
}

/** Removes the indent that a template literal has from the code around it. */
export function withoutIndent(node: DataNode): DataNode {
  if (node.kind !== 'map') return node;
  const entries = node.entries.map((entry) => {
    const written: unknown = Reflect.get(node.object ?? {}, entry.key);
    if (typeof written !== 'string' || entry.value.kind !== 'text') return entry;
    const indent = /^\r?\n([ \t]+)\S/.exec(written)?.[1];
    if (!indent) return entry;
    const value = tidy(written.replaceAll(`\n${indent}`, '\n'));
    return { ...entry, value: { ...entry.value, value } };
  });
  return { ...node, entries };
}
