import type { Nodes, Root, RootContent } from 'mdast';
import type { FenceKind } from '../core/fence.ts';
import { fenceMarker } from './fence-marker.ts';
import { mayHoldFences, toFence } from './fence.ts';
import { createLinkVisitor } from './link-nodes.ts';
import type { PageSource } from './page.ts';
import type { SiteLinks } from './site-links.ts';
import type { TreeEditor } from './tree-editor.ts';

export interface MarkdownSettings {
  root: string;
  kinds: readonly FenceKind[];
  /** Absent when wikilinks are off. */
  links: SiteLinks | undefined;
  secret: string;
}

export type Transform = (tree: Root, editor: TreeEditor) => void;

const MAY_HOLD_LINKS = /\[\\?\[|\^[\w-]{2,64}[ \t]*\r?$/m;

/** What becomes of a page, whichever processor parsed it. Nothing, for one that holds nothing of ours. */
export function createTransform(
  page: PageSource,
  isMdx: boolean,
  settings: MarkdownSettings,
): Transform | undefined {
  const { kinds, secret } = settings;
  const links = settings.links && MAY_HOLD_LINKS.test(page.text) ? settings.links : undefined;
  if (!links && !mayHoldFences(page.text, kinds)) return undefined;

  return (tree, editor) => {
    const visitLinks = links && createLinkVisitor(page, links, secret, editor);
    const visit = (node: Nodes, index: number, siblings: readonly Nodes[]) => {
      const fence = node.type === 'code' && toFence(node, page, kinds);
      if (fence) editor.replace(node, [rawHtml(fenceMarker(fence, secret), isMdx)]);
      if (!visitLinks?.(node, index, siblings) && 'children' in node) node.children.forEach(visit);
    };
    tree.children.forEach(visit);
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
