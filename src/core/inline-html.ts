import { escapeHtml } from './escape.ts';
import type { Inline, Span } from './inline.ts';
import { withBase } from './url.ts';

/** An author's text as HTML, for what is drawn without Solid. Its links were checked when it was parsed. */
export function inlineHtml(text: Inline | Span, base: string): string {
  if (typeof text === 'string') return escapeHtml(text);
  const content = text.spans.map((span) => inlineHtml(span, base)).join('');
  if (!('tag' in text)) return content;
  const href = text.tag === 'a' ? ` href="${escapeHtml(withBase(text.href, base))}"` : '';
  return `<${text.tag}${href}>${content}</${text.tag}>`;
}
