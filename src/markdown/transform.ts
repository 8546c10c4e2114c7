import type { RootContent } from 'mdast';
import type { FenceKind } from '../core/fence.ts';
import { fenceMarker } from './fence-marker.ts';
import { mayHoldFences, toFence } from './fence.ts';
import { linkVisitors } from './link-nodes.ts';
import type { PageSource } from './page.ts';
import type { SiteLinks } from './site-links.ts';
import type { Visitors } from './tree-editor.ts';

export interface MarkdownSettings {
  root: string;
  kinds: readonly FenceKind[];
  /** Absent when wikilinks are off. */
  links: SiteLinks | undefined;
  secret: string;
}

/** What becomes of a page, whichever processor parsed it. Nothing, for one that holds nothing of ours. */
export function createVisitors(
  page: PageSource,
  isMdx: boolean,
  settings: MarkdownSettings,
): Visitors | undefined {
  const { kinds, links, secret } = settings;
  const visitors = links
    ? linkVisitors(page, links, { secret, docsFolder: links.docs.folder })
    : {};
  if (mayHoldFences(page.text, kinds)) {
    visitors.code = (node, editor) => {
      const fence = toFence(node, page, kinds);
      if (fence) editor.replace(node, [rawHtml(fenceMarker(fence, secret), isMdx)]);
    };
  }
  return Object.keys(visitors).length > 0 ? visitors : undefined;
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
