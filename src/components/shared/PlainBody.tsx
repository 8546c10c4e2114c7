import type { JSX } from 'solid-js';
import type { PlainBlock, PlainElement } from '../../core/inline.ts';
import { Link } from './Link.tsx';

export interface PlainBodyProps {
  block: PlainBlock;
  class?: string | undefined;
  /** Draws each run of text, for a component that puts something of its own into the text. */
  text?: (words: string) => JSX.Element;
}

/**
 * Block Markdown that no Markdown processor has rendered, as plain paragraphs, lists and code.
 * A block has no `elements` if it is plain text or belongs to a bare node, and is then shown as written.
 */
export function PlainBody(props: PlainBodyProps): JSX.Element {
  function draw(element: PlainElement): JSX.Element {
    if (typeof element === 'string') return props.text ? props.text(element) : element;
    const children = () => element.children.map(draw);
    switch (element.tag) {
      case 'a':
        return <Link href={element.href ?? ''}>{children()}</Link>;
      case 'blockquote':
        return <blockquote>{children()}</blockquote>;
      case 'br':
        return <br />;
      case 'code':
        return <code dir="auto">{children()}</code>;
      case 'em':
        return <em>{children()}</em>;
      case 'li':
        return <li>{children()}</li>;
      case 'ol':
        return <ol start={element.start}>{children()}</ol>;
      case 'p':
        return <p>{children()}</p>;
      case 'pre':
        return (
          <pre dir="ltr">
            <code>{children()}</code>
          </pre>
        );
      case 'strong':
        return <strong>{children()}</strong>;
      case 'ul':
        return <ul>{children()}</ul>;
    }
  }
  return (
    <div class={`wf-body wf-plain not-content ${props.class ?? ''}`}>
      {props.block.elements?.map(draw) ?? <p class="wf-as-written">{draw(props.block.markdown)}</p>}
    </div>
  );
}
