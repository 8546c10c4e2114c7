import { visit } from 'yaml';
import type { Position, Report } from '../../../core/diagnostic.ts';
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
  const texts = writtenTexts(parsed, context.report);
  const selector = readSelector(
    node,
    { ...context, written: (_, { value }) => texts.get(keyOf(value.at)) },
    header,
  );
  return selector && withSource(selector, () => text);
}

/** The quoted and block texts by their positions, since `join: ', '` must keep its space. */
function writtenTexts(
  { document, text, locate }: ParsedYaml,
  report: Report,
): Map<string, WrittenText> {
  const texts = new Map<string, WrittenText>();
  visit(document, {
    Scalar(_, { type, range, source = '' }) {
      if (!range) return;
      const [start, end] = range;
      if (foldsCode(type, text.slice(start, end))) {
        const message =
          'YAML joins the lines of this text, which turns its code block into one line.';
        const hint = 'Start the text with "|", which keeps line breaks, as in "body: |".';
        report.warn(locate(start), 'folded-code', message, hint);
      }
      if (type === 'PLAIN') return;
      const isBlock = type?.startsWith('BLOCK');
      // A block's text starts on the line after its `|`.
      const skipped = isBlock ? (/^.*\s*/.exec(text.slice(start, end))?.[0].length ?? 0) : 1;
      const written = (isBlock ? source.trim() : source).normalize('NFC');
      texts.set(keyOf(locate(start)), { text: written, at: locate(start + skipped) });
    },
  });
  return texts;
}

/** Every style but `|` folds its lines. In double quotes, escapes may put the line breaks back. */
const foldsCode = (type: string | undefined, written: string): boolean =>
  type !== 'BLOCK_LITERAL' &&
  !(type === 'QUOTE_DOUBLE' && written.includes('\\n')) &&
  /\n[ \t]*(```+[^`\n]*$|~~~)/m.test(written);
