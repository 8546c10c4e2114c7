import type { JSX } from 'solid-js';
import type { Inline } from '../../core/inline.ts';
import type { Block } from '../../features/tree/model.ts';
import { Body } from '../shared/Body.tsx';
import type { NodeContent } from './content.ts';
import { Detail } from './Detail.tsx';

/** The fields of a question or a result that can hold more than one line. */
export interface NodeFields {
  why?: Inline;
  whyBlock?: Block;
  body?: Block | string;
  description?: Inline;
  descriptionBlock?: Block;
}

/** A node's reason, body or description: as rendered HTML where there is any, and else as text. */
export function nodeText(
  node: NodeFields,
  content: NodeContent | undefined,
  isResult: boolean,
): JSX.Element {
  const { why, whyBlock, body, description, descriptionBlock } = node;
  const hasBody = content && (content.isMarkdown || body || descriptionBlock);
  // On a result, a last list holds no answers and is part of the body.
  const list = (isResult && content?.html('list')) || '';
  return [
    content && whyBlock ? (
      <Body class="wf-muted" html={content.html('why')} />
    ) : (
      <Detail class="wf-muted wf-lines" text={why} />
    ),
    hasBody ? (
      <Body html={(content.html('body') ?? '') + list} />
    ) : (
      <Detail
        class="wf-lines"
        text={description ?? (typeof body === 'object' ? body.markdown : body)}
      />
    ),
  ];
}
