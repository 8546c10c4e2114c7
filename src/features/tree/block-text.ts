import { Report, type Position } from '../../core/diagnostic.ts';
import { plainText, type Inline, type Span } from '../../core/inline.ts';
import { parseInline, type ParseContext } from '../../core/parse-inline.ts';
import { startOf } from '../../core/position.ts';

const FENCE = /^([\s>]*(?:(?:[-+*]|\d+[.)]) +)?)(`{3,}(?!.*`)|~{3,})(.*)$/;
const ASIDE = /^(\s*):{3,}([a-z]*)(?:\[(.*)\])?(?:\{.*\})?$/;
const COMPONENT_TAG = /^\s*<\/?(Tabs|TabItem|Steps|Aside|Card|CardGrid|FileTree)\b[^<>]*>$/;
/** The indent and the marks of quotes and lists, which read well as they are. */
const MARGIN = /^[\s>]*(?:(?:[-+*]|\d+[.)]) +)?/;

/**
 * Block Markdown as plain text, for a terminal or a drawing. Lines are kept, code is indented, and
 * a link is followed by its address. With a `context`, the links are checked too.
 */
export function blockText(
  markdown: string,
  at: Position = startOf(''),
  context: ParseContext = { report: new Report() },
): string {
  let fence: string | undefined;
  const lines = markdown.split('\n').flatMap((written, index) => {
    const line = written.trimEnd();
    const [, before = '', marks, info] = FENCE.exec(line) ?? [];
    if (fence) {
      if (!marks?.startsWith(fence) || info) return `    ${line}`.trimEnd();
      fence = undefined;
      return [];
    }
    if (marks) {
      fence = marks;
      return before.trim() ? before.trimEnd() : [];
    }
    const words = (text: string) =>
      withAddresses(parseInline(text, { ...at, line: at.line + index }, context));
    const [, indent, aside, title] = ASIDE.exec(line) ?? [];
    if (indent !== undefined) {
      return aside ? `${indent}${aside.toUpperCase()}:${title ? ` ${words(title)}` : ''}` : [];
    }
    // In MDX, the tags of Starlight's components say nothing to a reader, except for the label of a tab or a card.
    if (COMPONENT_TAG.test(line))
      return /\b(?:label|title)="([^"]*)"/.exec(line)?.[1]?.concat(':') ?? [];
    const margin = MARGIN.exec(line)?.[0] ?? '';
    const text = line
      .slice(margin.length)
      .replace(/^#{1,6} +|(?<!\\)\\$/g, '')
      .replace(/(`[^`]*`)|!\[([^[\]]*)\]\([^()]*\)/g, (_, code, alt) => {
        return code ?? `(Image${alt ? `: ${alt}` : ''})`;
      })
      .replace(/!\[\[([^[\]]*)\]\]/g, '(Image: $1)');
    return margin + words(text);
  });
  return lines.join('\n');
}

function withAddresses(text: Inline | Span): string {
  if (typeof text === 'string') return text;
  const words = text.spans.map(withAddresses).join('');
  return 'href' in text && text.href !== plainText(text) ? `${words} (${text.href})` : words;
}
