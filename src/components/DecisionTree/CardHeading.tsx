import type { JSX } from 'solid-js';
import { ssr } from 'solid-js/web';
import type { Inline } from '../../core/inline.ts';
import { InlineText } from '../shared/InlineText.tsx';
import type { NodeContent } from './content.ts';
import type { WithLabels } from './labels.ts';

export interface CardProps extends WithLabels {
  /** @internal */
  id?: string | undefined;
  /** @internal */
  content?: NodeContent | undefined;
  /** @internal The card is in the page for its content, but the reader is at another. */
  isWaiting?: boolean;
}

/** Starlight puts a link beside each heading, whose text would be read out with every question. */
const headingAlone = (html = '') => /<h(\d)[^]*<\/h\1>/.exec(html)?.[0] ?? html;

/** What takes focus when the reader arrives at a card. In Markdown, it holds the page's own heading. */
export function CardHeading(props: {
  text: Inline;
  content: NodeContent | undefined;
}): JSX.Element {
  // eslint-disable-next-line solid/reactivity -- nothing changes on the server.
  const own: unknown = import.meta.env.SSR && ssr(headingAlone(props.content?.html('heading')));
  return (
    <div class="wf-heading" tabindex="-1">
      {props.content?.isMarkdown ? (own as JSX.Element) : <InlineText text={props.text} />}
    </div>
  );
}
