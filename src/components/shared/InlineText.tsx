import { createSignal, type JSX } from 'solid-js';
import type { Inline, Span } from '../../core/inline.ts';
import { Link } from './Link.tsx';

export interface InlineTextProps {
  text: Inline;
  /** Inside a button or a link, where a further link is not allowed. */
  noLinks?: boolean;
  /** For text that the browser draws, which has no slots for the page's selector to fill. */
  followsPage?: boolean;
}

/** An author's text, with its emphasis, code and links. */
export function InlineText(props: InlineTextProps): JSX.Element {
  const draw = (span: Inline | Span): JSX.Element => {
    if (typeof span === 'string') return props.followsPage ? withPageValues(span) : span;
    const children = () => span.spans.map(draw);
    if (!('tag' in span)) return children();
    if (span.tag === 'a')
      return props.noLinks ? children() : <Link href={span.href}>{children()}</Link>;
    if (span.tag === 'code') return <code dir="auto">{children()}</code>;
    return span.tag === 'em' ? <em>{children()}</em> : <strong>{children()}</strong>;
  };
  return <>{draw(props.text)}</>;
}

/**
 * Where the page follows a selector, this fills the placeholders of a text that the server has
 * not rendered. A text that `isShared` with other people gets no typed values.
 */
const [pageFiller, setPageFiller] = createSignal<(text: string, isShared?: boolean) => string>();

export { setPageFiller };

export const withPageValues = (text: string, isShared?: boolean): string =>
  pageFiller()?.(text, isShared) ?? text;
