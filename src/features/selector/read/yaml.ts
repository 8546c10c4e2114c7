import { visit } from 'yaml';
import type { Position } from '../../../core/diagnostic.ts';
import { withSource } from '../../../core/model.ts';
import type { ParseContext } from '../../../core/parse-inline.ts';
import { toDataNode } from '../../../core/yaml/nodes.ts';
import { parseSyntax, type ParsedYaml } from '../../../core/yaml/syntax.ts';
import type { Selector } from '../model.ts';
import type { WrittenText } from './context.ts';
import { readSelector, type Header } from './selector.ts';

const keyOf = ({ line, column }: Position) => `${line}:${column}`;

export function readYamlSelector(
  text: string,
  origin: Position,
  context: ParseContext,
  header?: Header,
): Selector | undefined {
  const parsed = parseSyntax(text, origin, context.report);
  const node = parsed && toDataNode(parsed, context.report);
  if (!node) return undefined;
  const texts = writtenTexts(parsed);
  const selector = readSelector(
    node,
    { ...context, written: (_, { value }) => texts.get(keyOf(value.at)) },
    header,
  );
  return selector && withSource(selector, () => text);
}

/** The quoted and block texts by their positions, since `join: ', '` must keep its space. */
function writtenTexts({ document, text, locate }: ParsedYaml): Map<string, WrittenText> {
  const texts = new Map<string, WrittenText>();
  visit(document, {
    Scalar(_, { type, range, source = '' }) {
      if (!range || type === 'PLAIN') return;
      const [start, end] = range;
      const isBlock = type?.startsWith('BLOCK');
      // A block's text starts on the line after its `|`.
      const skipped = isBlock ? (/^.*\s*/.exec(text.slice(start, end))?.[0].length ?? 0) : 1;
      const written = (isBlock ? source.trim() : source).normalize('NFC');
      texts.set(keyOf(locate(start)), { text: written, at: locate(start + skipped) });
    },
  });
  return texts;
}
