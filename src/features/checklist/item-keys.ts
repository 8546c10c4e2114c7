import { Report } from '../../core/diagnostic.ts';
import { plainText, type Inline, type Span } from '../../core/inline.ts';
import { parseInline, type ParseContext } from '../../core/parse-inline.ts';
import type { Draft } from './draft.ts';
import { keysOf } from './keys.ts';
import { unescapeComments } from './markdown/comments.ts';

export function firstLink(text: Inline | Span): string | undefined {
  if (typeof text === 'string') return undefined;
  return 'href' in text ? text.href : text.spans.map(firstLink).find(Boolean);
}

/**
 * Parses items' texts, and gives their keys. A key has wikilinks as they were written, so that it
 * does not change with the title of another page.
 */
export function createItemReader(context: ParseContext) {
  const urls = new Map<string, string>();
  const parsed = new Map<string, Inline>();
  const recording: ParseContext = {
    ...context,
    resolveLink(href, at) {
      urls.set(href, context.resolveLink?.(href, at) ?? href);
      return urls.get(href) as string;
    },
  };
  // A text that is parsed a second time must not report its problems again.
  const quiet = { report: new Report(), resolveLink: (href: string) => urls.get(href) ?? href };

  function parse({ text, at }: Draft): Inline {
    const inline = parseInline(unescapeComments(text), at, recording);
    if (!text.includes('[[')) parsed.set(text, inline);
    return inline;
  }

  function keys(drafts: Draft[], report: Report, parentKey = '', all = new Map<Draft, string>()) {
    const siblings = drafts.map(({ text, at, id }) => {
      const inline = parsed.get(text) ?? parseInline(text, at, quiet);
      return { at, name: plainText(inline).trim(), url: firstLink(inline), id: id?.value };
    });
    keysOf(siblings, parentKey, report).forEach((key, index) => {
      const draft = drafts[index] as Draft;
      keys(draft.children, report, key, all.set(draft, key));
    });
    return all;
  }

  return { parse, keys };
}
