import type { Code, RootContent } from 'mdast';
import type { FenceKind } from '../core/fence.ts';
import { fenceMarker } from './fence-marker.ts';
import { toFence } from './fence.ts';
import type { PageSource } from './page.ts';

export interface MarkdownSettings {
  root: string;
  kinds: readonly FenceKind[];
  secret: string;
}

/** What becomes of one page's nodes, whichever processor parsed them. */
export function createTransform(page: PageSource, isMdx: boolean, settings: MarkdownSettings) {
  const { kinds, secret } = settings;
  return {
    /** A quick test that spares most pages a walk of their tree. */
    hasFences: new RegExp(`[\`~]{3}\\s*(${kinds.map(({ name }) => name).join('|')})`, 'i').test(
      page.text,
    ),
    code(node: Code): RootContent | undefined {
      const fence = toFence(node, page, kinds);
      return fence && rawHtml(fenceMarker(fence, secret), isMdx);
    },
  };
}

function rawHtml(value: string, isMdx: boolean): RootContent {
  if (!isMdx) return { type: 'html', value };
  return {
    type: 'mdxJsxFlowElement',
    name: 'Fragment',
    attributes: [{ type: 'mdxJsxAttribute', name: 'set:html', value }],
    children: [],
  };
}
